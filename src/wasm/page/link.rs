//! Any text as a part of a link.

use wasm_bindgen::prelude::*;

use crate::page::link::{packed, unpacked};

#[wasm_bindgen(js_name = packText)]
pub fn pack_text(text: &str) -> String {
    packed(text)
}

#[wasm_bindgen(js_name = unpackText)]
pub fn unpack_text(link: &str, place: &str) -> Result<String, JsError> {
    Ok(unpacked(link, place)?)
}
