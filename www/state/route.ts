// Which view is on show.

import { batch, signal } from "@preact/signals";
import { load } from "./edits";
import { leaveInHistory } from "./history";
import { problem, showTemporarily } from "./problem";
import { hidden, light, rememberView } from "./view";

export const ROUTES = [
  "explore",
  "lesson",
  "algorithm",
  "exercises",
  "packing",
  "bounds",
  "experiments",
] as const;
export type Route = (typeof ROUTES)[number];

export const route = signal<Route>("explore");

let restoreOwnView: (() => void) | undefined;

/** `setUp` is that of a view with an instance of its own. */
export function enter(next: Route, setUp?: () => void): void {
  batch(() => {
    if (setUp) {
      restoreOwnView ??= rememberView();
      setUp();
    } else if (restoreOwnView) {
      showTemporarily(undefined);
      restoreOwnView();
      restoreOwnView = undefined;
    }
    light([]);
    route.value = next;
  });
}

/** Goes to a view, and leaves this one in the browser's history. */
export function go(next: Route, setUp?: () => void): void {
  leaveInHistory();
  enter(next, setUp);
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
