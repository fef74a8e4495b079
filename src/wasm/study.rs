//! A solved instance, as the page holds it.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::{Js, from_js, to_js};
use crate::Overrides;
use crate::figure::sweep::{Pin, StepCache};
use crate::formats::json::InstanceFile;
use crate::study::facts::{SweepFacts, Trial, TrialFacts};
use crate::study::results::Results;
use crate::study::sentence::Reading;
use crate::study::table::Table;
use crate::study::trace::TraceStep;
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

    pub fn reading(&self, delta: f64, with_profit: bool) -> Js<Reading> {
        to_js(&self.study.reading(delta, with_profit))
    }

    pub fn pin(&self) -> Js<Pin> {
        to_js(&Pin::of(&self.study))
    }

    pub fn trace(&self) -> Result<Vec<Ts<TraceStep>>, JsError> {
        self.study.trace().iter().map(to_js).collect()
    }

    #[wasm_bindgen(js_name = trialFacts)]
    pub fn trial_facts(&self, trial: &Ts<Trial>) -> Js<TrialFacts> {
        to_js(&self.study.trial_facts(&from_js(trial)?))
    }

    #[wasm_bindgen(js_name = sweepFacts)]
    pub fn sweep_facts(&self, delta: f64) -> Js<SweepFacts> {
        to_js(&self.study.sweep_facts(delta))
    }

    pub fn table(&self, delta: f64) -> Js<Table> {
        to_js(&self.study.table(delta))
    }

    pub fn numbers(&self) -> Js<Numbers> {
        to_js(&self.study.numbers())
    }
}
