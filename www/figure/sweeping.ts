// The animated sweep of δ across the figure.

import { signal } from "@preact/signals";
import { chosenDelta, delta, drawn, reading } from "../state/view";
import { endOfAxis, figure, rising } from "./cursor";

const CROSSING_MS = 7000;
/** How long the cursor rests on a reverse point, if there are few. */
const REST_MS = 900;
const MOST_RESTS = 12;

export const sweeping = signal(false);

/** Where the last sweep was paused. From there it resumes; from anywhere else it starts over. */
let pausedAt: number | undefined;
let request = 0;

export function toggleSweep(): void {
  cancelAnimationFrame(request);
  sweeping.value = !sweeping.value;
  if (!sweeping.value) {
    pausedAt = delta.peek();
    return;
  }
  if (pausedAt !== delta.peek()) {
    chosenDelta.value = figure.peek()?.steppedDelta(endOfAxis(-1) ?? 0, 2 * rising());
  }
  pausedAt = undefined;
  const jumps = matchMedia("(prefers-reduced-motion: reduce)").matches;
  let since = performance.now() + (jumps ? REST_MS : 0);
  let rests = 0;
  let expected = delta.peek();

  const advance = (now: number): void => {
    const [left = 0, right = 0] = drawn.layout?.curves.x.pixels ?? [];
    const pixels = ((now - since) / CROSSING_MS) * (right - left);
    const sweep = figure.peek();
    // The reader has taken over, or the figure has gone.
    if (!sweep || delta.peek() !== expected) {
      sweeping.value = false;
      return;
    }
    if (pixels >= 1.5) {
      const { next } = reading.peek();
      const to = sweep.steppedDelta(expected, (jumps ? (right - left) / 4 : pixels) * rising());
      if (to <= expected) {
        sweeping.value = false;
        return;
      }
      const onPoint = next !== undefined && Math.abs(to / next - 1) < 1e-9;
      since = now + (jumps || (onPoint && rests++ < MOST_RESTS) ? REST_MS : 0);
      expected = to;
      chosenDelta.value = to;
    }
    request = requestAnimationFrame(advance);
  };
  request = requestAnimationFrame(advance);
}
