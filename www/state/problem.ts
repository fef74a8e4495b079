// The instance on the page, its history, and its solution.

import { batch, computed, signal } from "@preact/signals";
import type { Gesture } from "../ui/editing";
import { type Example, type InstanceFile, type Problem, SolvedInstance } from "../wasm/revpoint";
import { identityOf } from "./identity";
import { EXAMPLES, haveSameData, markedIfEdited } from "./names";
import { changed, fresh, redone, type Undoable, undone } from "./undoing";

export function exampleNamed(start: string): Example {
  const example = EXAMPLES.find(({ instance }) => instance.name?.startsWith(start));
  if (!example) throw new Error(`there is no example named ${start}`);
  return example;
}

type History = Undoable<Problem>;

const own = signal<History>(fresh({ instance: EXAMPLES[0].instance }));
/** A view with an instance of its own, such as the lesson, puts it here and leaves the reader's own alone. */
const temporary = signal<History | undefined>();
const history = computed(() => temporary.value ?? own.value);

function setHistory(next: History): void {
  (temporary.peek() ? temporary : own).value = next;
}

export const ownProblem = computed(() => own.value.present);
export const problem = computed(() => history.value.present);
export const instance = computed(() => problem.value.instance);
/** These stay the same in a drag of the capacity or the risk, so what shows them is not redrawn. */
export const instanceItems = computed(() => instance.value.items);
export const instanceName = computed(() => instance.value.name);
export const instanceRecipe = computed(() => problem.value.recipe);
/** This changes only when an item is added or removed, or another instance is shown. */
export const identity = computed(() => identityOf(instanceItems.value));
export const canUndo = computed(() => history.value.past.length > 0);
export const canRedo = computed(() => history.value.future.length > 0);

/** Rises whenever the instance is replaced as a whole, which ends any half-typed edit. */
export const generation = signal(0);

let latest: { solved: SolvedInstance; from: InstanceFile } | undefined;

export const solved = computed(() => {
  const from = instance.value;
  const { capacity, risk, items, name } = from;
  const next =
    latest?.from.items === items && latest.from.name === name && capacity && risk
      ? latest.solved.withSettings(capacity, risk)
      : new SolvedInstance(from, identityOf(items).styles);
  // The garbage collector does not feel wasm memory, and a drag makes sixty of these a second.
  latest?.solved.free();
  latest = { solved: next, from };
  return next;
});

export const results = computed(() => solved.value.results());
export const boundFacts = computed(() => solved.value.boundFacts());

let latestGesture: Gesture | undefined;

export function commit(next: Problem, gesture?: Gesture): void {
  const continues = gesture !== undefined && gesture === latestGesture;
  latestGesture = gesture;
  setHistory(changed(history.peek(), markedIfEdited(next), continues));
}

function jump(to: History): void {
  latestGesture = undefined;
  batch(() => {
    setHistory(to);
    generation.value += 1;
  });
}

/** Starts a new history. */
export function begin(present: Problem): void {
  jump(fresh(markedIfEdited(present)));
}

/** Shows another instance for now, or with none the reader's own again. */
export function showTemporarily(present: Problem | undefined): void {
  batch(() => {
    temporary.value = present && fresh(present);
    jump(history.peek());
  });
}

/** Returns a function that brings the reader's own instance back, with its history. */
export function setOwnAside(): () => void {
  const kept = own.peek();
  return () =>
    batch(() => {
      own.value = kept;
      jump(history.peek());
    });
}

export function replace(next: Problem): void {
  commit(next);
  jump(history.peek());
}

/** Like `replace`. An instance that was here before comes back with its colours and its ticks. */
export function revisit(next: Problem): void {
  const { past, present, future } = history.peek();
  const isSame = ({ instance, recipe }: Problem): boolean =>
    instance.name === next.instance.name &&
    Boolean(recipe) === Boolean(next.recipe) &&
    haveSameData(instance, next.instance);
  replace([...future, ...past, present].findLast(isSame) ?? next);
}

export function undo(): void {
  const earlier = undone(history.peek());
  if (earlier) jump(earlier);
}

export function redo(): void {
  const later = redone(history.peek());
  if (later) jump(later);
}
