//! What a user states: items, a capacity and a risk model.

#[cfg(any(feature = "page", all(test, feature = "plot")))]
pub(crate) mod examples;
mod generator;
mod instance;
mod item;
pub(crate) mod normal;
mod quantity;
pub(crate) mod random;
mod risk;

#[cfg(any(feature = "page", feature = "worker", all(test, feature = "plot")))]
pub(crate) use generator::example_1;
pub use generator::{Family, generate};
pub use instance::Instance;
pub use item::Item;
pub(crate) use item::Spread;
#[cfg(any(feature = "import", feature = "page"))]
pub(crate) use quantity::Quantity;
pub use risk::Risk;
