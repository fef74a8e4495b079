//! A packing that the reader has chosen, tried on simulated days.

use serde::Deserialize;

use crate::model::normal::score_of_tail;
use crate::model::random::Random;
use crate::plot::solved::Solved;
use crate::solver::sweep::knapsack::Load;

const MOST_RUNS: u32 = 100_000;

/// A packing that the reader has chosen, and how often to try it.
#[derive(Debug, Clone, Default, Deserialize, tsify::Tsify)]
pub struct Trial {
    pub picked: Vec<usize>,
    pub runs: u32,
}

pub fn picked_load(solved: &Solved, trial: &Trial) -> Load {
    let items = &solved.sweep.knapsack.items;
    trial
        .picked
        .iter()
        .filter_map(|&item| items.get(item))
        .fold(Load::default(), |sum, &load| sum + load)
}

/// Total weights, each item's drawn by itself. More runs extend the same seeded sequence.
pub fn simulate(solved: &Solved, trial: &Trial) -> Vec<f64> {
    let mut random = Random::new(1);
    let mut weight = |load: &Load| {
        let uniform = random.between(1, (1 << 52) - 1) as f64 / (1_u64 << 52) as f64;
        load.mean + load.variance.sqrt() * score_of_tail(uniform)
    };
    let picked = || trial.picked.iter().filter_map(|&item| solved.sweep.knapsack.items.get(item));
    (0..trial.runs.min(MOST_RUNS)).map(|_| picked().map(&mut weight).sum()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::examples;
    use crate::page::chance::overflow_chance;

    #[test]
    fn the_simulation_confirms_the_overflow_chance() {
        let (solved, trial) =
            (Solved::new(examples::example_2()), Trial { picked: vec![0, 1], runs: 40_000 });
        // Mean 5 and variance 4 against 8: one and a half standard deviations.
        assert!(
            (overflow_chance(&solved, picked_load(&solved, &trial)) - 0.066_807_2).abs() < 1e-7
        );
        let overflows = simulate(&solved, &trial).iter().filter(|&&total| total > 8.0).count();
        assert!((overflows as f64 / 40_000.0 - 0.0668).abs() < 0.004);
    }
}
