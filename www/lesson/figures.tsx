// The lesson's figures: those of Explore, with fewer parts, and its illustrations.

import type { JSX } from "preact";
import type { Handlers, Place } from "../figure/drags";
import { IllustrationFigure } from "../figure/IllustrationFigure";
import { chosenDelta, delta } from "../state/view";
import { roundValue, type Sketch } from "../wasm/revpoint";
import { trial } from "./trial";

export function Distribution({ withMargin = false }: { withMargin?: boolean }): JSX.Element {
  return (
    <IllustrationFigure
      label="The bell curve of the packing’s total weight, with the tail beyond the capacity shaded"
      illustration={() => ({ distribution: { trial: trial.value, with_margin: withMargin } })}
    />
  );
}

/** Dragging anywhere in the plot moves δ. */
function slideDelta(sketch: () => Sketch | undefined, element: HTMLElement): Handlers {
  element.style.cursor = "ew-resize";
  const slide = ({ x }: Place): void => {
    const scale = sketch()?.plot?.x;
    if (scale) chosenDelta.value = Math.max(roundValue(scale, x, 1), scale.values[1] / 55);
  };
  return {
    press: (start) => ({ tap: () => slide(start), drag: slide }),
    hover: () => undefined,
    claimsTouch: () => false,
  };
}

export function Margin({ byTangent = false }: { byTangent?: boolean }): JSX.Element {
  return (
    <IllustrationFigure
      label="The safety margin against the variance, and what each item adds to it"
      illustration={() => ({ margin: { delta: delta.value, by_tangent: byTangent } })}
      gestures={slideDelta}
    />
  );
}

export function Rounding(): JSX.Element {
  return (
    <IllustrationFigure
      label="The best fill, its two roundings, and their profits against half of the bound"
      illustration={() => "rounding"}
    />
  );
}
