//! Instances and results as text.

#[cfg(any(feature = "page", feature = "worker"))]
pub mod browser;
pub mod csv;
#[cfg(feature = "import")]
pub mod import;
pub mod json;
pub mod limit;
#[doc(hidden)]
pub mod number;
pub mod overrides;
mod packing_csv;
#[doc(hidden)]
pub mod report;
