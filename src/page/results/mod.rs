//! The numbers and sentences of the views that compare bounds and packings.

pub mod bounds;
mod chances;
pub mod charts;
pub mod check;
pub mod cover;
pub mod item_list;
pub mod packing;
pub mod pair;
pub mod race;
pub mod study;
