//! What the page calls directly, between two frames.

mod canvas;
mod exercise;
mod figure;
mod problem;
mod study;

use wasm_bindgen::prelude::*;

use super::{Js, to_js};
use crate::text::Text;

/// Parses the page's own markup, so that it is set as the core's is.
#[wasm_bindgen]
pub fn typeset(markup: &str) -> Js<Text> {
    to_js(&Text::new(markup))
}
