//! Getting, checking and sharing instances.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::io::browser::MOST_PAGE_ITEMS;
use crate::io::json::InstanceFile;
use crate::io::number;
use crate::model::{Instance, Quantity};
use crate::page::examples;
use crate::page::link::{Problem, Recipe};
use crate::plot::text::Text;
use crate::wasm::convert::{Js, from_js, to_js};

#[derive(Serialize, Tsify)]
pub struct Example {
    instance: InstanceFile,
    note: Text,
}

#[wasm_bindgen]
pub fn examples() -> Result<Vec<Ts<Example>>, JsError> {
    let convert = |(instance, note): (Instance, &str)| {
        to_js(&Example { instance: (&instance).into(), note: Text::new(note) })
    };
    examples::examples().into_iter().map(convert).collect()
}

#[wasm_bindgen]
pub fn generated(recipe: &Ts<Recipe>) -> Js<Problem> {
    let recipe = from_js(recipe)?;
    to_js(&Problem { instance: (&recipe.instance()?).into(), recipe: Some(recipe) })
}

#[wasm_bindgen(js_name = mostItems)]
pub fn most_items() -> usize {
    MOST_PAGE_ITEMS
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum NumberKind {
    Number,
    Count,
    Probability,
    Share,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Parsed {
    Value(f64),
    Fault(String),
}

/// Reads a typed number by the rules for files and flags.
#[wasm_bindgen(js_name = parseNumber)]
pub fn parse_number(text: &str, kind: &Ts<NumberKind>) -> Js<Parsed> {
    let parsed = match from_js(kind)? {
        NumberKind::Number => number::parse_number(text),
        NumberKind::Count => number::parse_count(text),
        NumberKind::Probability => number::parse_probability(text),
        NumberKind::Share => number::parse_share(text),
    };
    to_js(&parsed.map_or_else(Parsed::Fault, Parsed::Value))
}

/// What is wrong with a value, such as "must be more than 0".
#[wasm_bindgen]
pub fn fault(quantity: &Ts<Quantity>, value: f64) -> Result<Option<String>, JsError> {
    Ok(from_js(quantity)?.fault(value))
}
