//! Instances as text.

pub(crate) mod csv;
pub(crate) mod json;
pub(crate) mod limit;
#[cfg(feature = "page")]
pub(crate) mod link;
mod overrides;

pub use overrides::{DecimalMark, FirstRow, Overrides, RiskKind, SpreadKind};
