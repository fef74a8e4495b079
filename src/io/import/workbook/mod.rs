//! From the bytes of a workbook to the grid of one sheet.

mod choice;
mod format;
mod ods;
mod sheet;
mod xlsx;
mod xml;

pub use choice::{open, pick_sheet};
