// The reader's place in the trace of Algorithms 1 and 2.

import { computed, signal } from "@preact/signals";
import { solved } from "../../state/problem";
import type { TraceStep } from "../../wasm/revpoint";

export const trace = computed(() => solved.value.trace());

/** It may lie beyond the end of a trace that an edit has shortened. */
export const traceIndex = signal(0);
export const place = computed(() => Math.min(traceIndex.value, trace.value.length - 1));
export const traceStep = computed(() => trace.value[place.value] as TraceStep);

function placeAfter(direction: number): number {
  return Math.max(0, Math.min(place.value + direction, trace.value.length - 1));
}

/** Whether `stepTrace` would move. It reads signals, so a component that asks stays up to date. */
export function canStepTrace(direction: number): boolean {
  return placeAfter(direction) !== place.value;
}

export function stepTrace(direction: number): void {
  traceIndex.value = placeAfter(direction);
}

export function skipPhase(): void {
  const next = trace.peek().findIndex((step) => step.phase > traceStep.peek().phase);
  traceIndex.value = next < 0 ? trace.peek().length - 1 : next;
}

export function restart(): void {
  traceIndex.value = 0;
}
