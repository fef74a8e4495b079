// Keeps the browser's address and the page's state in step.

import { effect } from "@preact/signals";
import type { Problem } from "../wasm/revpoint";
import { fragment, openFragment } from "./link";
import { messageOf, notice } from "./notice";
import { begin, replace } from "./problem";

/** Safari allows 100 changes of address in 30 seconds. */
const PAUSE_MS = 350;

function open(adopt: (problem: Problem) => void): boolean {
  try {
    openFragment(location.hash, adopt);
    notice.value = undefined;
    return true;
  } catch (error) {
    notice.value = `This link cannot be opened (${messageOf(error)}). The page shows another instance instead.`;
    return false;
  }
}

export function keepAddressInStep(): void {
  let timer: number | undefined;
  const write = (): void => {
    clearTimeout(timer);
    timer = undefined;
    try {
      if (location.hash !== fragment.peek()) history.replaceState(null, "", fragment.peek());
    } catch {
      timer = window.setTimeout(write, 10 * PAUSE_MS);
    }
  };

  // A link that failed stays in the address, to be mended, until something changes.
  if (open(begin)) write();
  let shown = fragment.peek();
  effect(() => {
    if (fragment.value !== shown) timer ??= window.setTimeout(write, PAUSE_MS);
    shown = fragment.value;
  });

  // A reload may follow the end of any gesture at once.
  for (const type of ["pointerup", "click", "keyup", "change", "focusout"]) {
    addEventListener(type, () => timer !== undefined && write());
  }
  addEventListener("popstate", () => open(replace) && write());
}
