//! Exercises.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::study::exercise::{Answer, Exercise, Mark, Worksheet};
use crate::wasm::{Js, from_js, to_js};

#[wasm_bindgen]
pub fn worksheet(seed: u32) -> Js<Worksheet> {
    to_js(&Exercise::new(seed).worksheet())
}

#[wasm_bindgen]
pub fn mark(seed: u32, answer: &Ts<Answer>) -> Js<Mark> {
    to_js(&Exercise::new(seed).mark(&from_js(answer)?))
}
