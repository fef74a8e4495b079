// Keys that work anywhere on the page.

import { redo, undo } from "./state/problem";

export function listenForShortcuts(): void {
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    // Fields apply each keystroke to the instance, so the page's history is theirs too.
    event.preventDefault();
    if (key === "y" || event.shiftKey) redo();
    else undo();
  });
}
