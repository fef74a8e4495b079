import { solved } from "../../../state/problem";
import { delta } from "../../../state/view";
import { MOST_RUNS, MoreDays, PackedSlider } from "../controls";
import { guess, picked, plan, trial, whole } from "../facts";
import type { Chapter, Step, Worked } from "../step";

const totalsAndHeadroom = (): Worked[] => [{ totals: picked.value }, { headroom: picked.value }];

const weights: Step = {
  name: "weights",
  title: "Weights are random",
  claim:
    "An operating theatre is open for $b$ hours. Each operation, or **item**, earns a profit $c$ and takes a random time, its **weight**, with mean $a$ and variance $σ^{2}$. Weights are independent and normal. A **packing** is a choice of whole items for the day.",
  reason:
    "A sum of independent normal weights is normal too. Its mean $A$ is the sum of the means, and its variance $V$ is the sum of the variances.",
  picked: [0, 1, 2],
  beats: [
    {
      figure: "distribution",
      say: () =>
        `The ticked operations take **${plan.value.mean}** hours on average, and we have $b$ = **${whole.value.capacity}**. Is that a good **packing**?`,
    },
    {
      pose: { bell: 1 },
      say: () =>
        `Days vary. With total mean $A$ and total variance $V$, this packing overruns with probability **${plan.value.overflow_chance}**.`,
      working: totalsAndHeadroom,
    },
  ],
  task: {
    prompt: "Tick two operations that overrun on fewer than 1 % of days.",
    isMet: () => picked.value.length === 2 && plan.value.overflow < 0.01,
    why: [
      "Why is the pair with the least variance not the safest?",
      "The risk depends on the hours to spare, counted in standard deviations. A smaller mean can make up for a larger variance.",
    ],
  },
};

const simulate: Step = {
  name: "simulate",
  title: "Try it many times",
  claim:
    "The curve is only a forecast. To check it, draw a time for each operation at random, add them up, and repeat.",
  reason: "The fraction of days that overrun tends to the area of the tail.",
  picked: [1, 2],
  beats: [
    {
      figure: "distribution",
      pose: { bell: 1 },
      say: () =>
        `Book ${plan.value.names}. The curve says that ${plan.value.overflow_chance} of days overrun. Will simulated days agree?`,
      working: totalsAndHeadroom,
    },
    {
      pose: { runs: 200 },
      say: () =>
        `Of ${plan.value.runs} days, **${plan.value.overflows}** overran: ${plan.value.overflow_share}. The curve predicts ${plan.value.overflow_chance}.`,
      working: totalsAndHeadroom,
    },
  ],
  task: {
    prompt: "Simulate more days, until the bars settle onto the curve.",
    Controls: MoreDays,
    isMet: () => trial.value.runs >= MOST_RUNS,
  },
};

const margin: Step = {
  name: "margin",
  title: "Keep a safety margin",
  claim:
    "To finish in time with probability $ρ$, keep a number $Φ$ of standard deviations free. A packing **fits** if $A$ plus that **margin** is at most $b$. The **chance-constrained knapsack problem** asks for the most profitable packing that fits. We leave out any item that does not fit even alone.",
  reason:
    "$Φ$ is the normal quantile of $ρ$: with that probability, a normal total stays below its mean plus $Φ$ standard deviations. It is 0 at 50 %, the least we allow. Beware: Kim and Lee, like many books, use $Φ$ for the distribution function, and write our number as $Φ^{−1}(ρ)$.",
  picked: [1, 2],
  beats: [
    {
      figure: "distribution",
      pose: { bell: 1 },
      say: () =>
        `To be on time with probability $ρ$ = ${whole.value.rho}, keep $Φ$ = **${whole.value.phi}** standard deviations free. Does this packing?`,
      working: () => [{ rule: "fits" }],
    },
    {
      pose: { margin: 1 },
      say: () =>
        "The **margin** $Φ√{V}$ goes on top. Here $Φ$ is a number, not the normal distribution function.",
      working: () => [{ rule: "fits" }, { totals: picked.value }],
    },
    {
      say: () =>
        `It ${plan.value.fits ? "**fits**" : "does **not fit**"}. To find the best packing that ${plan.value.fits ? "fits" : "does"} is the **chance-constrained knapsack problem**.`,
      working: () => [{ rule: "fits" }, { "fit-test": picked.value }],
    },
  ],
  task: {
    prompt: "Tick the most profitable packing that fits.",
    isMet: () => plan.value.fits && plan.value.profit >= Math.floor(whole.value.bound),
    why: [
      "Why not just try every packing?",
      "Each further item doubles their number: 50 items give over a million billion. We want a quick way to a good packing, and a bound on how much better any other can be.",
    ],
  },
};

const pooling: Step = {
  name: "pooling",
  title: "Risks pool: variance gets cheaper",
  asks: { heading: "Ranking the items", answeredAt: 2 },
  premise:
    "In an ordinary knapsack we would rank the items by profit per weight. Here the **room** that an item takes is its mean plus what it adds to the margin.",
  claim: "That depends on the variance $V$ packed already, so **no fixed ranking is right**.",
  reason:
    "Independent delays partly cancel, so the margin grows only like $√{V}$. The more variance is packed, the flatter that curve, and the less one more risky item adds.",
  recalls: ["fits"],
  beats: [
    {
      figure: "pooling",
      delta: 0,
      say: () =>
        `With variance ${guess.value.delta} packed, ${guess.value.first_in_ranking} earns most for the room it takes. Is it always the best choice?`,
      working: () => [{ rule: "added-margin" }],
    },
    {
      delta: 6,
      say: () =>
        `With variance ${guess.value.delta} packed, ${guess.value.first_in_ranking} earns most per room. The best item depends on its company.`,
      working: () => [{ room: delta.value }],
    },
  ],
  task: {
    prompt: "Raise $V$ until the item that was best in an empty knapsack is the worst.",
    Controls: PackedSlider,
    isMet: () => guess.value.ranking.at(-1) === solved.value.guessFacts(0).ranking[0],
    why: [
      "How can the best item become the worst?",
      "Its strength is its low variance. Once the margin is nearly flat, variance costs little, and only profit per mean counts.",
    ],
  },
};

export const problem: Chapter = {
  title: "The problem",
  steps: [weights, simulate, margin, pooling],
};
