//! Instances as text.

pub(crate) mod json;
#[cfg(feature = "web")]
pub(crate) mod link;
mod overrides;

pub use overrides::Overrides;
