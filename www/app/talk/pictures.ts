// The small pictures of the scenes. They are drawn from the links, and never stored.

import { effect, signal, untracked } from "@preact/signals";
import { figuresOnShow } from "../../figure/onShow";
import { solved } from "../../state/problem";
import { scheme } from "../../state/theme";
import { FigureCanvas, type Picture } from "../../wasm/revpoint";
import { runningJobs } from "../../worker/JobRunner";
import { sharedFragment } from "../link";
import type { Scene } from "./format";
import { faultOf, talk } from "./playing";
import { isVisiting, visit } from "./visiting";

/** A small figure, and then shrunk, keeps its lines thick enough to see. */
const VIEWPORT = { width: 600, height: 310, pixel_ratio: 0.6 };

/** By theme and link. A scene without a figure has an empty address. */
const pictures = signal<Record<string, string>>({});

function keyOf(link: string): string {
  return scheme.value + link;
}

export function pictureOf({ link }: Scene): string | undefined {
  return pictures.value[keyOf(link)];
}

function keep(link: string, address: string): void {
  pictures.value = { ...pictures.peek(), [keyOf(link)]: address };
}

function takePicture(link: string): void {
  const figure = figuresOnShow.peek().findLast(({ element }) => element()?.clientWidth);
  keep(link, figure ? drawSmall(figure.picture()) : "");
}

function drawSmall(picture: Picture): string {
  // At this size the curves need the knapsack's room.
  const plainer: Picture =
    "sweep" in picture ? { sweep: { ...picture.sweep, bars: "nothing" } } : picture;
  const canvas = document.createElement("canvas");
  const surface = new FigureCanvas(canvas);
  surface.print({ ...VIEWPORT, scheme: scheme.peek() }, solved.peek(), plainer);
  surface.free();
  return canvas.toDataURL();
}

async function takeMissingPictures(): Promise<void> {
  if (isVisiting.peek()) return;
  const [{ scenes }, shown] = [talk.peek(), sharedFragment("page")];
  // A view that waited for the worker has more to show now than when it was visited.
  if (shown && scenes.some(({ link }) => link === shown)) takePicture(shown);
  const missing = scenes.filter((scene) => pictureOf(scene) === undefined && !faultOf(scene));
  const links = [...new Set(missing.map(({ link }) => link))];
  for (const link of links) keep(link, "");
  if (links.length) await visit(links, (at) => takePicture(links[at] ?? ""));
}

/** Keeps every scene's picture up to date, until the returned function is called. */
export function keepPicturesTaken(): () => void {
  let latest = "";
  return effect(() => {
    const links = talk.value.scenes.map(({ link }) => link);
    const wanted = [scheme.value, runningJobs.value === 0, ...links].join();
    if (wanted !== latest) queueMicrotask(() => untracked(takeMissingPictures));
    latest = wanted;
  });
}
