// Making scenes of what is on show.

import { batch, signal } from "@preact/signals";
import { notice } from "../../state/notice";
import { problem } from "../../state/problem";
import { route } from "../../state/route";
import { queryOf } from "../fragment";
import { packedForLink, sharedFragment, viewFragment } from "../link";
import { newScene, type Scene } from "./format";
import { finishGlide } from "./glide";
import { changeScene, insertScenes, ownTalk } from "./own";
import { adoptScene, goToScene, guestTalk, isPlaying, place } from "./playing";

/** Whether the strip of scenes is open. */
export const isMaking = signal(false);
/** The scene that was added last. Its caption is what the reader types next. */
export const freshScene = signal<number | undefined>();

const BUILD_UP = [
  ["points_window_objective", "Each item has a curve"],
  ["window_objective", "Where two curves cross, the order changes"],
  ["objective", "Only the crossings inside the window matter"],
  ["", "The highest step is the bound"],
] as const;

/** Passes a link on, or says why there is none. */
function orRefused(link: string | undefined): string | undefined {
  notice.value = link
    ? undefined
    : "A scene is a link, and this instance is too large for one. Use fewer items, or a generated instance.";
  return link;
}

/** New scenes follow the one on show. Returns the place of the first, if there was room. */
function insert(scenes: Scene[]): number | undefined {
  const at = isPlaying.peek() ? place.peek() + 1 : ownTalk.peek().scenes.length;
  return insertScenes(at, scenes) ? at : undefined;
}

export function addScene(): void {
  const link = orRefused(sharedFragment("page"));
  if (!link) return;
  const scene = newScene(link);
  const at = insert([scene]);
  if (at === undefined) return;
  adoptScene(at);
  freshScene.value = scene.id;
}

export function updateScene(at: number): void {
  const [link, scene] = [orRefused(sharedFragment("page")), ownTalk.peek().scenes[at]];
  if (!link) return;
  batch(() => {
    if (scene) changeScene(scene.id, { link });
    adoptScene(at);
  });
}

/** Adds the instance on show as four scenes, each with one more layer of the figure. */
export function buildUp(): void {
  finishGlide();
  const packed = orRefused(packedForLink(problem.peek()));
  if (!packed) return;
  const shown = queryOf(route.peek() === "explore" ? viewFragment.peek() : "");
  const kept = ["axis", "spread"].filter((name) => shown.has(name));
  const axes = kept
    .map((name) => `&${new URLSearchParams({ [name]: shown.get(name) ?? "" })}`)
    .join("");
  const scenes = BUILD_UP.map(([hidden, caption]) =>
    newScene(`#/explore?v=1${axes}${hidden && `&hide=${hidden}`}&i=${packed}`, caption),
  );
  const at = insert(scenes);
  if (at !== undefined && isPlaying.peek()) goToScene(at + scenes.length - 1);
}

/** Copies someone's scenes to the end of the reader's own talk, and goes on showing the same one. */
export function takeGuestScenes(): void {
  const [guest, start, at] = [guestTalk.peek(), ownTalk.peek().scenes.length, place.peek()];
  batch(() => {
    if (!guest || !insertScenes(start, guest.scenes, guest.title)) return;
    guestTalk.value = undefined;
    adoptScene(start + at);
  });
}
