//! The other two relaxations and the optimum, beside z_NC.

use serde::Serialize;

use super::Study;
use crate::exact::outcome::Outcome;
use crate::text::number;
use crate::{convex_bound, polyhedral_bound};

/// As markup.
#[derive(Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct BoundFacts {
    z_nc: String,
    z_p: String,
    z_c: String,
}

impl Study {
    /// z_P and z_C. Rounding in their searches may not put them below a bound that they exceed.
    pub fn looser_bounds(&self) -> [f64; 2] {
        *self.looser_bounds.get_or_init(|| {
            let z_p = polyhedral_bound(&self.instance).value.max(self.best.profit);
            [z_p, convex_bound(&self.instance).value.max(z_p)]
        })
    }

    pub fn bound_facts(&self) -> BoundFacts {
        let [z_p, z_c] = self.looser_bounds();
        let [z_nc, z_p, z_c] = number::together([self.best.profit, z_p, z_c]);
        BoundFacts { z_nc, z_p, z_c }
    }

    /// z_OPT, or the range that an unfinished search leaves for it.
    pub fn show_outcome(&self, outcome: &Outcome) -> String {
        let others = [&self.notable_profits[..], &[outcome.value, outcome.bound]].concat();
        let [value, bound] = [outcome.value, outcome.bound].map(|end| number::among(end, &others));
        if outcome.optimal { value } else { format!("{value} to {bound}") }
    }
}
