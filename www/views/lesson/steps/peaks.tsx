import { WideGuessSlider } from "../controls";
import { valley } from "../examples";
import type { Section } from "../section";
import type { Step } from "../step";

export const step: Step = {
  name: "peaks",
  title: "The staircase can have two peaks",
  asks: { heading: "Climbing the staircase", answeredAt: 2 },
  claim:
    "We cannot just climb: the staircase can fall and rise again. Nor is it enough that a guess comes true: $L(δ)$ then touches the staircase, but perhaps on a lower step.",
  reason:
    "A blend of the two outer fills, such as half of each, would earn something between their profits. But a blend ends on the straight line between their ends, and the curve sags under that line, so it does not fit. To fit, a fill between them must carry less mean than a blend, and here it earns less than either outer fill.",
  instance: valley,
  beats: [
    {
      figure: "sweep",
      delta: 2,
      view: { without_optimum: true, tried: [2, 6] },
      pose: { emphasis: 1 },
      hidden: ["window"],
      say: () => "**Other items.** After its first step the staircase falls. May we stop there?",
      working: ({ delta }) => [{ fill: delta }],
    },
    {
      delta: 11,
      view: { without_optimum: true },
      say: ({ overall }) => `Go on, and it rises again. The steps are ${overall.step_profits}.`,
      working: ({ delta }) => [{ fill: delta }],
    },
    {
      name: "dip",
      beside: "plane",
      pose: { lower: 1, limit: 1, reach: 2, blend: 1 },
      say: ({ overall }) =>
        `A climber would miss the best, **${overall.z_nc}**. Even $L(δ)$ can touch more than one step.`,
      working: ({ delta }) => [{ comparison: delta }, { "fill-variance": delta }],
    },
  ],
  task: {
    prompt: "Find a guess that comes true, and yet is not the best.",
    Controls: WideGuessSlider,
    isMet: ({ guess }) => guess.comes_true && !guess.is_best,
  },
};

export const section: Section = ({ claim, reason }) => [
  `The theatre’s staircase has a single peak, but that is luck. ${claim} Three other items show both traps.`,
  ({ overall }) => [{ table: `Here $b$ = ${overall.capacity} and $Φ$ = ${overall.phi}.` }],
  {
    figure: {
      beat: "dip",
      changes: {
        delta: ({ solved }) => solved.guessFacts(6).next_guess,
        view: { without_optimum: true, curves_share: 0 },
      },
      invite: "Drag $δ$ from step to step.",
      height: 310,
      caption: ({ guess, solved }) =>
        `$L(δ)$ touches all three steps, at the guesses ${solved.guessFacts(2).variance}, ${solved.guessFacts(6).variance} and ${solved.guessFacts(11).variance}, which all come true. The second picture marks where each step’s fill ends, with its profit. The red dot blends the outer two. At $δ$ = ${guess.delta} the fill is ${guess.contents}.`,
    },
  },
  `How can the staircase dip? ${reason} So we have to compare the steps, but there is a way to skip many of them.`,
];
