//! The bindings: the only code that knows a browser. They make two wasm files, so that what the
//! worker does need not weigh on the first load.

#[cfg(feature = "page")]
mod page;
#[cfg(feature = "worker")]
mod worker;

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

type Js<T> = Result<Ts<T>, JsError>;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

fn to_js<T: Tsify + Serialize>(value: &T) -> Js<T> {
    Ok(Ts::new_unchecked(serde_wasm_bindgen::to_value(value)?))
}

fn from_js<T: Tsify + DeserializeOwned>(value: &Ts<T>) -> Result<T, JsError> {
    Ok(serde_wasm_bindgen::from_value(value.js_value())?)
}
