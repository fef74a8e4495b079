// Showing each scene for a moment, to take its picture or print it.

import { signal } from "@preact/signals";
import { finishGlide } from "./glide";
import { putOnShow, setAside } from "./scenes";

/** While it is set, the page shows scenes that the reader has not gone to. */
export const isVisiting = signal(false);

/**
 * Preact renders in a microtask, and what it has rendered may ask for one more. The browser paints
 * nothing between microtasks, and runs them all before it prints.
 */
async function rendered(): Promise<void> {
  for (let round = 0; round < 6; round++) await undefined;
}

/** Calls `look` with each link on show, and then brings back what was there. */
export async function visit(
  links: string[],
  look: (at: number) => void | Promise<void>,
): Promise<void> {
  finishGlide();
  isVisiting.value = true;
  const [restore, scrolled] = [setAside(), scrollY];
  try {
    for (const [at, link] of links.entries()) {
      try {
        putOnShow(link);
      } catch {
        // A damaged scene is named when it is played.
        continue;
      }
      await rendered();
      await look(at);
    }
  } finally {
    restore();
    await rendered();
    scrollTo(0, scrolled);
    isVisiting.value = false;
  }
}
