// How the instance is being looked at.

import { batch, computed, signal } from "@preact/signals";
import type { Axis, Frame, Layout, Problem } from "../wasm/revpoint";
import { results, study } from "./problem";

/** Until the reader moves it, the cursor rests on δ*. */
export const chosenDelta = signal<number | undefined>();
export const delta = computed(() => chosenDelta.value ?? results.value.best_delta);
export const reading = computed(() => study.value.reading(delta.value));

export const axis = signal<Axis>("linear");
export const zoom = signal<Frame | undefined>();
export const display = signal<"figure" | "table">("figure");
export const spreadColumn = signal<"variance" | "sd">("variance");

/** The items, and the reverse point, under the pointer. */
export const lit = signal<number[]>([]);
export const pointed = signal<number | undefined>();

/** The main figure's latest layout. Reading it subscribes to nothing, as drawing writes it. */
export const drawn: { layout?: Layout } = {};

/** The axes as they were when the current drag began. */
export const held = signal<Layout | undefined>();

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

export function resetView({ instance }: Problem): void {
  batch(() => {
    chosenDelta.value = undefined;
    zoom.value = undefined;
    spreadColumn.value = instance.items[0]?.sd === undefined ? "variance" : "sd";
    light([]);
  });
}
