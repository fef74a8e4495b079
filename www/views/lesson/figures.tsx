// The lesson's figures as components.

import type { JSX } from "preact";
import { IllustrationFigure } from "../../figure/IllustrationFigure";
import { SweepFigure } from "../../figure/SweepFigure";
import { slideDelta } from "../../figure/slideDelta";
import { NumberLine } from "../../results/NumberLine";
import { search, useSearch } from "../../state/search";
import { useTask } from "../../worker/Task";
import { markedView } from "../../working/marks";
import { PlaneFigure } from "../../working/PlaneFigure";
import {
  type FigureName,
  ILLUSTRATIONS,
  type Illustrated,
  planeParts,
  sweepParts,
} from "./pictures";
import { Summary } from "./Summary";
import { simulation, skewCheck } from "./skew";
import { sweepView } from "./state";

function illustrated(figure: Illustrated, gestures?: typeof slideDelta): JSX.Element {
  return (
    <IllustrationFigure
      {...figure}
      illustration={() =>
        figure.illustration({ outcome: search.value.outcome, simulation: simulation.value })
      }
      gestures={gestures}
    />
  );
}

export const FIGURES: Record<FigureName, () => JSX.Element> = {
  distribution: () => illustrated(ILLUSTRATIONS.distribution),
  pooling: () => illustrated(ILLUSTRATIONS.pooling, slideDelta),
  plane: () => <PlaneFigure parts={planeParts} />,
  sweep: () => (
    <SweepFigure adjust={() => ({ ...markedView(), ...sweepParts(), ...sweepView() })} />
  ),
  straightening: () => illustrated(ILLUSTRATIONS.straightening),
  rounding: function Rounding() {
    useSearch();
    return illustrated(ILLUSTRATIONS.rounding);
  },
  summary: Summary,
  regions: () => illustrated(ILLUSTRATIONS.regions),
  "number-line": function Searched() {
    useSearch();
    return <NumberLine />;
  },
  shortcut: () => illustrated(ILLUSTRATIONS.shortcut),
  skew: function Skew() {
    useSearch();
    useTask(skewCheck);
    return illustrated(ILLUSTRATIONS.skew);
  },
};
