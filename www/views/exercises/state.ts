// Which exercise is on show, and how far the student has come with it.

import { batch, computed, signal } from "@preact/signals";
import { messageOf } from "../../state/notice";
import { isInScene } from "../../state/presenting";
import { showTemporarily } from "../../state/problem";
import { axis, chosenDelta, hidden, resetView } from "../../state/view";
import {
  type ExerciseSource,
  type Mark,
  mark,
  unpackProblem,
  type Worksheet,
  worksheet,
} from "../../wasm/revpoint";
import { ANSWER_KINDS } from "./answers";
import { type Attempt, type Attempts, loadAttempts, saveAttempts, UNTRIED } from "./attempts";

export const exerciseSeed = signal(1);
/** A lecturer's instance, packed as in a link. It takes the place of the seed. */
export const given = signal<string | undefined>();

/** An instance that cannot be an exercise gives way to the seed's, with the reason. */
const chosen = computed<{ source: ExerciseSource; sheet: Worksheet; refusal?: string }>(() => {
  const seeded = { seed: exerciseSeed.value };
  try {
    const source = given.value ? { given: unpackProblem(given.value).instance } : seeded;
    return { source, sheet: worksheet(source) };
  } catch (error) {
    return { source: seeded, sheet: worksheet(seeded), refusal: messageOf(error) };
  }
});

export const exercise = computed(() => chosen.value.sheet);
export const refusal = computed(() => chosen.value.refusal);
export const isGiven = computed(() => "given" in chosen.value.source);

/** The part of its link that names the exercise. */
export const exerciseName = computed(() =>
  isGiven.value ? `given=${given.value}` : `seed=${exerciseSeed.value}`,
);

/** "whole" gives the answers away. */
export const figureExtent = signal<"earned" | "whole">("earned");

const attempts = signal<Attempts>({});

export function attemptAt(question: number): Attempt {
  return attempts.value[question] ?? UNTRIED;
}

function setAttempts(next: Attempts): void {
  attempts.value = next;
  if (!isInScene.peek()) saveAttempts(exerciseName.peek(), next);
}

export function changeAttempt(question: number, change: Partial<Attempt>): void {
  setAttempts({ ...attempts.peek(), [question]: { ...attemptAt(question), ...change } });
}

export const hasAttempts = computed(() => Object.keys(attempts.value).length > 0);

export function clearAttempts(): void {
  setAttempts({});
}

/** For each question, the mark of its answer if that has been checked. */
export const marks = computed(() =>
  ANSWER_KINDS.map((kind, question): Mark | undefined => {
    const { fields, isChecked } = attemptAt(question);
    const answer = isChecked ? kind.read(fields, exercise.value) : undefined;
    return answer && ("comment" in answer ? answer : mark(chosen.value.source, answer));
  }),
);

export function showExercise(): void {
  batch(() => {
    const problem = { instance: exercise.peek().instance };
    showTemporarily(problem);
    resetView(problem);
    chosenDelta.value = exercise.peek().delta;
    axis.value = "linear";
    hidden.value = [];
    figureExtent.value = "earned";
    // A rehearsal must not give a scene's answers away, nor a scene overwrite the reader's own.
    attempts.value = isInScene.peek() ? {} : loadAttempts(exerciseName.peek());
  });
}
