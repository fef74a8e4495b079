// The numbers that the lesson quotes, for a board's instance and guess.

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { boardPart } from "../../state/board";
import { searchOf } from "../../state/search";
import type { Mark, Trial, WeightModel } from "../../wasm/revpoint";
import { Task } from "../../worker/Task";
import { motionOf } from "./motion";

export const LOGNORMAL: WeightModel = { distribution: "lognormal", correlation: 0, seed: 1 };

/** What the reader tries in a step, beside moving the guess and editing. */
export const triesOf = boardPart(() => {
  /** The items of the reader's chain. Ticking keeps them ascending. */
  const picked = signal<number[]>([]);
  function tick(item: number, isTicked: boolean): void {
    const others = picked.peek().filter((other) => other !== item);
    picked.value = isTicked ? [...others, item].sort((one, other) => one - other) : others;
  }
  return { picked, tick, shareMark: signal<Mark | undefined>() };
});

/** The best packing under normal weights, tried on skewed ones. */
export const skewCheckOf = boardPart((board) => {
  const { instance } = board;
  const best = computed(() => searchOf(board).search.value.outcome?.items);
  return new Task(
    "simulate",
    () => [instance.value, best.value],
    () =>
      best.value && {
        input: { instance: instance.value, items: best.value, model: LOGNORMAL },
        rest: 30,
      },
  );
});

type Values<Signals> = {
  readonly [Name in keyof Signals]: Signals[Name] extends ReadonlySignal<infer T> ? T : never;
};

/**
 * The signals' values as fields. Reading a field reads its signal, so a sentence computes and
 * follows only what it quotes.
 */
function valuesOf<Signals extends Record<string, ReadonlySignal>>(signals: Signals) {
  return new Proxy(signals, { get: (_, name: string) => signals[name]?.value }) as Values<Signals>;
}

export const factsOf = boardPart((board) => {
  const { instance, solved, results, boundFacts, delta, canUndo } = board;
  const [{ pose }, { picked, shareMark }] = [motionOf(board), triesOf(board)];
  const runs = computed(() => Math.round(pose.value.runs));
  const trial = computed<Trial>(() => ({ picked: picked.value, runs: runs.value }));
  const outcome = computed(() => searchOf(board).search.value.outcome);
  const bestItems = computed(() => outcome.value?.items);
  return valuesOf({
    instance,
    solved,
    results,
    bounds: boundFacts,
    delta,
    isEdited: canUndo,
    pose,
    picked,
    shareMark,
    trial,
    plan: computed(() => solved.value.trialFacts(trial.value)),
    overall: computed(() => solved.value.instanceFacts()),
    guess: computed(() => solved.value.guessFacts(delta.value)),
    // These are known only while a figure keeps their jobs going.
    outcome,
    bestItems,
    bestPlan: computed(() => solved.value.trialFacts({ picked: bestItems.value ?? [], runs: 0 })),
    simulation: computed(() => skewCheckOf(board).state.value.output),
  });
});

export type Facts = ReturnType<typeof factsOf>;

export function percentOfDays(fraction: number): string {
  return `${(100 * fraction).toFixed(2)}\u202f%`;
}
