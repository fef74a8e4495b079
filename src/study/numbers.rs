//! A study's results unrounded, for programs rather than readers. Items count from 1.

use serde::Serialize;

use super::Study;
use crate::solve::paper;

#[derive(Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Numbers {
    z_nc: f64,
    z_nc_by_algorithm_1: f64,
    delta_l: f64,
    delta_u: f64,
    excluded: Vec<usize>,
    steps: Vec<Step>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Step {
    from: f64,
    pairs: Vec<[usize; 2]>,
    order: Vec<usize>,
    objective: f64,
    variance: f64,
}

impl Study {
    /// Lists every step, so it suits small instances only.
    pub fn numbers(&self) -> Numbers {
        let from_one = |items: &[usize]| items.iter().map(|item| item + 1).collect();
        let step = |stretch: crate::Stretch| Step {
            from: stretch.from,
            pairs: (self.sweep.reverse_point_at(stretch.from).iter())
                .flat_map(|point| point.pairs.iter().map(|(k, l)| [k + 1, l + 1]))
                .collect(),
            order: from_one(&stretch.order),
            objective: stretch.fill.profit,
            variance: stretch.fill.variance,
        };
        Numbers {
            z_nc: self.best.profit,
            z_nc_by_algorithm_1: paper::best_fill(&self.sweep, &mut ()).profit,
            delta_l: self.window.lower,
            delta_u: self.window.upper,
            excluded: from_one(self.sweep.excluded()),
            steps: self.sweep.stretches_from(0.0).map(step).collect(),
        }
    }
}
