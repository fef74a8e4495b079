//! The result panel, and the notes beside the editor's controls.

use serde::Serialize;

use super::{Study, item_list};
use crate::Risk;
use crate::model::conversion::normal_chance;
use crate::solve::paper;
use crate::text::{Text, counted, number};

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
        let candidates = self.stretches.is_some().then(|| paper::candidates(&self.sweep, &mut ()));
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
