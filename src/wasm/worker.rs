//! Work that may take long, and so runs in a worker.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Js, from_js, to_js};
use crate::formats::json::InstanceFile;
use crate::formats::limit::check_page_size;
use crate::{Import, Overrides};

#[derive(Serialize, Tsify)]
pub struct Opened {
    understood: Import,
    instance: Option<InstanceFile>,
}

#[wasm_bindgen]
pub fn read(bytes: &[u8], overrides: &Ts<Overrides>) -> Js<Opened> {
    let understood = crate::read(bytes, &from_js(overrides)?)?;
    check_page_size(understood.items.unwrap_or(0))?;
    to_js(&Opened { instance: understood.instance.as_ref().map(InstanceFile::from), understood })
}
