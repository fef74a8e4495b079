import { solved } from "../../state/problem";
import { FIRST_GUESS } from "../../views/lesson/chapters/why";
import { whole } from "../../views/lesson/facts";
import {
  display,
  figure,
  folded,
  itemTable,
  priceAt,
  question,
  type Section,
  working,
  workingOf,
} from "../blocks";
import { found } from "../found";

export const search: Record<string, Section> = {
  crossing: ({ claim, reason }) => [
    `There are infinitely many guesses, but we need not try them all. ${claim}`,
    figure(
      3,
      () =>
        `Each item’s ratio against the guess. The strip below gives each order by item number, starting from ${solved.value.guessFacts(FIRST_GUESS).order}.`,
      { height: 380 },
    ),
    `To see why, and to find $q$, call the two items 1 and 2. ${reason} If item 2 is the one that passes,`,
    display("reverse-point"),
    "So we work out two numbers for each item, and compare them pair by pair. In the theatre every pair has an item with more of the one and less of the other, so all three cross.",
    working("coefficients", "crossings"),
    "Always make that comparison first. For a pair that fails it the price would be negative, and the square in the formula would hide the sign.",
    workingOf(4),
    question(),
  ],

  once: ({ claim, reason }) => [
    `The formula gives one crossing for a pair, and a change of axes shows why there cannot be another. ${claim}`,
    display("straightened"),
    figure(
      3,
      () =>
        "The same three ratios, turned over and set against the price. The price falls to the right, so that the guess still grows that way.",
    ),
    `${reason} The theatre has ${whole.value.order_count}.`,
  ],

  steps: ({ claim, reason }) => [
    `Now follow the profit as the guess grows. ${claim} ${reason}`,
    figure(
      3,
      () =>
        `The steps are ${whole.value.step_profits}. The profit under the tangent, $L(δ)$, runs beneath them and touches the highest at the star, over $δ*$.`,
      { height: 350 },
    ),
    question(),
  ],

  peaks: ({ claim, reason }) => [
    `The theatre’s staircase has a single peak, but that is luck. ${claim} Three other items show both traps.`,
    itemTable(`Here $b$ = ${whole.value.capacity} and $Φ$ = ${whole.value.phi}.`),
    figure(
      3,
      () =>
        `The steps are ${whole.value.step_profits}. A climber stops on the first, where a guess also comes true.`,
      { height: 350 },
    ),
    `${reason} So we have to compare the steps, but there is a way to skip many of them.`,
  ],

  window: ({ premise, claim, reason }) => [
    `Back in the theatre, ask where $δ*$ can lie at all. ${premise} ${claim}`,
    figure(
      2,
      () =>
        "The steepest and the flattest chain. Every other ends between them, in the yellow window.",
      { height: 360 },
    ),
    `${reason} Each end is thus the variance of one fill, with the items sorted by $σ^{2}/a$.`,
    working("variance-per-mean", { "window-end": 0 }, { "window-end": 1 }),
    `The reverse points ${whole.value.ruled_out} lie outside the window, and need no further look.`,
    question(),
  ],

  optimum: ({ claim, reason }) => {
    const { lower_end, inside, delta_l, best_fill } = whole.value;
    const [first, second] = [lower_end, ...inside].map((guess) => solved.value.guessFacts(guess));
    return [
      `We now have the whole search. ${claim}`,
      `${reason} With $n$ items there are at most $n^{2}$ candidates, and each costs a sort, so the time is $O(n^{3} log n)$. That a non-convex problem can be solved so fast is the paper’s main result.`,
      `The theatre has two candidates. At $δ_{L}$ = ${delta_l} we sort by ratio, and forget the order by $σ^{2}/a$ that gave us this number.`,
      working(priceAt(lower_end), { ratios: lower_end }),
      `The order is ${first?.order}, and we fill it.`,
      workingOf(3),
      `At the reverse point ${second?.delta} nothing needs sorting. Its pair swaps, and the order becomes ${second?.order}.`,
      workingOf(4),
      `That is the better fill. It takes ${best_fill}, and no packing earns more than $z_{NC}$ = **${whole.value.z_nc}**.`,
      figure(4, () => "Only the two steps that reach into the window were worked out.", {
        height: 280,
      }),
      "Often less is left to do. If the window holds no reverse point, $δ_{L}$ is the only candidate, and one sort and one fill give $z_{NC}$. That is always so when no curves cross. And if $Φ$ = 0, or no item has any variance, there is no margin at all: the ratios are $c/a$, and we have the greedy bound of the ordinary knapsack.",
      question(),
      folded(
        "What if $δ_{L}$ is 0, where the price would be infinite?",
        "That happens when items without variance can fill the knapsack. Use the order just above 0: by rising $σ^{2}/c$, and among equals by rising $a/c$.",
      ),
    ];
  },

  rounding: ({ claim, reason }) => {
    const { packing, packing_value, kept_share, bound } = whole.value;
    const best = solved.value.trialFacts({ picked: found.outcome.items, runs: 0 });
    return [
      `We still owe the theatre a list of whole operations. ${claim}`,
      `Why half? ${reason}`,
      figure(
        2,
        () =>
          `The best fill and its two roundings. The better is ${packing}, worth ${packing_value}.`,
        {
          height: 370,
        },
      ),
      `Here rounding keeps ${kept_share} of the bound, and misses the best packing, which is ${best.names}, worth ${best.worth}. But the bound tells us when to stop looking. The profits are whole numbers, so no packing earns more than $z_{NC}$ rounded down, which is ${Math.floor(bound)}. Whoever finds that packing knows that it is best, without trying the others.`,
      question(),
    ];
  },
};
