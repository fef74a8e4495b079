//! The mathematics, and nothing else.

pub mod bounds;
pub mod comparators;
pub mod cover;
pub mod exact;
pub mod guarantee;
pub mod nonconvex;
pub mod simulation;
pub mod sweep;
