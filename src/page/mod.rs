//! What only the web page needs: its words, its further figures, its links and its exercises.

pub mod analysis;
mod chance;
#[cfg(test)]
mod degenerate;
mod drawing;
pub mod examples;
pub mod exercises;
pub mod formula;
pub mod illustrations;
pub mod lesson;
pub mod level_profits;
pub mod link;
pub mod narration;
mod narrowing;
mod neighbours;
pub mod new_item;
mod number;
pub mod picture;
mod pin;
pub mod pointer;
mod restating;
pub mod results;
pub mod steps_csv;
pub mod trace;
pub mod working;
