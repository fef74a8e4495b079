//! What a search found, as the worker hands it to the page.

use serde::{Deserialize, Serialize};

use super::Exact;

#[derive(Debug, Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Outcome {
    pub value: f64,
    pub items: Vec<usize>,
    pub bound: f64,
    pub optimal: bool,
}

impl From<Exact> for Outcome {
    fn from(Exact { packing, bound, optimal }: Exact) -> Self {
        Self { value: packing.value, items: packing.items, bound, optimal }
    }
}
