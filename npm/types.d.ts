/** An item has a variance or a standard deviation, not both. */
export type Item = { name?: string; profit: number; mean: number } & (
  | { variance: number; sd?: never }
  | { sd: number; variance?: never }
);

export type Risk =
  | { model: "normal"; rho: number }
  | { model: "distribution-free"; rho: number }
  | { model: "multiplier"; phi: number };

/** An instance file, version 1. */
export interface Instance {
  version: 1;
  name?: string;
  capacity: number;
  risk: Risk;
  items: readonly Item[];
}

export interface Options {
  /** Both are exact. "paper" is Algorithm 1, and slow beyond a few thousand items. */
  method?: "fast" | "paper";
  /** Also computes `z_p` and `z_c`. */
  bounds?: boolean;
  /** Also searches for the best packing. */
  exact?: boolean;
  /** Seconds after which that search gives up. 60 by default. */
  timeLimit?: number;
}

/** Items count from 1. */
export interface Packing {
  value: number;
  items: number[];
}

/** The same object as `revpoint solve --json` prints. */
export interface Solution {
  /** The non-convex bound, its solution, and that solution's variance. */
  z_nc: number;
  x: number[];
  delta_star: number;
  /** The window. */
  delta_l: number;
  delta_u: number;
  crossing_pairs: number;
  crossing_pairs_in_window: number;
  /** Worth at least half of `z_nc`. */
  approximation: Packing;
  /** Items that cannot fit alone. */
  excluded: number[];
  z_p?: number;
  z_c?: number;
  exact?: Packing & { bound: number; optimal: boolean };
  seconds: { z_nc: number; z_p?: number; z_c?: number; exact?: number };
}

/**
 * Solves the relaxation of a chance-constrained knapsack, on the calling thread.
 * @throws An error that names the place and the cause, if the instance is not valid.
 */
export function solve(instance: Instance, options?: Options): Solution;
