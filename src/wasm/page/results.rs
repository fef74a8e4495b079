//! Bounds and packings, in words.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::solved::SolvedInstance;
use crate::io::browser::{LiftedCover, Outcome, Sample};
use crate::page::results::bounds::{BoundFacts, bound_facts, show_outcome};
use crate::page::results::cover::{self, CoverWords};
use crate::page::results::item_list::{self, ListedItem};
use crate::page::results::packing::Selection;
use crate::page::results::race::{Race, RaceWords};
use crate::page::results::study::{Study, StudyHeadlines};
use crate::page::results::{charts, check, pair};
use crate::plot::text::Text;
use crate::solver::simulation::{Simulation, WeightModel};
use crate::wasm::convert::{Js, from_js, to_js};

#[wasm_bindgen]
impl SolvedInstance {
    #[wasm_bindgen(js_name = boundFacts)]
    pub fn bound_facts(&self) -> Js<BoundFacts> {
        to_js(&bound_facts(&self.0.solved, self.0.looser_bounds()))
    }

    #[wasm_bindgen(js_name = showOutcome)]
    pub fn show_outcome(&self, outcome: &Ts<Outcome>) -> Result<String, JsError> {
        Ok(show_outcome(&self.0.solved, &from_js(outcome)?))
    }

    #[wasm_bindgen(js_name = regionsHeadline)]
    pub fn regions_headline(&self, first: usize, second: usize) -> Js<Text> {
        sentence(pair::headline(&self.0.solved, [first, second]))
    }

    #[wasm_bindgen(js_name = coverWords)]
    pub fn cover_words(&self, cover: Option<Ts<LiftedCover>>) -> Js<CoverWords> {
        let cover = cover.as_ref().map(from_js).transpose()?;
        to_js(&cover::words(&self.0.solved, cover.as_ref()))
    }

    #[wasm_bindgen(js_name = raceWords)]
    pub fn race_words(&self, race: &Ts<Race>) -> Js<RaceWords> {
        to_js(&from_js(race)?.words(&self.0.solved))
    }

    #[wasm_bindgen(js_name = packingHeadline)]
    pub fn packing_headline(&self, selection: &Ts<Selection>) -> Js<Text> {
        sentence(from_js(selection)?.headline(&self.0.solved))
    }

    #[wasm_bindgen(js_name = whyNot)]
    pub fn why_not(
        &self,
        selection: &Ts<Selection>,
        item: usize,
        forced: Option<Ts<Outcome>>,
    ) -> Js<Text> {
        let forced = forced.as_ref().map(from_js).transpose()?;
        sentence(from_js(selection)?.why_not(&self.0.solved, item, forced.as_ref()))
    }

    #[wasm_bindgen(js_name = checkHeadline)]
    pub fn check_headline(
        &self,
        selection: &Ts<Selection>,
        model: &Ts<WeightModel>,
        simulation: &Ts<Simulation>,
        found_at: Option<f64>,
    ) -> Js<Text> {
        let (selection, simulation) = (from_js(selection)?, from_js(simulation)?);
        sentence(check::headline(
            &self.0.solved,
            &selection,
            from_js(model)?,
            &simulation,
            found_at,
        ))
    }

    #[wasm_bindgen(js_name = safeOffer)]
    pub fn safe_offer(
        &self,
        selection: &Ts<Selection>,
        simulation: Option<Ts<Simulation>>,
    ) -> Js<Text> {
        let selection = from_js(selection)?;
        let simulation = simulation.as_ref().map(from_js).transpose()?;
        sentence(check::offer(&self.0.solved, &selection, simulation.as_ref()))
    }

    #[wasm_bindgen(js_name = packingCsv)]
    pub fn packing_csv(&self, items: &[usize]) -> Result<String, JsError> {
        Ok(self.0.solved.instance.packing_csv(items)?)
    }

    #[wasm_bindgen(js_name = listedItem)]
    pub fn listed_item(&self, item: usize) -> Js<ListedItem> {
        to_js(&item_list::listed(&self.0.solved, item))
    }

    pub fn names(&self, items: &[usize]) -> String {
        item_list::names(&self.0.solved, items)
    }
}

fn sentence(markup: String) -> Js<Text> {
    to_js(&Text::from(markup))
}

fn samples_from_js(samples: Vec<Ts<Sample>>) -> Result<Vec<Sample>, JsError> {
    samples.iter().map(from_js).collect()
}

#[wasm_bindgen(js_name = growthHeadline)]
pub fn growth_headline(samples: Vec<Ts<Sample>>) -> Js<Text> {
    sentence(charts::growth_headline(&samples_from_js(samples)?))
}

#[wasm_bindgen(js_name = safetyHeadline)]
pub fn safety_headline(samples: Vec<Ts<Sample>>) -> Js<Text> {
    sentence(charts::safety_headline(&samples_from_js(samples)?))
}

#[wasm_bindgen(js_name = studyHeadlines)]
pub fn study_headlines(study: &Ts<Study>) -> Js<StudyHeadlines> {
    to_js(&from_js(study)?.headlines())
}
