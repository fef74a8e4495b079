//! What a user states: items, a capacity and a risk model.

#[cfg(feature = "plot")]
pub(crate) mod conversion;
#[cfg(any(feature = "page", feature = "worker", all(test, feature = "plot")))]
#[cfg_attr(not(feature = "page"), allow(dead_code))]
pub(crate) mod examples;
mod generator;
mod instance;
mod item;
mod quantity;
pub(crate) mod random;
mod risk;

pub use generator::{Family, generate};
pub use instance::Instance;
pub use item::Item;
pub(crate) use item::Spread;
pub(crate) use quantity::Quantity;
pub use risk::Risk;
