import { CapacityControl } from "../../../editor/CapacityControl";
import type { Section } from "../section";
import type { Step } from "../step";

export const step: Step = {
  name: "shortcut",
  title: "A shortcut narrows the window",
  asks: { heading: "In search of a shortcut", answeredAt: 2 },
  premise:
    "This shortcut is not in Kim and Lee’s paper. It looks at each fill’s variance in place of its profit.",
  claim:
    "That variance never falls as the guess grows, and at $δ*$ it equals the guess. So take an end of the window as a guess, and fill **by ratio**. The end can move to that fill’s variance, without passing $δ*$.",
  reason:
    "Why does the variance never fall? The item that moves forward at a reverse point has more $σ^{2}/c$ and less $a/c$, and so more $σ^{2}/a$. The chain gets flatter, and meets the curve no further left. If a guess is at most $δ*$, its fill’s variance is thus at most that of the fill at $δ*$, which is $δ*$. The same holds from above.",
  beats: [
    {
      figure: "shortcut",
      say: () =>
        "The staircase here is the fill’s **variance**. Thousands of items have millions of crossings. Must we list them?",
    },
    {
      pose: { rounds: 1 },
      say: () =>
        "From each end of the window: fill, and take that fill’s variance as the next guess. The window shrinks.",
      working: ({ overall }) => [{ "fill-variance": overall.lower_end }],
    },
    {
      name: "closed",
      pose: { rounds: 4 },
      say: ({ overall }) =>
        `Repeat until nothing moves. Neither end can pass $δ*$ = **${overall.delta_star}**, and no crossing was listed.`,
    },
  ],
  task: {
    prompt: "Change the capacity until the left end reaches $δ*$ in a single round.",
    Controls: CapacityControl,
    isMet: ({ solved, overall }) => solved.guessFacts(overall.lower_end).is_best,
    why: [
      "Why is this not yet a whole method?",
      "With two peaks the ends stop apart, each at a guess that comes true. What lies between them must still be searched.",
    ],
  },
};

export const section: Section = ({ premise, claim, reason, ask }) => [
  `Thousands of items have millions of reverse points, and we would rather not even list them. ${premise} ${claim}`,
  reason,
  {
    figure: {
      beat: "closed",
      changes: { pose: { rounds: 2 } },
      dial: "rounds",
      height: 340,
      caption: ({ overall, solved }) => {
        const once = solved.guessFacts(overall.lower_end);
        return `The staircase here is the variance of the theatre’s fills. In each round an arrow goes from each end of the window to the staircase, and across to the diagonal for the next guess. The left end moves from ${overall.delta_l} to ${once.variance}, and then to ${solved.guessFacts(once.next_guess).variance}. Neither end can pass the upright line, $δ*$ = ${overall.delta_star}.`;
      },
    },
  },
  ask(),
];
