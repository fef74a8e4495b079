// What the lesson's figures show, for the page to paint and the article to write as SVG. Each reads
// the amounts that move from the pose.

import { delta } from "../../state/view";
import type { Illustration, Outcome, Plane, Simulation, SweepView } from "../../wasm/revpoint";
import { picked, trial } from "./facts";
import { pose } from "./motion";

/** What takes a worker to find: the best packing, and how it fares with skewed weights. */
export interface Found {
  outcome?: Outcome;
  simulation?: Simulation;
}

export interface Illustrated {
  title: string;
  /** What a screen reader is told. */
  label: string;
  illustration(found: Found): Illustration;
}

export function planeParts(): Plane {
  const { limit, tangent, reach, window, apart, cut } = pose.value;
  return { limit, tangent, reach, window, apart, cut, picked: picked.value };
}

export function sweepParts(): SweepView {
  const { emphasis, lower } = pose.value;
  // The working needs the room of the bar.
  return { objective_emphasis: emphasis, lower_bound: lower, handles: false, bars: "nothing" };
}

function grown({ histogram, ...rest }: Simulation, part: number): Simulation {
  const counts = histogram.counts.map((count) => Math.round(count * part));
  return { ...rest, histogram: { ...histogram, counts } };
}

export const ILLUSTRATIONS = {
  distribution: {
    title: "Total weight",
    label: "The bell curve of the packing’s total weight, with the tail beyond the capacity shaded",
    illustration() {
      const { bell, margin } = pose.value;
      return { method: { distribution: { trial: trial.value, bell, margin } } };
    },
  },
  pooling: {
    title: "Safety margin",
    label: "The safety margin against the variance, and what each item adds to it",
    illustration: () => ({ method: { pooling: delta.value } }),
  },
  straightening: {
    title: "Straightened ratios",
    label: "The ratios against the guess, which become straight lines against the price",
    illustration() {
      const { turned, priced } = pose.value;
      return { method: { straightening: { delta: delta.value, turned, priced } } };
    },
  },
  rounding: {
    title: "Rounding",
    label: "The best fill, its two roundings, and their profits against half of the bound",
    illustration: () => ({ method: { rounding: pose.value.rounding } }),
  },
  regions: {
    title: "Regions",
    label: "For two items, the shares that each of the three relaxations allows",
    illustration: () => ({
      results: { regions: { pair: [0, 1], zoomed: false, shown: pose.value.regions } },
    }),
  },
  shortcut: {
    title: "Shortcut",
    label: "The variance of the fill against δ, with the arrows that narrow the window",
    illustration: () => ({ method: { shortcut: { delta: undefined, rounds: pose.value.rounds } } }),
  },
  skew: {
    title: "Skewed weights",
    label: "The simulated total of skewed weights beside the normal curve, against the capacity",
    illustration({ outcome, simulation }) {
      const { skew } = pose.value;
      const shown = simulation && skew > 0 ? grown(simulation, skew) : undefined;
      return { results: { totals: { items: outcome?.items, simulation: shown } } };
    },
  },
} satisfies Record<string, Illustrated>;

export type FigureName = keyof typeof ILLUSTRATIONS | "plane" | "sweep" | "number-line" | "summary";
