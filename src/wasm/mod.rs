//! The bindings that the page calls: the only code that knows a browser.

mod canvas;
mod exercise;
mod figure;
mod problem;
mod study;

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::text::Text;

type Js<T> = Result<Ts<T>, JsError>;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// Parses the page's own markup, so that it is set as the core's is.
#[wasm_bindgen]
pub fn typeset(markup: &str) -> Js<Text> {
    to_js(&Text::new(markup))
}

fn to_js<T: Tsify + Serialize>(value: &T) -> Js<T> {
    Ok(Ts::new_unchecked(serde_wasm_bindgen::to_value(value)?))
}

fn from_js<T: Tsify + DeserializeOwned>(value: &Ts<T>) -> Result<T, JsError> {
    Ok(serde_wasm_bindgen::from_value(value.js_value())?)
}
