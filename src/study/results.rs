//! The result panel, and the notes beside the editor's controls.

use serde::Serialize;

use super::{Study, item_list};
use crate::Risk;
use crate::model::conversion::normal_chance;
use crate::text::{Text, counted, number};
use crate::tolerance::nearly_equal;

#[derive(Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Results {
    z_nc: Text,
    delta_star: Text,
    /// δ* as a number, where the cursor rests until it is moved.
    best_delta: f64,
    window: Text,
    /// Δ*, if it is short enough to list.
    candidates: Option<Text>,
    packing: Text,
    packing_value: Text,
    pruning: Text,
    excluded: Vec<Exclusion>,
    risk_note: Text,
    /// The risk level in each model, for switching between them.
    restated_risks: Vec<Risk>,
    /// A round capacity in which all items fit: the end of the slider.
    ample_capacity: f64,
}

#[derive(Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Exclusion {
    item: usize,
    reason: Text,
}

impl Study {
    pub fn results(&self) -> Results {
        let packing = &self.solution.approximation;
        let [lower, upper] = [self.window.lower, self.window.upper].map(|end| self.show_delta(end));
        let candidates = self.candidates();
        let knapsack = &self.sweep.knapsack;
        let everything = knapsack.size(knapsack.total(&Vec::from_iter(0..knapsack.items.len())));
        Results {
            z_nc: self.show_profit(self.best.profit).into(),
            delta_star: self.show_delta(self.best.variance).into(),
            best_delta: self.best.variance,

            window: format!("[{lower}, {upper}]").into(),
            candidates: candidates.as_deref().and_then(|all| self.candidate_list(all)),
            packing: item_list(&packing.items).into(),
            packing_value: self.show_profit(packing.value).into(),
            pruning: self.pruning(candidates.map(|all| all.len())).into(),
            excluded: self.sweep.excluded().iter().map(|&item| self.exclusion(item)).collect(),
            risk_note: self.risk_note().into(),
            restated_risks: self.instance.risk().restated().into(),
            ample_capacity: number::rounded(1.15 * everything, 2).clamp(1e-20, 1e24),
        }
    }

    /// Δ* from a short list of steps. Algorithm 1 would test every pair even when few cross.
    fn candidates(&self) -> Option<Vec<f64>> {
        let starts = self.stretches.as_ref()?.iter().map(|stretch| stretch.from);
        let inside = starts.filter(|&q| self.in_window(q) && !nearly_equal(q, self.window.lower));
        Some([self.window.lower].into_iter().chain(inside).collect())
    }

    fn candidate_list(&self, candidates: &[f64]) -> Option<Text> {
        let shown: Vec<String> = candidates.iter().map(|&q| self.show_candidate(q)).collect();
        (shown.len() <= 8).then(|| shown.join(", ").into())
    }

    fn pruning(&self, candidates: Option<usize>) -> String {
        if self.items().is_empty() {
            return "There is nothing to order.".into();
        }
        if self.pairs == 0 {
            let certain = self.instance.phi() == 0.0 || self.window.upper == 0.0;
            let cause = if certain {
                "Without risk this is an ordinary knapsack"
            } else {
                "No curves cross"
            };
            return format!("{cause}: there are no reverse points, and one order is enough.");
        }
        let (Some(stretches), Some(candidates)) = (&self.stretches, candidates) else {
            let (all, inside) = (number::whole(self.pairs), number::whole(self.pairs_in_window));
            return format!("{all} pairs of curves cross, {inside} of them inside the window.");
        };
        let points = &stretches[1..];
        let inside = points.iter().filter(|stretch| self.in_window(stretch.from)).count();
        format!(
            "{}, {} inside the window: {} {} enough to try.",
            counted(points.len() as u64, "reverse point"),
            if inside == 0 { "none".into() } else { inside.to_string() },
            counted(candidates as u64, "order"),
            if candidates == 1 { "is" } else { "are" },
        )
    }

    fn exclusion(&self, item: usize) -> Exclusion {
        let knapsack = &self.sweep.knapsack;
        let sizes = [knapsack.size(knapsack.items[item]), knapsack.capacity];
        let [size, capacity] = sizes.map(|size| number::among(size, &sizes));
        let reason =
            format!("Left out: alone it needs {size}, more than $b$\u{a0}=\u{a0}{capacity}.");
        Exclusion { item, reason: reason.into() }
    }

    fn risk_note(&self) -> String {
        let phi = number::usual(self.instance.phi());
        match self.instance.risk() {
            Risk::Multiplier { phi } => {
                let chance = number::probability(normal_chance(phi), false);
                format!("For normal weights that demands $ρ$ = {chance}.")
            }
            _ => format!("The least chance of fitting. It sets $Φ$ = {phi}."),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::examples::examples;
    use crate::solve::paper;
    use crate::{Instance, Item};

    #[test]
    fn the_listed_candidates_are_those_of_algorithm_1() {
        for study in examples().map(|example| Study::new(example.instance)) {
            let show =
                |all: Vec<f64>| Vec::from_iter(all.into_iter().map(|q| study.show_candidate(q)));
            assert_eq!(
                show(study.candidates().unwrap()),
                show(paper::candidates(&study.sweep, &mut ()))
            );
        }
    }

    #[test]
    fn a_large_bound_does_not_read_as_the_whole_number_below_it() {
        let instance = crate::generate(crate::Family::InverselyCorrelated, 1000, 1, 0.9).unwrap();
        assert_eq!(Study::new(instance).results().z_nc.characters(), "26\u{202f}774.4");
    }

    #[test]
    fn a_hundred_million_pairs_at_one_point_are_counted_not_listed() {
        let kinds = [Item::new(1.0, 2.0, 3.0), Item::new(1.0, 3.0, 1.0)];
        let items = kinds.iter().cycle().take(20_000).cloned().collect();
        let study = Study::new(Instance::new(items, 8.0, Risk::Multiplier { phi: 2.0 }).unwrap());
        let point = study.at(4.0).reverse_point.clone().unwrap();
        assert_eq!((point.count, point.pairs.len()), (100_000_000, 1000));
    }
}
