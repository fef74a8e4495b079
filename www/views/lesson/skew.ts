// The best packing under normal weights, tried on skewed ones.

import { computed } from "@preact/signals";
import { instance } from "../../state/problem";
import type { WeightModel } from "../../wasm/revpoint";
import { Task } from "../../worker/Task";
import { bestItems } from "./facts";

export const LOGNORMAL: WeightModel = { distribution: "lognormal", correlation: 0, seed: 1 };

export const skewCheck = new Task(
  "simulate",
  () => [instance.value, bestItems.value],
  () => {
    const items = bestItems.value;
    return items && { input: { instance: instance.value, items, model: LOGNORMAL }, rest: 30 };
  },
);

export const simulation = computed(() => skewCheck.state.value.output);

export function percentOfDays(fraction: number): string {
  return `${(100 * fraction).toFixed(2)}\u202f%`;
}
