import { delta } from "../../../state/view";
import { guess, whole } from "../facts";
import type { Chapter, Step } from "../step";
import { papersExample } from "./examples";

const example2: Step = {
  name: "example-2",
  title: "The paper’s Example 2",
  claim:
    "Here is the whole method once more, on three items from Kim and Lee’s paper, with a capacity of our own. Answer each question before you go on.",
  recalls: ["reverse-point", "ratio", "share-squared"],
  instance: papersExample,
  beats: [
    {
      figure: "sweep",
      delta: 1,
      view: { curves_only: true, without_cursor: true, found: [], tried: [] },
      hidden: ["window", "objective"],
      say: () => "**New items.** First, which pairs cross, and where?",
      working: () => ["coefficients"],
    },
    {
      // The ribbon stays empty, since a later beat asks for an order.
      view: { curves_only: true, without_cursor: true, tried: [] },
      say: () => `The reverse points are **${whole.value.crossings}**. Next, the window?`,
      working: () => ["crossings"],
    },
    {
      hidden: ["objective"],
      say: () =>
        `The window is **[${whole.value.delta_l}, ${whole.value.delta_u}]**. What is the order at $δ_{L}$?`,
      working: () => [{ "window-end": 0 }, { "window-end": 1 }],
    },
    {
      delta: () => whole.peek().lower_end,
      view: () => ({ curves_only: true, tried: [whole.value.lower_end] }),
      say: () => `At $δ$ = ${guess.value.delta} the order is ${guess.value.order}. And its fill?`,
      working: () => [{ ratios: delta.value }],
    },
    {
      hidden: [],
      view: () => ({ tried: [whole.value.lower_end] }),
      pose: { emphasis: 1 },
      say: () => `The fill takes ${guess.value.contents}. Does another candidate beat it?`,
      working: () => [{ share: guess.value.order_items }, { profit: guess.value.order_items }],
    },
    {
      view: {},
      delta: () => whole.peek().inside[0] ?? whole.peek().lower_end,
      say: () =>
        `At $δ$ = ${guess.value.delta} the fill earns ${guess.value.profit}. The best is $z_{NC}$ = **${whole.value.z_nc}**. And the rounding?`,
      working: () => [{ fill: delta.value }],
    },
    {
      figure: "rounding",
      pose: { rounding: 1 },
      say: () => `Rounding takes ${whole.value.packing}, worth **${whole.value.packing_value}**.`,
      working: () => ["rounding"],
    },
  ],
};

const summary: Step = {
  name: "summary",
  title: "The method on one page",
  claim:
    "Find the most profitable items whose total mean $A$ and variance $V$ have $A + Φ√{V}$ ≤ $b$.",
  beats: [{ figure: "summary", say: () => "" }],
};

export const recap: Chapter = { title: "Recap", steps: [example2, summary] };
