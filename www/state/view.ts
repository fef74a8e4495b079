// How the instance is being looked at.

import { batch, computed, type Signal, signal } from "@preact/signals";
import type { Axis, Frame, Layer, Layout, Pin, Problem } from "../wasm/revpoint";
import { results, solved } from "./problem";

/** Until the reader moves it, the cursor rests on δ*, unless that would give a hidden answer away. */
export const chosenDelta = signal<number | undefined>();
export const delta = computed(
  () => chosenDelta.value ?? results.value[showsObjective.value ? "best_delta" : "neutral_delta"],
);
export const reading = computed(() => solved.value.reading(delta.value, showsObjective.value));

export const axis = signal<Axis>("linear");
export const zoom = signal<Frame | undefined>();
export const display = signal<"figure" | "table" | "working">("figure");
export const spreadColumn = signal<"variance" | "sd">("variance");

export const LAYERS: Record<Layer, string> = {
  curves: "Curves",
  points: "Reverse points",
  window: "Window",
  objective: "Objective",
};
export const hidden = signal<Layer[]>([]);
/** While it is hidden, nothing on the page may tell δ*, the bound or the best packing. */
export const showsObjective = computed(() => !hidden.value.includes("objective"));
export const pin = signal<Pin | undefined>();
export const companion = signal<"none" | "why" | "plane" | "shortcut">("none");
/** L(δ) comes with the plane of mean and variance, until the reader chooses otherwise. */
export const lowerBoundChoice = signal<"auto" | "on" | "off">("auto");
export const showsLowerBound = computed(() =>
  lowerBoundChoice.value === "auto" ? companion.value === "why" : lowerBoundChoice.value === "on",
);

export function toggleLayer(layer: Layer): void {
  const now = hidden.peek();
  hidden.value = now.includes(layer) ? now.filter((other) => other !== layer) : [...now, layer];
}

export function togglePin(): void {
  pin.value = pin.peek() ? undefined : solved.peek().pin();
}

/** Returns a function that brings the present view back. */
export function rememberView(): () => void {
  const states: Signal<unknown>[] = [chosenDelta, axis, zoom, display, spreadColumn, hidden, pin];
  const values = states.map((state) => state.peek());
  return () => {
    for (const [index, state] of states.entries()) state.value = values[index];
  };
}

/** The items, and the reverse point, under the pointer. */
export const lit = signal<number[]>([]);
export const pointed = signal<number | undefined>();

/** The main figure's latest layout. Reading it subscribes to nothing, as drawing writes it. */
export const drawn: { layout?: Layout } = {};

/** The axes as they were when the current drag began. */
export const held = signal<Layout | undefined>();

/** The curves' share of the figure's height, while one scene of a talk glides into the next. */
export const glidingShare = signal<number | undefined>();

export function holdAxes(): void {
  held.value ??= drawn.layout;
}

export function releaseAxes(): void {
  held.value = undefined;
}

export function light(items: number[]): void {
  if (items.join() !== lit.peek().join()) lit.value = items;
}

export function setAxis(next: Axis): void {
  batch(() => {
    axis.value = next;
    zoom.value = undefined;
  });
}

let openingAxis: Axis = "linear";

/** Moves to the axis that suits the instance on show, unless the reader has chosen another. */
export function suitAxis(): void {
  const next = results.peek().opening_axis;
  if (axis.peek() === openingAxis) axis.value = next;
  openingAxis = next;
}

export function resetView({ instance }: Problem): void {
  batch(() => {
    chosenDelta.value = undefined;
    zoom.value = undefined;
    pin.value = undefined;
    spreadColumn.value = instance.items[0]?.sd === undefined ? "variance" : "sd";
    light([]);
  });
}
