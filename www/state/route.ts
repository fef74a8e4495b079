// Which view is on show.

import { batch, signal } from "@preact/signals";
import { showExercise } from "../exercises/state";
import { showStep } from "../lesson/state";
import { load } from "./edits";
import { borrow, problem } from "./problem";
import { hidden, light, rememberView } from "./view";

export const ROUTES = {
  explore: "Explore",
  lesson: "Lesson",
  algorithm: "Algorithm",
  exercises: "Exercises",
  bounds: "Bounds",
  experiments: "Experiments",
};
export type Route = keyof typeof ROUTES;

export const route = signal<Route>("explore");

/** These views bring an instance of their own. */
const BORROWING: Partial<Record<Route, () => void>> = {
  lesson: () => showStep(),
  exercises: () => showExercise(),
};

let restoreOwnView: (() => void) | undefined;

export function enter(next: Route): void {
  batch(() => {
    const show = BORROWING[next];
    if (show) {
      restoreOwnView ??= rememberView();
      show();
    } else if (restoreOwnView) {
      borrow(undefined);
      restoreOwnView();
      restoreOwnView = undefined;
    }
    light([]);
    route.value = next;
  });
}

/** Goes to a view, and leaves this one in the browser's history. */
export function go(next: Route): void {
  history.pushState(null, "", location.href);
  enter(next);
}

/** Makes the instance on show the reader's own, as one step that can be undone. */
export function exploreThis(): void {
  const [shown, restoreShownView] = [problem.peek(), rememberView()];
  batch(() => {
    go("explore");
    load(shown);
    restoreShownView();
    hidden.value = [];
  });
}
