// The reader's place in the trace of Algorithms 1 and 2.

import { computed, signal } from "@preact/signals";
import { solved } from "../../state/problem";
import type { TraceStep } from "../../wasm/revpoint";

export const trace = computed(() => solved.value.trace());

/** It may lie beyond the end of a trace that an edit has shortened. */
export const traceIndex = signal(0);
export const place = computed(() => Math.min(traceIndex.value, trace.value.length - 1));
export const traceStep = computed(() => trace.value[place.value] as TraceStep);
export const isAtEnd = computed(() => place.value === trace.value.length - 1);

export function stepTrace(direction: number): void {
  traceIndex.value = Math.max(0, Math.min(place.peek() + direction, trace.peek().length - 1));
}

export function skipPhase(): void {
  const next = trace.peek().findIndex((step) => step.phase > traceStep.peek().phase);
  traceIndex.value = next < 0 ? trace.peek().length - 1 : next;
}

export function restart(): void {
  traceIndex.value = 0;
}
