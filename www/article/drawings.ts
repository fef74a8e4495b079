// The figure on show, as SVG.

import { currentView } from "../figure/SweepFigure";
import { solved } from "../state/problem";
import { delta } from "../state/view";
import { ILLUSTRATIONS, planeParts, sweepParts } from "../views/lesson/pictures";
import { scene, sweepView } from "../views/lesson/state";
import { FigureCanvas, type Picture, type SweepView } from "../wasm/revpoint";
import { found } from "./found";

/** A figure is drawn twice, so that its text has one size on a phone and on a desktop. */
const WIDTHS = { wide: 660, narrow: 358 };

/** A printed figure has no cursor to drag. */
const STILL: SweepView = { without_cursor: true, delta: 0 };

export interface Drawing {
  kind: keyof typeof WIDTHS;
  /** What a screen reader is told. */
  label: string;
  versions: [light: string, dark: string];
}

/** All so far. The builder gives them common styles, and puts each in the place of its mark. */
export const DRAWINGS: Drawing[] = [];

function onShow(view?: SweepView): [Picture, label: string] {
  const { figure } = scene.value;
  switch (figure) {
    case "sweep":
      return [
        { sweep: { ...currentView(), ...sweepParts(), ...sweepView(), ...STILL, ...view } },
        "The items’ ratios and their order against the guess δ",
      ];
    case "plane":
      return [
        { illustration: { method: { plane: { delta: delta.value, ...planeParts() } } } },
        "Total mean against total variance, with the curve under which a chain of arrows must end",
      ];
    case "number-line":
    case "summary":
      throw new Error(`the article cannot draw the figure ${figure}`);
    default: {
      const { illustration, label } = ILLUSTRATIONS[figure];
      return [{ illustration: illustration(found) }, label];
    }
  }
}

/** Draws the figure on show, and returns the marks that stand for its drawings. */
export function drawings(heights: Record<Drawing["kind"], number>, view?: SweepView): string {
  // The builder's stand-in for a context is its own canvas too.
  const canvas = new FigureCanvas(new CanvasRenderingContext2D() as never);
  const [picture, label] = onShow(view);
  const mark = (kind: Drawing["kind"]): string => {
    const svg = (scheme: "light" | "dark"): string =>
      canvas.svg(
        { width: WIDTHS[kind], height: heights[kind], pixel_ratio: 1, scheme },
        solved.value,
        picture,
      );
    const count = DRAWINGS.push({ kind, label, versions: [svg("light"), svg("dark")] });
    return `<!-- drawing ${count - 1} -->`;
  };
  return mark("wide") + mark("narrow");
}
