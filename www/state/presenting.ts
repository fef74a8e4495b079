// Presenting: the page on the whole screen, without its chrome, and enlarged as one picture.

import { computed, effect, signal } from "@preact/signals";

/** The least room, in the page's own pixels, in which every view fits without scrolling. */
const STAGE = { width: 820, height: 555 };

export const presenting = signal(false);
/** In a frame on another page, with the figure alone. */
export const embedded = signal(false);

const screen = signal({ width: innerWidth, height: innerHeight });
addEventListener("resize", () => {
  screen.value = { width: innerWidth, height: innerHeight };
});

export const magnification = computed(() => {
  const { width, height } = screen.value;
  return presenting.value ? Math.max(1, Math.min(width / STAGE.width, height / STAGE.height)) : 1;
});

effect(() => {
  document.documentElement.classList.toggle("presenting", presenting.value);
  document.documentElement.classList.toggle("embedded", embedded.value);
  document.documentElement.style.setProperty("--magnification", String(magnification.value));
});

document.addEventListener("fullscreenchange", () => {
  if (!document.fullscreenElement) presenting.value = false;
});

export function togglePresenting(): void {
  presenting.value = !presenting.peek();
  // A focused control would take the clicker's keys.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  const change = presenting.peek()
    ? document.documentElement.requestFullscreen?.()
    : document.fullscreenElement && document.exitFullscreen();
  // Where full screen is refused, the window will do.
  change?.catch(() => undefined);
}

/** Whether the mouse has come since the last key. */
const isPointing = signal(false);
export const showsControls = computed(() => !presenting.value || isPointing.value);
