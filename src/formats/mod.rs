//! Instances as text.

pub(crate) mod json;
mod overrides;

pub use overrides::Overrides;
