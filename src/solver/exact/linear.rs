//! The ordinary knapsack that a secant of √V gives, and its fractional optimum.

use super::incumbent::{Halt, Incumbent, ROUNDING};
use crate::solver::sweep::knapsack::{Load, Total};
use crate::tolerance::TOLERANCE;

/// An item of an ordinary knapsack.
#[derive(Debug, Clone, Copy)]
pub struct LinearItem {
    /// Its index in the instance.
    pub index: usize,
    pub profit: f64,
    pub weight: f64,
    /// Weight divided by profit, by which greedy ranks the items. [`LinearKnapsack::fill`] sets it.
    pub cost: f64,
}

#[derive(Debug, Clone)]
pub struct LinearKnapsack {
    pub items: Vec<LinearItem>,
    pub capacity: f64,
}

/// A greedy fill of a [`LinearKnapsack`].
#[derive(Debug, Clone, Copy)]
pub struct Greedy {
    /// The number of items taken whole. The fill has moved them to the front of the list.
    pub taken: usize,
    /// Their profit.
    pub profit: f64,
    /// The capacity that they leave.
    pub room: f64,
    /// The fraction of the break item that fills the room, or 0 if all items are taken.
    pub share: f64,
    /// The break item's profit per weight, or 0 if all items are taken.
    pub price: f64,
}

impl Greedy {
    /// The fractional optimum.
    pub fn bound(&self) -> f64 {
        self.profit + self.room * self.price
    }
}

impl LinearKnapsack {
    /// The knapsack with the secant (V + low·high) / (low + high) in place of √V. For an sd from
    /// `low` to `high` the secant is at most √V, so every fitting packing with such an sd fits here
    /// too.
    pub fn under_secant(incumbent: &mut Incumbent, [low, high]: [f64; 2]) -> Result<Self, Halt> {
        let knapsack = incumbent.knapsack;
        let slope = if high > 0.0 { knapsack.phi / (low + high) } else { 0.0 };
        // The true test lets a packing exceed the capacity by the tolerance. This one allows a
        // little less, so that no rounding error can admit a packing that the true test refuses.
        // Only the secant's error can, and splitting the range cures that.
        let capacity = knapsack.capacity * (1.0 + TOLERANCE - ROUNDING) - slope * low * high;
        let capacity = (capacity - knapsack.base.mean - slope * knapsack.base.variance).max(0.0);
        let mut items = Vec::with_capacity(knapsack.included.len());
        for &item in &knapsack.included {
            incumbent.count_work(1)?;
            let load = knapsack.items[item];
            let weight = load.mean + slope * load.variance;
            if weight <= capacity {
                items.push(LinearItem {
                    index: item,
                    profit: incumbent.in_units(load.profit),
                    weight,
                    cost: 0.0,
                });
            }
        }
        Ok(Self { items, capacity })
    }

    /// The greedy fill after subtracting `multiplier` from each item's profit. It splits the items
    /// at their median cost again and again instead of sorting them, which takes linear time.
    pub fn fill(&mut self, multiplier: f64, incumbent: &mut Incumbent) -> Result<Greedy, Halt> {
        let mut useful = 0;
        for place in 0..self.items.len() {
            incumbent.count_work(1)?;
            let item = &mut self.items[place];
            if item.profit > multiplier {
                item.cost = item.weight / (item.profit - multiplier);
                self.items.swap(place, useful);
                useful += 1;
            }
        }
        let add = |total: Total, item: &LinearItem| {
            total.plus(Load { profit: item.profit - multiplier, mean: item.weight, variance: 0.0 })
        };
        let mut packed = Total::default();
        let (mut taken, mut end) = (0, useful);
        while taken < end {
            let undecided = &mut self.items[taken..end];
            incumbent.count_work(undecided.len())?;
            let half = undecided.len() / 2;
            undecided.select_nth_unstable_by_key(half, |item| item.cost.to_bits());
            let more = undecided[..=half].iter().fold(packed, add);
            if more.load.mean <= self.capacity {
                (packed, taken) = (more, taken + half + 1);
            } else {
                end = taken + half;
            }
        }
        let room = self.capacity - packed.load.mean;
        let (share, price) = (self.items[..useful].get(taken))
            .map_or((0.0, 0.0), |next| (room / next.weight, next.cost.recip()));
        Ok(Greedy { taken, profit: packed.load.profit, room, share, price })
    }
}
