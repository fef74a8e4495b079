//! The numbers that the lesson quotes, as markup, and the simulation behind one of them.

use serde::{Deserialize, Serialize};
use statrs::function::erf::erfc_inv;

use super::{Study, item_list, numerals};
use crate::model::conversion::normal_chance;
use crate::model::random::Random;
use crate::sweep::knapsack::Load;
use crate::text::{counted, listing, number};
use crate::tolerance::at_most;

const MOST_RUNS: u32 = 100_000;

/// A packing that the reader has chosen, and how often to try it.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Trial {
    pub picked: Vec<usize>,
    pub runs: u32,
}

#[derive(Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct TrialFacts {
    capacity: String,
    mean: String,
    margin: String,
    size: String,
    fits: bool,
    overflow_chance: String,
    runs: String,
    overflows: String,
    overflow_share: String,
}

#[derive(Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct SweepFacts {
    delta: String,
    phi: String,
    price: String,
    order: String,
    contents: String,
    profit: String,
    /// The item that adds least to g per unit of profit, with variance δ packed already.
    cheapest: String,
    crossings: String,
    step_profits: String,
    step_count: String,
    delta_l: String,
    delta_u: String,
    ruled_out: String,
    delta_star: String,
    z_nc: String,
    half: String,
    packing: String,
    packing_value: String,
}

impl Study {
    pub fn picked_load(&self, trial: &Trial) -> Load {
        let items = &self.sweep.knapsack.items;
        trial
            .picked
            .iter()
            .filter_map(|&item| items.get(item))
            .fold(Load::default(), |sum, &load| sum + load)
    }

    /// The chance that a load of independent normal weights exceeds the capacity.
    pub fn overflow_chance(&self, load: Load) -> f64 {
        let capacity = self.instance.capacity();
        if load.variance == 0.0 {
            return if at_most(load.mean, capacity) { 0.0 } else { 1.0 };
        }
        normal_chance((load.mean - capacity) / load.variance.sqrt())
    }

    /// Total weights, each item's drawn by itself. More runs extend the same seeded sequence.
    pub fn simulate(&self, trial: &Trial) -> Vec<f64> {
        let mut random = Random::new(1);
        let mut weight = |load: &Load| {
            let uniform = random.between(1, (1 << 52) - 1) as f64 / (1_u64 << 52) as f64;
            load.mean + (2.0 * load.variance).sqrt() * erfc_inv(2.0 * uniform)
        };
        let picked = || trial.picked.iter().filter_map(|&item| self.sweep.knapsack.items.get(item));
        (0..trial.runs.min(MOST_RUNS)).map(|_| picked().map(&mut weight).sum()).collect()
    }

    /// The room that an item takes on top of variance δ: exactly, or by the tangent at δ.
    pub fn added_margin(&self, item: usize, delta: f64, by_tangent: bool) -> f64 {
        let (knapsack, variance) = (&self.sweep.knapsack, self.sweep.knapsack.items[item].variance);
        if by_tangent {
            self.sweep.lines.price(delta) * variance
        } else {
            knapsack.phi * ((delta + variance).sqrt() - delta.sqrt())
        }
    }

    pub fn trial_facts(&self, trial: &Trial) -> TrialFacts {
        let (knapsack, load) = (&self.sweep.knapsack, self.picked_load(trial));
        let totals = self.simulate(trial);
        let overflows = totals.iter().filter(|&&total| total > knapsack.capacity).count();
        // The margin is quoted in a sum, so it gets as many decimals as the sum has.
        let size = number::among(knapsack.size(load), &[knapsack.capacity]);
        let decimals = size.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        TrialFacts {
            capacity: number::usual(knapsack.capacity),
            mean: number::usual(load.mean),
            margin: format!("{:.decimals$}", knapsack.margin(load)),
            size,
            fits: knapsack.fits(load),
            overflow_chance: number::probability(self.overflow_chance(load), load.variance == 0.0),
            runs: number::whole(totals.len() as u64),
            overflows: number::whole(overflows as u64),
            overflow_share: number::probability(
                overflows as f64 / totals.len().max(1) as f64,
                true,
            ),
        }
    }

    pub fn sweep_facts(&self, delta: f64) -> SweepFacts {
        let (moment, loads) = (self.at(delta), &self.sweep.knapsack.items);
        let stretches = self.stretches.as_deref().unwrap_or_default();
        let points: Vec<_> = stretches
            .iter()
            .filter_map(|stretch| self.sweep.reverse_point_at(stretch.from))
            .collect();
        let crossings = points.iter().map(|point| self.show_delta(point.delta));
        let outside = points.iter().filter(|point| !self.in_window(point.delta));
        let outside: Vec<String> = outside.map(|point| self.show_delta(point.delta)).collect();
        let mut profits: Vec<String> =
            stretches.iter().map(|stretch| self.show_profit(stretch.fill.profit)).collect();
        profits.dedup();
        let cost = |&item: &usize| {
            (loads[item].mean + self.added_margin(item, delta, false)) / loads[item].profit
        };
        let cheapest = self.items().iter().min_by(|one, other| cost(one).total_cmp(&cost(other)));
        SweepFacts {
            delta: self.show_delta(delta),
            phi: number::usual(self.instance.phi()),
            price: number::usual(self.sweep.lines.price(delta.max(f64::MIN_POSITIVE))),
            order: numerals(&moment.stretch.order, 12),
            contents: self.contents(&moment.stretch.fill),
            profit: self.show_profit(moment.stretch.fill.profit),
            cheapest: item_list(cheapest.map(std::slice::from_ref).unwrap_or_default()),
            crossings: if points.is_empty() {
                "none".into()
            } else {
                listing(&Vec::from_iter(crossings))
            },
            step_count: counted(profits.len() as u64, "step"),
            step_profits: listing(&profits),
            delta_l: self.show_delta(self.window.lower),
            delta_u: self.show_delta(self.window.upper),
            ruled_out: if outside.is_empty() { "none".into() } else { listing(&outside) },
            delta_star: self.show_delta(self.best.variance),
            z_nc: self.show_profit(self.best.profit),
            half: self.show_profit(self.best.profit / 2.0),
            packing: item_list(&self.solution.approximation.items),
            packing_value: self.show_profit(self.solution.approximation.value),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::examples::examples;

    #[test]
    fn the_simulation_confirms_the_overflow_chance() {
        let [example, ..] = examples();
        let (study, trial) =
            (Study::new(example.instance), Trial { picked: vec![0, 1], runs: 40_000 });
        // Mean 5 and variance 4 against 8: one and a half standard deviations.
        assert!((study.overflow_chance(study.picked_load(&trial)) - 0.066_807_2).abs() < 1e-7);
        let overflows = study.simulate(&trial).iter().filter(|&&total| total > 8.0).count();
        assert!((overflows as f64 / 40_000.0 - 0.0668).abs() < 0.004);
    }
}
