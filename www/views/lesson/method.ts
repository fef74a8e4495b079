// The method on one page, for the lesson's last step and for the article.

import type { Rule } from "../../wasm/revpoint";

type Point = [words: string, rule?: Rule];

export const METHOD: Record<string, Point[]> = {
  "To solve it by hand": [
    [
      "**Reverse points.** Item 2 passes item 1 if it has more $σ^{2}/c$ and less $a/c$, at",
      "reverse-point",
    ],
    [
      "**Window.** Fill, as in 4, by rising and by falling $σ^{2}/a$. The two variances are $δ_{L}$ and $δ_{U}$.",
    ],
    [
      "**Orders.** At $δ_{L}$, sort by falling ratio. At each $q$ in the window in turn, swap its pair.",
      "ratio",
    ],
    [
      "**Fill** each order. The items that fit whole total $A_{0}$ and $V_{0}$. The share $θ$ of the next, $j$, is the smaller solution of",
      "share-squared",
    ],
    ["**Bound.** The best fill earns $z_{NC}$. Its variance is $δ*$."],
    ["**Round.** Drop its split item, or take that alone. The better earns at least $z_{NC}/2$."],
  ],
  "Why it is right": [
    [
      "**Shares give a bound.** A share $x$ adds $xc$, $xa$ and $xσ^{2}$. No packing beats the best shares, at $z_{NC}$.",
    ],
    [
      "**Fact 1: under the tangent, sort.** With the price $t = Φ/(2√{δ})$, greedy earns the most, $L(δ)$, subject to",
      "under-tangent",
    ],
    ["**Fact 2: go on to the curve.** The fill still fits, so", "below-bound"],
    [
      "**Fact 3: the right guess loses nothing.** The best shares end on the tangent at their own variance $δ*$, so",
      "right-guess",
    ],
    [
      "So the best fill earns $z_{NC}$. Its chain ends on the curve, so $δ*$ lies in the window. For $n$ items, $n^{2}$ sorts are enough.",
    ],
  ],
};
