//! Work that may take long, and so runs in a worker.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Js, from_js, to_js};
use crate::exact::outcome::Outcome;
use crate::experiment::{Design, Measured};
use crate::formats::json::InstanceFile;
use crate::formats::limit::check_page_size;
use crate::model::examples::example_1;
use crate::report::Report;
use crate::{
    Exact, Family, Import, Instance, Method, Overrides, Risk, convex_bound, polyhedral_bound,
    solve, solve_exact,
};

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

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn milliseconds() -> f64;
}

fn clock() -> f64 {
    milliseconds() / 1000.0
}

fn search(instance: &Instance, seconds: f64) -> Exact {
    let deadline = clock() + seconds;
    solve_exact(instance, |_| clock() < deadline)
}

/// The three bounds, and what a search found for the optimum.
#[derive(Serialize, Tsify)]
pub struct Comparison {
    z_nc: f64,
    z_p: f64,
    z_c: f64,
    best: f64,
    optimal: bool,
}

/// An instance that stays in the worker through several calls.
#[wasm_bindgen]
pub struct Subject(Instance);

#[wasm_bindgen]
impl Subject {
    #[wasm_bindgen(constructor)]
    pub fn new(instance: &Ts<InstanceFile>) -> Result<Self, JsError> {
        Ok(Self(from_js(instance)?.into_instance(&Overrides::default())?))
    }

    #[wasm_bindgen(js_name = example1)]
    pub fn example_1(items: usize) -> Self {
        Self(example_1(items))
    }

    pub fn search(&self, seconds: f64) -> Js<Outcome> {
        to_js(&Outcome::from(search(&self.0, seconds)))
    }

    /// With `rho`, at that level of the instance's own model, or else of normal weights.
    pub fn compare(&self, rho: Option<f64>, seconds: f64) -> Js<Comparison> {
        let risk: Risk = Overrides { rho, ..Overrides::default() }
            .risk(Some(self.0.risk()))
            .unwrap_or(self.0.risk());
        let instance = Instance::new(self.0.items().into(), self.0.capacity(), risk)?;
        let Outcome { value: best, optimal, .. } = search(&instance, seconds).into();
        let (z_p, z_c) = (polyhedral_bound(&instance).value, convex_bound(&instance).value);
        to_js(&Comparison { z_nc: solve(&instance, Method::Fast).z_nc, z_p, z_c, best, optimal })
    }
}

#[derive(Serialize, Tsify)]
pub struct StudyProgress {
    done: f64,
    row: Option<Measured>,
}

#[wasm_bindgen]
pub fn experiment(
    design: &Ts<Design>,
    #[wasm_bindgen(unchecked_param_type = "(progress: StudyProgress) => void")]
    report: &js_sys::Function,
) -> Result<(), JsError> {
    let tell = |done, row| {
        if let Ok(progress) = to_js(&StudyProgress { done, row }) {
            drop(report.call1(&JsValue::NULL, &progress.into()));
        }
    };
    Ok(from_js(design)?.run(&clock, tell)?)
}

/// The first instance of one of the study's rows.
#[wasm_bindgen(js_name = experimentInstance)]
pub fn experiment_instance(
    design: &Ts<Design>,
    family: &Ts<Family>,
    items: usize,
) -> Js<InstanceFile> {
    to_js(&InstanceFile::from(&from_js(design)?.instance(from_js(family)?, items, 1)?))
}

/// The npm package's `solve`. JSON in and out, so that it reads, refuses and answers exactly as
/// the command does.
#[wasm_bindgen(js_name = solveJson)]
pub fn solve_json(
    instance: &str,
    by_paper: bool,
    bounds: bool,
    exact_seconds: Option<f64>,
) -> Result<String, JsError> {
    let instance = &Instance::from_json(instance, &Overrides::default())?;
    let method = if by_paper { Method::Paper } else { Method::Fast };
    let exact = exact_seconds.map(|seconds| move || search(instance, seconds));
    Ok(Report::new(instance, method, bounds, exact, &clock).to_json())
}
