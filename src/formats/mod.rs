//! Instances as text.

pub(crate) mod json;
#[cfg(feature = "page")]
pub(crate) mod link;
mod overrides;

pub use overrides::Overrides;
