//! Instances as text.

pub(crate) mod csv;
pub(crate) mod json;
pub(crate) mod limit;
#[cfg(any(feature = "page", all(test, feature = "plot")))]
pub(crate) mod link;
mod overrides;

pub use overrides::{DecimalMark, FirstRow, Overrides, RiskKind, SpreadKind};
