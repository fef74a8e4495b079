import { boundFacts, solved } from "../../state/problem";
import { whole } from "../../views/lesson/facts";
import { fittingDays } from "../../views/lesson/skew";
import { figure, itemTable, question, type Section } from "../blocks";
import { found } from "../found";

export const further: Record<string, Section> = {
  bounds: ({ premise, claim, reason }) => {
    const { z_nc, z_p, z_c } = boundFacts.value;
    return [
      `We chose to let a share add $xσ^{2}$, and met one rival, the convex rule $x^{2}σ^{2}$. The paper compares a third. ${premise} ${claim}`,
      figure(
        3,
        () =>
          `The first two items of the staircase with two peaks. Each fits alone, but not both. The bounds are ${z_nc}, ${z_p} and ${z_c}, and the best packing earns ${found.outcome.value}.`,
        { height: 420, narrowHeight: 270 },
      ),
      `${reason} A rule that charges more lets fewer shares fit.`,
      question(),
    ];
  },

  shortcut: ({ premise, claim, reason }) => [
    `Thousands of items have millions of reverse points, and we would rather not even list them. ${premise} ${claim}`,
    figure(
      3,
      () =>
        `The black line is the variance of the theatre’s fills. From each end of the window, the arrows go to that line, and across to the diagonal for the next guess. They meet at $δ*$ = ${whole.value.delta_star}.`,
      { height: 360 },
    ),
    reason,
    question(),
  ],

  skew: ({ premise, claim, reason }) => {
    const { outcome, simulation } = found;
    const { overflow_chance } = solved.value.trialFacts({ picked: outcome.items, runs: 0 });
    return [
      `One warning before you plan a real day. ${premise} ${claim} Below is the best packing out of ten real kinds of operation, for $ρ$ = ${whole.value.rho}. With normal weights it overruns on ${overflow_chance} of days. With lognormal ones, which have a long tail to the right, it fits on only ${fittingDays(simulation)}.`,
      itemTable(`In minutes, with $b$ = ${whole.value.capacity}.`, outcome.items),
      figure(3, () => "Simulated totals of skewed times, beside the normal curve.", {
        height: 300,
      }),
      reason,
    ];
  },
};
