//! Thresholds guessed from a sample, which fix most of a large instance in one pass.

use super::threshold::{Band, Threshold, cost};
use super::undecided::{Entry, Undecided};
use crate::solver::sweep::knapsack::{Knapsack, Load, Total};

impl Band {
    /// A band in which the critical item's cost probably stays between the two prices. Each load of
    /// the `sample` is scaled up to stand for the items that were passed over. `None` if there is
    /// none, or a price is infinite.
    pub fn guess(knapsack: &Knapsack, sample: &[Load], prices: [f64; 2]) -> Option<Self> {
        if sample.is_empty() || !prices.iter().all(|price| price.is_finite()) {
            return None;
        }
        let entries = sample.iter().map(|&load| Entry { cost: 0.0, load }).collect();
        let mut undecided = Undecided { knapsack, packed: knapsack.empty(), entries };
        let [one, other] = prices.map(|price| undecided.fill(price).place);
        // In a sample of m items, the critical item's rank is off by about √m. The band allows
        // three times that.
        let error = 3 * sample.len().isqrt();
        let (early, late) =
            (one.min(other).saturating_sub(error), (one.max(other) + error).min(sample.len() - 1));

        let quantile = |place: usize, of: &dyn Fn(Load) -> f64| {
            let mut values: Vec<u64> = sample.iter().map(|&load| of(load).to_bits()).collect();
            f64::from_bits(*values.select_nth_unstable(place).1)
        };
        let threshold_at = |place| {
            Threshold::through(
                prices,
                prices.map(|price| quantile(place, &|load| cost(load, price))),
            )
        };
        let (floor, ceiling) = (threshold_at(early), threshold_at(late));
        let floor = floor.times(quantile(early, &|load| floor.bracket(load).0));
        let ceiling = ceiling.times(quantile(late, &|load| ceiling.bracket(load).1));
        Some(Self { floor, ceiling })
    }

    /// Whether the critical item's cost really stays in this band, given the `core` that the band
    /// left. It stays above the floor if the items that are below the floor at some price fit
    /// together. It stays below the ceiling if the items that are below the ceiling at every price
    /// do not.
    pub fn holds(&self, core: &Knapsack) -> bool {
        let Self { floor, ceiling } = self;
        let fit_together = |chosen: &dyn Fn(Load) -> bool| {
            let loads = core.items.iter().copied().filter(|&load| chosen(load));
            core.fits(loads.fold(core.empty(), Total::plus).load)
        };
        fit_together(&|load| floor.bracket(load).0 < 1.0)
            && !fit_together(&|load| ceiling.bracket(load).1 <= 1.0)
    }
}
