//! The bound z_NC, and the packing rounded from it.

mod core;
pub(crate) mod covering;
mod dispersions;
mod filter;
pub(crate) mod fixing;
pub(crate) mod paper;
pub(crate) mod rounding;

pub use rounding::Packing;

use self::core::Core;
use crate::model::Instance;
use crate::solver::sweep::knapsack::{Knapsack, Load, Role};
use crate::solver::sweep::{Fill, Sweep};

/// How to find z_NC. Both methods are exact.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// A few greedy fills, each of which rules out a whole range of δ.
    #[default]
    Fast,
    /// The paper's Algorithm 1: a sort at every reverse point in the window, O(n³ log n).
    Paper,
}

/// The optimum of the non-convex relaxation, and the packing rounded from it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Solution {
    /// The bound z_NC: no packing that fits is worth more.
    pub z_nc: f64,
    /// An optimal x*, one share for each item of the instance. At most one is fractional.
    pub x: Vec<f64>,
    /// The variance δ* of x*.
    pub delta_star: f64,
    /// The result of the paper's Algorithm 2, worth at least z_NC / 2.
    pub approximation: Packing,
    /// The items that cannot fit alone, and were left out.
    pub excluded: Vec<usize>,
    /// The other items that were left out: their profit is 0 or less, so packing them gains
    /// nothing.
    pub unprofitable: Vec<usize>,
}

/// Solves the non-convex relaxation and rounds its solution.
pub fn solve(instance: &Instance, method: Method) -> Solution {
    match method {
        Method::Fast => Solution::by_core(instance).unwrap_or_else(|| {
            let knapsack = Knapsack::new(instance);
            Solution::new(&knapsack, &covering::best_fill(&knapsack))
        }),
        Method::Paper => {
            let sweep = Sweep::new(instance);
            Solution::new(&sweep.knapsack, &paper::best_fill(&sweep, &mut ()))
        }
    }
}

impl Solution {
    pub(crate) fn new(knapsack: &Knapsack, best: &Fill) -> Self {
        Self {
            z_nc: best.profit,
            x: shares(best, knapsack.items.len()),
            delta_star: best.variance,
            approximation: rounding::round(knapsack, best),
            excluded: knapsack.excluded.clone(),
            unprofitable: knapsack.unprofitable.clone(),
        }
    }

    /// Solves a large instance without copying all its items. `None` if no [`Core`] is found.
    fn by_core(instance: &Instance) -> Option<Self> {
        let frame = Knapsack::of(Vec::new(), Load::default(), instance.capacity(), instance.phi());
        let (count, load) = (instance.items().len(), |item| Load::from(&instance.items()[item]));
        let has_role = |item: usize, role| frame.role(load(item)) == role;
        let included = |item| has_role(item, Role::Included).then(|| (item, load(item)));
        let core = Core::by_sampling(&frame, count, included)?;
        let left_out = count - core.included;
        let [excluded, unprofitable] = [Role::Excluded, Role::Unprofitable]
            .map(|role| (0..count).filter(|&item| has_role(item, role)).take(left_out).collect());
        let fill = covering::best_fill(&core.knapsack);
        let (best, value) = core.expand(fill);
        let x = shares(&best, count);
        let dropped = Packing { value, items: rounding::ascending(best.whole, count) };
        Some(Self {
            z_nc: best.profit,
            x,
            delta_star: best.variance,
            approximation: rounding::better_of(dropped, best.fractional, &frame, load),
            excluded,
            unprofitable,
        })
    }
}

fn shares(fill: &Fill, count: usize) -> Vec<f64> {
    let mut x = vec![0.0; count];
    for (item, share) in fill.whole.iter().map(|&item| (item, 1.0)).chain(fill.fractional) {
        x[item] = share;
    }
    x
}
