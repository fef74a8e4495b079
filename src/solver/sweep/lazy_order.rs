//! The greedy order for a caller that may need only its start.

use super::knapsack::Knapsack;
use super::lines::{Line, Lines};
use crate::tolerance::TOLERANCE;

/// Costs further apart than this factor are clearly not tied.
const CLEARLY_APART: f64 = 1.0 + 1000.0 * TOLERANCE;

impl Knapsack {
    /// These included `items` as in [`Lines::order_from`], for the price of one plain sort.
    ///
    /// Building [`Lines`] takes several sorts, which only the paper's tie rule needs. So it is done
    /// for each run of nearly tied items, when that run is reached.
    pub fn lazy_order(&self, items: &[usize], delta: f64) -> impl Iterator<Item = usize> + use<'_> {
        let cost = |line: Line| match delta {
            _ if self.phi == 0.0 => line.intercept,
            // Just above δ = 0, variance outweighs any mean.
            0.0 => line.slope,
            _ => line.at(self.phi / (2.0 * delta.sqrt())),
        };
        let mut costs: Vec<(f64, usize)> =
            items.iter().map(|&item| (cost(Line::of(self.items[item])), item)).collect();
        costs.sort_unstable_by_key(|entry| entry.0.to_bits());
        let mut costs = costs.into_iter().peekable();
        let runs = std::iter::from_fn(move || {
            let (mut last, first) = costs.next()?;
            let mut run = vec![first];
            while let Some((cost, item)) = costs.next_if(|next| next.0 <= last * CLEARLY_APART) {
                last = cost;
                run.push(item);
            }
            run.sort_unstable();
            Some(run)
        });
        runs.flat_map(move |run| self.order_among(run, delta))
    }

    /// These included `items`, which must be ascending, as in [`Lines::order_from`].
    pub fn order_among(
        &self,
        items: Vec<usize>,
        delta: f64,
    ) -> impl Iterator<Item = usize> + use<> {
        let alone = self.with(items.iter().map(|&item| self.items[item]).collect(), self.base);
        Lines::new(&alone).order_from(delta).into_iter().map(move |place| items[place])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::random::Random;
    use crate::solver::sweep::knapsack::Load;

    #[test]
    fn it_is_the_greedy_order_on_ties_and_zeros_too() {
        let mut random = Random::new(1);
        for phi in [0.0, 2.0].repeat(50) {
            let mut tenths = |least| random.between(least, 6) as f64 / 10.0;
            let item = |_| Load { profit: tenths(1), mean: tenths(0), variance: tenths(0) };
            let knapsack = Knapsack::of((0..40).map(item).collect(), Load::default(), 9.0, phi);
            let lines = Lines::new(&knapsack);
            for delta in [0.0, 0.25, 1.0, 2.0, 4.0] {
                let lazy = Vec::from_iter(knapsack.lazy_order(&knapsack.included, delta));
                assert_eq!(lazy, lines.order_from(delta));
            }
        }
    }
}
