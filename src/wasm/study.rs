//! A solved instance, as the page holds it.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::{Js, from_js, to_js};
use crate::Overrides;
use crate::figure::sweep::StepCache;
use crate::formats::json::InstanceFile;
use crate::study::results::Results;
use crate::study::sentence::Reading;
use crate::study::table::Table;
use crate::study::{Numbers, Study};

#[wasm_bindgen(js_name = Study)]
pub struct SolvedInstance {
    pub(super) study: Study,
    pub(super) steps: StepCache,
}

#[wasm_bindgen(js_class = Study)]
impl SolvedInstance {
    #[wasm_bindgen(constructor)]
    pub fn new(instance: &Ts<InstanceFile>) -> Result<Self, JsError> {
        let instance = from_js(instance)?.into_instance(&Overrides::default())?;
        Ok(Self { study: Study::new(instance), steps: StepCache::default() })
    }

    pub fn results(&self) -> Js<Results> {
        to_js(&self.study.results())
    }

    pub fn reading(&self, delta: f64) -> Js<Reading> {
        to_js(&self.study.reading(delta))
    }

    pub fn table(&self, delta: f64) -> Js<Table> {
        to_js(&self.study.table(delta))
    }

    pub fn numbers(&self) -> Js<Numbers> {
        to_js(&self.study.numbers())
    }
}
