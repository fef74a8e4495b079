// The main figure, with just the parts that the student has earned.

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { SweepFigure } from "../../figure/SweepFigure";
import { exploreThis } from "../../state/route";
import type { Layer, SweepView } from "../../wasm/revpoint";
import { attemptAt, exercise, figureExtent, marks } from "./state";

/** For each question, whether it is answered right or its solution is open. */
const settled = computed(() =>
  marks.value.map((mark, question) => mark?.right || attemptAt(question).showsSolution),
);

const isWhole = computed(() => figureExtent.value === "whole");

function earnedView(): SweepView {
  const [order, pair, pairsInWindow, bound, share, , rounded] = settled.value;
  const sheet = exercise.value;
  const hasAllCurves = pairsInWindow || bound;
  // With the reverse points hidden, the order stands at the cursor and shows none of their places.
  const hidden: Layer[] = hasAllCurves ? [] : order ? ["points"] : pair ? [] : ["curves"];
  return {
    delta: sheet.delta,
    hidden: bound ? hidden : [...hidden, "objective"],
    curves_only: !bound,
    bars: rounded ? { packing: sheet.rounded } : share ? "fill" : "nothing",
    ...(!hasAllCurves && { curves_of: pair ? sheet.pair : [] }),
    ...(!hasAllCurves && !order && { found: [], tried: [], without_cursor: pair }),
  };
}

export function GrowingFigure(): JSX.Element {
  const count = settled.value.filter(Boolean).length;
  return (
    <section class="stage" aria-label="Figure">
      <div class="row-between">
        <p class="note" data-testid="summary">
          {isWhole.value
            ? "The whole figure, which gives the answers away."
            : `The figure grows with your answers: ${count} of ${settled.value.length} so far.`}
        </p>
        <span class="sheet-actions">
          {isWhole.value && (
            <button type="button" class="quiet" onClick={exploreThis}>
              Explore this
            </button>
          )}
          <button
            type="button"
            class="quiet"
            onClick={() => {
              figureExtent.value = isWhole.value ? "earned" : "whole";
            }}
          >
            {isWhole.value ? "Hide it" : "Show it all"}
          </button>
        </span>
      </div>
      <SweepFigure
        adjust={() => (isWhole.value ? { handles: false } : earnedView())}
        locked={!isWhole.value}
        key={isWhole.value}
      />
    </section>
  );
}
