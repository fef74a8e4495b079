//! Bounds from the number of items, which is whole in a packing but not in the fractional optimum.
//!
//! If greedy takes k items and a part, a packing has at most k or at least k + 1. Each of these
//! two cardinality constraints is relaxed with a Lagrange multiplier, and gives a bound.

use super::incumbent::{Halt, Incumbent};
use super::limits::MOST_FILLS;
use super::linear::{Greedy, LinearKnapsack};
use super::states::Change;

/// A Lagrangian bound on the packings that meet one of the two constraints, relative to the greedy
/// packing.
#[derive(Debug, Clone, Copy)]
pub struct CardinalityBound {
    price: f64,
    multiplier: f64,
    /// The most by which such a packing's profit exceeds that of the greedy packing.
    pub bound: f64,
    /// Adding this to a state's [`Self::gain`] gives the same bound for the packings that the state
    /// can still become. It falls as items are decided.
    pub remaining_gain: f64,
}

impl CardinalityBound {
    /// The profit of a change, less the price of its weight and the multiplier times its count.
    pub fn gain(&self, change: Change) -> f64 {
        change.profit - self.price * change.weight - self.multiplier * f64::from(change.count)
    }
}

/// The bound at one multiplier, and its slope in the multiplier.
#[derive(Debug, Clone, Copy)]
struct Trial {
    multiplier: f64,
    price: f64,
    bound: f64,
    slope: f64,
}

/// The bounds that may still beat the incumbent. Their `remaining_gain` counts no flip yet: the
/// caller adds the positive gain of each item that is still undecided.
pub fn bounds(
    linear: &LinearKnapsack,
    greedy: &Greedy,
    incumbent: &mut Incumbent,
) -> Result<Vec<CardinalityBound>, Halt> {
    let mut scratch = linear.clone();
    let mut bounds = Vec::new();
    for extra in [0.0, 1.0] {
        let Trial { multiplier, price, bound, .. } =
            best_trial(&mut scratch, greedy, extra, incumbent)?;
        if bound >= incumbent.target() {
            let remaining_gain = price * greedy.room + multiplier * extra;
            bounds.push(CardinalityBound {
                price,
                multiplier,
                bound: bound - greedy.profit,
                remaining_gain,
            });
        }
    }
    Ok(bounds)
}

/// The lowest bound found for at most k items (`extra` = 0), or at least k + 1 (`extra` = 1).
///
/// The bound is convex and piecewise linear in the multiplier. The multiplier moves away from 0
/// until the slope turns, and then to where the tangents at the two ends meet.
fn best_trial(
    linear: &mut LinearKnapsack,
    greedy: &Greedy,
    extra: f64,
    incumbent: &mut Incumbent,
) -> Result<Trial, Halt> {
    let count = greedy.taken as f64 + extra;
    let direction = 1.0 - 2.0 * extra;
    let highest_profit = linear.items.iter().map(|item| item.profit).fold(0.0, f64::max);
    let slope = extra - greedy.share;
    let mut near = Trial { multiplier: 0.0, price: greedy.price, bound: greedy.bound(), slope };
    let (mut far, mut best) = (None::<Trial>, near);
    for _ in 0..MOST_FILLS {
        // The multiplier more than doubles each time. If no packing meets the constraint, the slope
        // never turns, and these long strides soon bring the bound below the target.
        let outwards = 2.0 * near.multiplier + direction * highest_profit;
        let multiplier = far.map_or(outwards, |far| {
            let drop = near.bound - far.bound + far.slope * (far.multiplier - near.multiplier);
            near.multiplier + drop / (far.slope - near.slope)
        });
        let inside = (multiplier - near.multiplier) * direction > 0.0
            && far.is_none_or(|far| (far.multiplier - multiplier) * direction > 0.0);
        if best.bound < incumbent.target() || near.slope == 0.0 || !inside {
            break;
        }
        let fill = linear.fill(multiplier, incumbent)?;
        // With a very negative multiplier the bound is a small difference of two large terms. Their
        // rounding error is added, so that the bound stays valid.
        let rounding = 4.0 * f64::EPSILON * multiplier.abs() * count;
        let bound = fill.bound() + multiplier * count + rounding;
        let slope = count - fill.taken as f64 - fill.share;
        let trial = Trial { multiplier, price: fill.price, bound, slope };
        if bound < best.bound {
            best = trial;
        }
        if slope * direction <= 0.0 {
            near = trial;
        } else {
            far = Some(trial);
        }
    }
    Ok(best)
}
