// Finding the safe packing and the plan by the means: on request, or again for a link that names one.

import { effect, untracked } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { instance } from "../../state/problem";
import type { SafePacking } from "../../wasm/worker";
import { Task, useTask } from "../../worker/Task";
import { awaitedPlan, choose, otherItems, type Plan, stopAwaiting } from "./selection";
import { weights } from "./weights";

export const makingSafe = new Task("makeSafe", () => [
  instance.value,
  weights.value,
  otherItems.value,
]);
export const byMeans = new Task("byMeans", () => [instance.value, otherItems.value]);

/** Ticks the plan. If it is not the `expected` one, those ticks stay, as the reader's own. */
export function findPlan(plan: Plan, expected?: number[]): void {
  const tick = (items: number[], report?: SafePacking): void => {
    if (expected && expected.join() !== items.join()) stopAwaiting();
    else choose(items, plan, report);
  };
  const input = { instance: instance.peek(), model: weights.peek() };
  if (plan === "means") byMeans.start(input.instance, ({ items }) => tick(items));
  else makingSafe.start(input, (report) => tick(report.items, report));
}

/** Anyone can write a link, so its word that a packing is safe is checked. */
function confirmLinkedPlan(): void {
  const plan = awaitedPlan.value;
  if (!plan) return;
  const { status } = (plan === "safe" ? makingSafe : byMeans).state.value;
  if (status === "idle") untracked(() => findPlan(plan, otherItems.peek()));
  else if (status !== "running") stopAwaiting();
}

/** The searches go on whichever panel is on show. */
export function usePlans(): void {
  useTask(makingSafe);
  useTask(byMeans);
  useLayoutEffect(() => effect(confirmLinkedPlan), []);
}
