// A talk on paper: each scene as it is presented, on a page of its own.

import { presenting } from "../../state/presenting";
import { route } from "../../state/route";
import { paperScheme } from "../../state/theme";
import { runningJobs } from "../../worker/JobRunner";
import { VIEWS } from "../views";
import { isPlaying, talk } from "./playing";
import { addSheet, projectorStyles } from "./sheet";
import { isVisiting, visit } from "./visiting";

/** Longer than the rest that a view takes before it starts its next job. */
const QUIET_MS = 400;
const MOST_WAIT_MS = 6000;

let sheets: HTMLElement | undefined;

async function workerIsDone(): Promise<void> {
  const start = performance.now();
  let [now, quietSince] = [start, start];
  while (now - quietSince < QUIET_MS && now - start < MOST_WAIT_MS) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    now = performance.now();
    if (runningJobs.peek() > 0) quietSince = now;
  }
}

async function layOutSheets(waits: boolean): Promise<void> {
  const pages = Object.assign(document.createElement("div"), { className: "sheets" });
  sheets = document.body.appendChild(pages);
  const [{ title, scenes }, styles, wasPresenting] = [
    talk.peek(),
    projectorStyles(),
    presenting.peek(),
  ];
  // Some views show other parts when they are presented.
  presenting.value = true;
  paperScheme.value = "light";
  await visit(
    scenes.map(({ link }) => link),
    async (at) => {
      if (waits && VIEWS[route.peek()].usesWorker) await workerIsDone();
      addSheet(pages, styles, scenes[at]?.caption || title, `${at + 1} / ${scenes.length}`);
    },
  );
  presenting.value = wasPresenting;
}

function removeSheets(): void {
  sheets?.remove();
  sheets = undefined;
  paperScheme.value = undefined;
}

/** Waits for each scene's search or simulation, which the browser's own menu leaves no time for. */
export async function printTalk(): Promise<void> {
  if (isVisiting.peek()) return;
  removeSheets();
  await layOutSheets(true);
  // Nothing tells that a sandbox has refused to print, so the reader's next move clears up then.
  for (const type of ["pointerdown", "keydown"])
    addEventListener(type, removeSheets, { once: true, capture: true });
  print();
}

export function listenForPrinting(): void {
  addEventListener("beforeprint", () => {
    if (isPlaying.peek() && !sheets && !isVisiting.peek()) void layOutSheets(false);
  });
  addEventListener("afterprint", removeSheets);
}
