//! An instance, or any text, as a part of a link.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::page::link::{Problem, packed, unpacked};
use crate::wasm::convert::{Js, from_js, to_js};

#[wasm_bindgen(js_name = packProblem)]
pub fn pack_problem(problem: &Ts<Problem>) -> Result<String, JsError> {
    Ok(from_js(problem)?.into_link())
}

#[wasm_bindgen(js_name = unpackProblem)]
pub fn unpack_problem(packed: &str) -> Js<Problem> {
    let parse = |json: &str| from_js(&Ts::new_unchecked(js_sys::JSON::parse(json).ok()?)).ok();
    to_js(&Problem::from_link(packed, parse)?)
}

#[wasm_bindgen(js_name = packText)]
pub fn pack_text(text: &str) -> String {
    packed(text)
}

#[wasm_bindgen(js_name = unpackText)]
pub fn unpack_text(link: &str, place: &str) -> Result<String, JsError> {
    Ok(unpacked(link, place)?)
}
