// The talk that is being played, and the place in it.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { leaveInHistory } from "../../state/history";
import { messageOf, notice } from "../../state/notice";
import { canUndo, problem } from "../../state/problem";
import { route } from "../../state/route";
import type { Problem } from "../../wasm/revpoint";
import { viewFragment } from "../link";
import { VIEWS } from "../views";
import { checkLink, type Scene, type Talk, talkJson } from "./format";
import { finishGlide, glide, isGliding } from "./glide";
import { ownTalk } from "./own";
import { putOnShow, setAside } from "./scenes";

/** A talk from a link or a file, which is played without touching the reader's own. */
export const guestTalk = signal<Talk | undefined>();
export const talk = computed(() => guestTalk.value ?? ownTalk.value);

interface Current {
  id: number;
  link: string;
  /** Where it stood in the talk when it was shown. */
  place: number;
  /** The view's step that it starts on, and the address and the instance that it gave. */
  firstStep: number;
  fragment: string;
  problem: Problem;
}

const current = signal<Current | undefined>();
export const isPlaying = computed(() => current.value !== undefined);
/** From 0, and -1 while no talk is played. */
export const place = computed(() =>
  talk.value.scenes.findIndex(({ id }) => id === current.value?.id),
);

const viewSteps = (): { at: number; count: number } =>
  VIEWS[route.value].steps?.() ?? { at: 0, count: 1 };

/** How many of its own steps the scene has played. */
export const stepsPlayed = computed(() =>
  current.value ? Math.max(0, viewSteps().at - current.value.firstStep) : 0,
);

/** Whether what is on show differs from the scene, other than by its own steps. */
export const isSceneChanged = computed(() => {
  if (!current.value || isGliding.value) return false;
  const hasMoved = stepsPlayed.value === 0 && viewFragment.value !== current.value.fragment;
  return hasMoved || (problem.value !== current.value.problem && canUndo.value);
});

function makeCurrent({ id, link }: Scene, at: number): void {
  const firstStep = untracked(viewSteps).at;
  current.value = {
    id,
    link,
    place: at,
    firstStep,
    fragment: viewFragment.peek(),
    problem: problem.peek(),
  };
}

/** For each link that has been looked at: why it cannot be shown, if it cannot. */
const faults = new Map<string, string | undefined>();

export function faultOf({ link }: Scene): string | undefined {
  if (faults.has(link)) return faults.get(link);
  try {
    checkLink(link);
    faults.set(link, undefined);
  } catch (error) {
    faults.set(link, messageOf(error));
  }
  return faults.get(link);
}

function nameDamagedScenes(): void {
  const damaged = talk.peek().scenes.flatMap((scene, at) => {
    const fault = faultOf(scene);
    return fault ? [{ number: at + 1, fault }] : [];
  });
  const [first, ...others] = damaged;
  if (!first) return;
  const more = others.map(({ number }) => number).join(", ");
  const also = more && ` Nor can scene${others.length > 1 ? "s" : ""} ${more}.`;
  notice.value = `Scene ${first.number} cannot be shown (${first.fault}).${also} The others play.`;
}

let restore: (() => void) | undefined;

/** False if there is no such scene, or it is damaged. */
function show(at: number): boolean {
  const scene = talk.peek().scenes[at];
  if (!scene || faultOf(scene)) return false;
  try {
    restore ??= setAside();
    glide(() => {
      putOnShow(scene.link);
      makeCurrent(scene, at);
    });
  } catch (error) {
    faults.set(scene.link, messageOf(error));
    nameDamagedScenes();
    return false;
  }
  return true;
}

/** Shows the first scene from `at` on, in that direction, that is not damaged. */
function showFrom(at: number, direction: 1 | -1): boolean {
  for (let next = at; talk.peek().scenes[next]; next += direction) if (show(next)) return true;
  return false;
}

function playSteps(most: number): void {
  const { at, count } = viewSteps();
  batch(() => {
    for (let step = 0; step < Math.min(most, count - 1 - at); step++)
      VIEWS[route.peek()].click?.(1);
  });
}

/** Shows a scene of the talk in the strip. Back then returns to what was on show before the talk. */
export function goToScene(at: number): void {
  if (!isPlaying.peek()) leaveInHistory();
  if (!showFrom(at, 1) && !showFrom(at, -1)) stopPlaying();
}

/** Makes a scene the current one, when it is what is on show already. */
export function adoptScene(at: number): void {
  const scene = talk.peek().scenes[at];
  if (scene && isPlaying.peek()) makeCurrent(scene, at);
}

/** Throws if the talk has nothing to show, and then leaves the page as it was. */
export function play(opened: Talk, at = 0, steps = 0): void {
  const first = opened.scenes[0];
  if (!first) throw new Error("scenes: there are none");
  if (opened.scenes.every(faultOf)) throw new Error(`scene 1: ${faultOf(first)}`);
  const isShown = batch(() => {
    guestTalk.value = talkJson(opened) === talkJson(ownTalk.peek()) ? undefined : opened;
    const start = Math.min(at, opened.scenes.length - 1);
    return showFrom(start, 1) || showFrom(start, -1);
  });
  if (!isShown) {
    stopPlaying();
    throw new Error(`scene 1: ${faultOf(first)}`);
  }
  if (place.peek() === at) playSteps(steps);
  nameDamagedScenes();
}

export function stopPlaying(): void {
  finishGlide();
  batch(() => {
    restore?.();
    restore = undefined;
    current.value = undefined;
    guestTalk.value = undefined;
  });
}

/** What a clicker's two buttons do. Going back retraces going on, step for step. */
export function turnScene(direction: 1 | -1): void {
  const { at, count } = viewSteps();
  if (direction > 0 ? at < count - 1 : stepsPlayed.peek() > 0) {
    VIEWS[route.peek()].click?.(direction);
  } else if (showFrom(place.peek() + direction, direction) && direction < 0) {
    playSteps(Number.POSITIVE_INFINITY);
  }
}

// An edit or its undoing has replaced the scene on show, or removed it. Then its neighbour takes over.
effect(() => {
  const [shown, { scenes }] = [current.value, talk.value];
  if (!shown || scenes[place.value]?.link === shown.link) return;
  const at = place.value < 0 ? Math.min(shown.place, scenes.length - 1) : place.value;
  untracked(() => goToScene(at));
});
