// What every symbol on the site means. A key is a letter, or a letter with its scripts.

/** The symbol as markup, and its meaning as markup. In the order in which the lesson names them. */
export const GLOSSARY: Record<string, [symbol: string, meaning: string]> = {
  c: ["$c$", "An item’s **profit**."],
  a: ["$a$", "An item’s **mean** weight."],
  σ2: ["$σ^{2}$", "The **variance** of an item’s weight."],
  σ: ["$σ$", "The **standard deviation** of an item’s weight: the root of its variance."],
  b: ["$b$", "The **capacity** of the knapsack."],
  n: ["$n$", "The number of items."],
  A: ["$A$", "The **total mean** of what is packed."],
  V: ["$V$", "The **total variance** of what is packed."],
  ρ: ["$ρ$", "The **probability** with which a packing must fit."],
  Φ: [
    "$Φ$",
    "The **safety multiplier**: how many standard deviations are kept free. It is a number, not the normal distribution function.",
  ],
  x: [
    "$x$",
    "The **share** taken of each item, from 0 to 1. $x(δ)$ is the greedy **fill** at $δ$.",
  ],
  θ: ["$θ$", "The share taken of the one **split item**, the first that does not fit whole."],
  A0: ["$A_{0}$", "The total mean of a fill’s whole items."],
  V0: ["$V_{0}$", "The total variance of a fill’s whole items."],
  C0: ["$C_{0}$", "The total profit of a fill’s whole items."],
  zNC: [
    "$z_{NC}$",
    "The **non-convex bound**: the best profit if shares are allowed. No packing earns more.",
  ],
  δ: ["$δ$", "A **guess** of the total variance that the knapsack will hold."],
  t: ["$t$", "The **price of variance** at the guess $δ$: $Φ/(2√{δ})$."],
  p: [
    "$p_{j}(δ)$",
    "Item $j$’s **ratio**: its profit per unit of risk-adjusted weight, $c/(a + tσ^{2})$.",
  ],
  j: ["$j$", "The number of an item."],
  i: ["$i$", "The number of another item."],
  O: ["$O$", "At most a constant times this, as the number of items grows."],
  τ: ["$τ(δ)$", "The greedy **order**: the items by falling ratio."],
  L: ["$L(δ)$", "The best profit **under the tangent** at $δ$. It is never above the fill’s."],
  "x*": ["$x*$", "The **best fill**, which earns $z_{NC}$."],
  "δ*": ["$δ*$", "The **right guess**: the variance of the best fill."],
  q: ["$q$", "A **reverse point**: a $δ$ at which two curves cross and their items swap places."],
  δL: ["$δ_{L}$", "The **window’s** left end: the least variance that a full knapsack can have."],
  δU: ["$δ_{U}$", "The **window’s** right end: the most variance that a full knapsack can have."],
  "Δ*": ["$Δ*$", "The **candidates**: $δ_{L}$ and the reverse points in the window."],
  Δ: [
    "$Δ$",
    "All guesses that give different orders: the reverse points, 0, and one just above 0.",
  ],
  ε: ["$ε$", "The accuracy of an approximation scheme. A smaller one takes longer."],
  zOPT: ["$z_{OPT}$", "The **optimum**: the profit of the best packing of whole items."],
  zC: [
    "$z_{C}$",
    "The **convex bound**, in which a share $x$ adds only $x^{2}σ^{2}$ to the variance.",
  ],
  zP: [
    "$z_{P}$",
    "The **polyhedral bound**, in which shares take the room of a blend of whole packings.",
  ],
};

/** The entry for a symbol as written. An item's number does not matter, so "σ32" is "σ2". */
export function entryOf(symbol: string): string | undefined {
  const isVariance = /^σ.*2$/.test(symbol);
  return [symbol, isVariance ? "σ2" : symbol.charAt(0)].find((key) => key in GLOSSARY);
}
