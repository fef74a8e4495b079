// A talk on paper: each scene as it is presented, on a page of its own.

import { batch } from "@preact/signals";
import { figuresOnShow } from "../../figure/onShow";
import { isEditingOnStage, isPrinting, presenting } from "../../state/presenting";
import { solved } from "../../state/problem";
import { route } from "../../state/route";
import { FigureCanvas } from "../../wasm/revpoint";
import { runningJobs } from "../../worker/JobRunner";
import { VIEWS } from "../views";
import { isPlaying, talk } from "./playing";
import { isVisiting, rendered, visit } from "./visiting";

/** Longer than the rest that a view takes before it starts its next job. */
const QUIET_MS = 400;
const MOST_WAIT_MS = 6000;

let sheets: HTMLElement | undefined;

async function workerIsDone(): Promise<void> {
  const start = performance.now();
  for (
    let quietSince = start, now = start;
    now - quietSince < QUIET_MS && now - start < MOST_WAIT_MS;
  ) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    now = performance.now();
    if (runningJobs.peek() > 0) quietSince = now;
  }
}

/** A copy of the view on show, with vector figures in place of its canvases. */
function copyOfView(): Node {
  const view = document.querySelector("#app main") as HTMLElement;
  const copy = view.cloneNode(true) as HTMLElement;
  const [canvases, copies] = [view, copy].map((main) => [...main.querySelectorAll("canvas")]);
  const surface = new FigureCanvas(document.createElement("canvas"));
  for (const { element, picture } of figuresOnShow.peek()) {
    const frame = element();
    if (!frame?.clientWidth) continue;
    const size = { width: frame.clientWidth, height: frame.clientHeight, pixel_ratio: 1 };
    const svg = surface.svg({ ...size, scheme: "light" }, solved.peek(), picture());
    const drawing = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
    copies?.[canvases?.findIndex((canvas) => frame.contains(canvas)) ?? -1]?.replaceWith(drawing);
  }
  surface.free();
  // Radio buttons with one name would uncheck each other.
  for (const input of copy.querySelectorAll("input")) input.removeAttribute("name");
  return copy;
}

function sheetOf(at: number): HTMLElement {
  const { scenes, title } = talk.peek();
  const part = (tag: string, properties: object, ...children: (Node | string)[]): HTMLElement => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };
  const caption = scenes[at]?.caption || title;
  const heading = part("p", {}, caption);
  heading.style.setProperty("--letters", String(caption.length));
  const bar = part(
    "div",
    { className: "caption" },
    heading,
    part("nav", {}, `${at + 1} / ${scenes.length}`),
  );
  // The views' styles know their place by this id, and the copies live only while they are printed.
  return part("section", { className: "sheet" }, part("div", { id: "app" }, bar, copyOfView()));
}

let resume: (() => void) | undefined;

async function layOutSheets(waits: boolean): Promise<void> {
  const [wasPresenting, wasEditing] = [presenting.peek(), isEditingOnStage.peek()];
  const stage = (printing: boolean): void =>
    batch(() => {
      isPrinting.value = printing;
      presenting.value = printing || wasPresenting;
      isEditingOnStage.value = !printing && wasEditing;
    });
  resume = () => stage(false);
  stage(true);
  await rendered();
  const pages = Object.assign(document.createElement("div"), { className: "sheets" });
  await visit(
    talk.peek().scenes.map(({ link }) => link),
    async (at) => {
      if (waits && VIEWS[route.peek()].usesWorker) await workerIsDone();
      pages.append(sheetOf(at));
    },
  );
  sheets = document.body.appendChild(pages);
}

function removeSheets(): void {
  sheets?.remove();
  resume?.();
  [sheets, resume] = [undefined, undefined];
}

/** Waits for each scene's search or simulation, which the browser's own menu leaves no time for. */
export async function printTalk(): Promise<void> {
  if (resume || isVisiting.peek()) return;
  await layOutSheets(true);
  print();
  // A sandbox may refuse to print, and then sends no event. A phone prints later, and then sends one.
  addEventListener("pointerdown", removeSheets, { once: true });
}

export function listenForPrinting(): void {
  addEventListener("beforeprint", () => {
    if (isPlaying.peek() && !resume && !isVisiting.peek()) void layOutSheets(false);
  });
  addEventListener("afterprint", removeSheets);
}
