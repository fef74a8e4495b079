//! A solved instance, as the page holds it.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::figure::Sheet;
use crate::exact::outcome::Outcome;
use crate::figure::sweep::{Pin, StepCache, SweepView};
use crate::figure::{Picture, export};
use crate::formats::json::InstanceFile;
use crate::study::bounds::BoundFacts;
use crate::study::facts::{SweepFacts, Trial, TrialFacts};
use crate::study::results::Results;
use crate::study::sentence::Reading;
use crate::study::table::Table;
use crate::study::trace::TraceStep;
use crate::study::{Numbers, Study};
use crate::wasm::{Js, from_js, to_js};
use crate::{Instance, Overrides, Risk};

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

    /// The same items under another capacity or risk, which spares passing them in again.
    pub fn resettled(&self, capacity: f64, risk: &Ts<Risk>) -> Result<Self, JsError> {
        let instance = &self.study.instance;
        let mut next = Instance::new(instance.items().into(), capacity, from_js(risk)?)?;
        if let Some(name) = instance.name() {
            next = next.named(name);
        }
        Ok(Self { study: Study::new(next), steps: StepCache::default() })
    }

    #[wasm_bindgen(js_name = boundFacts)]
    pub fn bound_facts(&self) -> Js<BoundFacts> {
        to_js(&self.study.bound_facts())
    }

    #[wasm_bindgen(js_name = showOutcome)]
    pub fn show_outcome(&self, outcome: &Ts<Outcome>) -> Result<String, JsError> {
        Ok(self.study.show_outcome(&from_js(outcome)?))
    }

    pub fn json(&self) -> String {
        self.study.instance.to_json()
    }

    pub fn csv(&self) -> String {
        self.study.instance.to_csv()
    }

    #[wasm_bindgen(js_name = stepsCsv)]
    pub fn steps_csv(&self, delta: f64) -> String {
        self.study.steps_csv(delta)
    }

    pub fn tex(&self, view: &Ts<SweepView>) -> Result<String, JsError> {
        Ok(export::tex(&self.study, &from_js(view)?))
    }

    pub fn svg(&self, sheet: &Ts<Sheet>, picture: &Ts<Picture>) -> Result<String, JsError> {
        let Sheet { width, height, shade, .. } = from_js(sheet)?;
        Ok(export::svg(&self.study, &from_js(picture)?, (width, height).into(), shade))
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
