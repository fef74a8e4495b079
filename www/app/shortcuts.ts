// Keys that work anywhere on the page.

import { signal } from "@preact/signals";
import { toggleSweep } from "../figure/sweeping";
import { presenting, togglePresenting } from "../state/presenting";
import { redo, undo } from "../state/problem";
import { type Route, route } from "../state/route";
import { toggleScheme } from "../state/theme";
import { toggleLayer, togglePin } from "../state/view";
import { openView, VIEWS } from "./views";

export const showingKeys = signal(false);

const DIRECTIONS: Record<string, 1 | -1> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

const LETTERS: Record<string, () => void> = {
  "1": () => toggleLayer("curves"),
  "2": () => toggleLayer("points"),
  "3": () => toggleLayer("window"),
  "4": () => toggleLayer("objective"),
  p: togglePin,
  s: toggleSweep,
  f: togglePresenting,
  t: toggleScheme,
  ...Object.fromEntries(
    Object.entries(VIEWS).flatMap(([name, { key }]) =>
      key ? [[key, () => openView(name as Route)]] : [],
    ),
  ),
  "?": () => {
    showingKeys.value = true;
  },
};

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const key = event.key.toLowerCase();
  const within = (selector: string): boolean =>
    event.target instanceof Element && event.target.closest(selector) !== null;
  // The focus can fall out of a dialog, as when the control that had it is removed.
  const isUnderDialog = document.querySelector("dialog[open]") !== null;
  if (event.defaultPrevented || event.altKey || isUnderDialog || within("form")) return undefined;
  if (event.ctrlKey || event.metaKey) {
    // Fields apply each keystroke to the instance, so the page's history is theirs too.
    return { z: event.shiftKey ? redo : undo, y: redo }[key];
  }
  if (key === "escape") return presenting.peek() ? togglePresenting : undefined;
  const [direction, { click, scrolls }] = [DIRECTIONS[event.key], VIEWS[route.peek()]];
  const isTyping = within("input[type=text], input[type=search], textarea, select");
  if (!direction) return isTyping ? undefined : LETTERS[key];
  if (scrolls && !presenting.peek()) return undefined;
  const isArrow = key.startsWith("arrow");
  const isFree = presenting.peek()
    ? !isArrow || !within("input, select")
    : !within("input, select") && key !== "arrowup" && key !== "arrowdown";
  return click && isFree ? () => click(direction) : undefined;
}

export function listenForShortcuts(): void {
  addEventListener("keydown", (event) => {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
