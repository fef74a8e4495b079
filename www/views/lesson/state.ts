// The reader's place in the lesson.

import { batch, computed, signal } from "@preact/signals";
import { showTemporarily } from "../../state/problem";
import { axis, display, hidden, light, pin, zoom } from "../../state/view";
import type { SweepView } from "../../wasm/revpoint";
import { STEPS } from "./chapters";
import { theatre } from "./chapters/examples";
import { picked } from "./facts";
import { moveTo } from "./motion";
import type { Beat, Scene, Step } from "./step";

/** A beat's own motion is there to be watched. Any other only keeps the eye from losing its place. */
const MOTION_MS = 1800;
const TRANSITION_MS = 500;

export const stepIndex = signal(0);
export const beatIndex = signal(0);
export const step = computed(() => STEPS[stepIndex.value] as Step);
export const beat = computed(() => step.value.beats[beatIndex.value] as Beat);
export const isLastBeat = computed(() => beatIndex.value === step.value.beats.length - 1);

/** Until then the title and the claim are held back, so that a class can think. */
export const isAnswered = computed(() => beatIndex.value + 1 >= (step.value.asks?.answeredAt ?? 1));
export const heading = computed(() =>
  isAnswered.value ? step.value.title : step.value.asks?.heading,
);

export const scene = computed(() => {
  const [first, ...later] = step.value.beats;
  const change = (before: Scene, next: Beat): Scene => ({
    ...before,
    ...next,
    pose: { ...before.pose, ...next.pose },
  });
  return later.slice(0, beatIndex.value).reduce(change, first);
});

export function sweepView(): SweepView | undefined {
  const { view } = scene.value;
  return typeof view === "function" ? view() : view;
}

/** The steps whose task has been met in this visit, by name. */
export const metTasks = signal<string[]>([]);

export function showScene(duration = 0): void {
  const now = scene.peek();
  const { delta = 1 } = now;
  batch(() => {
    axis.value = "linear";
    zoom.value = now.frame;
    hidden.value = now.hidden ?? [];
    light([]);
    const guess = typeof delta === "function" ? delta() : delta;
    moveTo(now.pose ?? {}, guess === "best" ? undefined : guess, duration);
  });
}

/** Puts the step's own instance on show, unedited. */
export function showStep(duration = 0): void {
  const { instance = theatre } = step.peek();
  batch(() => {
    showTemporarily({ instance: instance() });
    picked.value = step.peek().picked ?? [];
    pin.value = undefined;
    display.value = "figure";
    showScene(duration);
  });
}

/** Goes straight to a step's beat, counted from 1. */
export function showBeat(shown: Step, number: number): void {
  batch(() => {
    stepIndex.value = STEPS.indexOf(shown);
    beatIndex.value = number - 1;
    showStep();
  });
}

/** Where a click would lead: to another beat of this step, to another step, or past the lesson's end. */
export function turnLeadsTo(direction: 1 | -1): "beat" | "step" | "end" {
  if (step.value.beats[beatIndex.value + direction]) return "beat";
  return STEPS[stepIndex.value + direction] ? "step" : "end";
}

/**
 * The index of the beat that a link numbers from 1. Beats are only ever merged at the end of a step,
 * so a number past the end means the last.
 */
export function linkedBeat(text: string | null): number {
  const number = Number(text);
  return Number.isInteger(number) && number > 0
    ? Math.min(number, step.peek().beats.length) - 1
    : 0;
}

/** Goes on by one beat, or back. */
export function turn(direction: 1 | -1): void {
  const [before, figure, leadsTo] = [step.peek(), scene.peek().figure, turnLeadsTo(direction)];
  batch(() => {
    if (leadsTo === "beat") {
      beatIndex.value += direction;
      const moves = direction > 0 && (beat.peek().pose || beat.peek().delta !== undefined);
      showScene(moves ? MOTION_MS : TRANSITION_MS);
    } else if (leadsTo === "step") {
      stepIndex.value += direction;
      beatIndex.value = direction > 0 ? 0 : step.peek().beats.length - 1;
      const continues = step.peek().instance === before.instance && scene.peek().figure === figure;
      showStep(continues ? TRANSITION_MS : 0);
    }
  });
}
