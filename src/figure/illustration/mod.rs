//! The figures beside the main one.

mod bounds;
mod chart;
mod distribution;
mod plane;
mod regions;
mod rounding;
mod shortcut;
mod tangent;

use serde::{Deserialize, Serialize};

use super::Scene;
use super::plot::Plot;
use crate::exact::outcome::Outcome;
use crate::study::Study;
use crate::study::facts::Trial;
use chart::Chart;

#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Illustration {
    /// The total weight of a packing, against the capacity.
    Distribution {
        trial: Trial,
        with_margin: bool,
    },
    /// The margin Φ√V, and what each item adds to it at V = δ: exactly, or by the tangent.
    Margin {
        delta: f64,
        by_tangent: bool,
    },
    /// The items as points. `held` keeps the axes of an earlier drawing.
    Plane {
        delta: f64,
        lit: Vec<usize>,
        held: Option<Plot>,
    },
    /// The optimum of the relaxation, and its two roundings.
    Rounding,
    /// The variance of the fill against the guess δ.
    Shortcut {
        delta: f64,
    },
    /// The bounds and the packings on a number line. The exact search may have no outcome yet.
    NumberLine {
        outcome: Option<Outcome>,
    },
    Packings {
        outcome: Option<Outcome>,
    },
    Regions {
        pair: [usize; 2],
        zoomed: bool,
    },
    Chart(Chart),
}

/// What the pointer needs to know about a drawn illustration.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Sketch {
    pub plot: Option<Plot>,
    pub handles: Vec<Handle>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Handle {
    pub item: usize,
    pub x: f64,
    pub y: f64,
}

impl From<Plot> for Sketch {
    fn from(plot: Plot) -> Self {
        Self { plot: Some(plot), handles: Vec::new() }
    }
}

impl Illustration {
    pub fn draw(&self, scene: &mut Scene, study: &Study) -> Sketch {
        match self {
            Self::Margin { delta, by_tangent } => {
                return tangent::draw(scene, study, *delta, *by_tangent).into();
            }
            Self::Plane { delta, lit, held } => {
                return plane::draw(scene, study, *delta, lit, *held);
            }
            Self::Shortcut { delta } => return shortcut::draw(scene, study, *delta).into(),
            // The pointer does nothing on the rest.
            Self::Distribution { trial, with_margin } => {
                distribution::draw(scene, study, trial, *with_margin)
            }
            Self::Rounding => rounding::draw(scene, study),
            Self::NumberLine { outcome } => bounds::number_line(scene, study, outcome.as_ref()),
            Self::Packings { outcome } => bounds::packings(scene, study, outcome.as_ref()),
            Self::Regions { pair, zoomed } => regions::draw(scene, study, *pair, *zoomed),
            Self::Chart(chart) => chart::draw(scene, chart),
        }
        Sketch::default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::export::StandardFonts;
    use crate::figure::theme::Shade;
    use crate::model::examples::examples;

    #[test]
    fn every_illustration_is_tidy() {
        let trial = |picked: &[usize]| Trial { picked: picked.into(), runs: 500 };
        for example in examples() {
            let study = Study::new(example.instance);
            let delta = study.best.variance;
            let outcome = Some(crate::solve_exact(&study.instance, |_| true).into());
            let illustrations = [
                Illustration::Distribution { trial: trial(&[]), with_margin: true },
                Illustration::Distribution { trial: trial(&[0, 1]), with_margin: true },
                Illustration::Margin { delta: 0.0, by_tangent: true },
                Illustration::Margin { delta, by_tangent: false },
                Illustration::Plane { delta, lit: vec![1], held: None },
                Illustration::Rounding,
                Illustration::NumberLine { outcome: outcome.clone() },
                Illustration::Packings { outcome },
                Illustration::Regions { pair: [0, 1], zoomed: false },
                Illustration::Regions { pair: [1, 0], zoomed: true },
                Illustration::Shortcut { delta },
            ];
            for illustration in illustrations {
                for size in [(900.0, 560.0), (358.0, 440.0)] {
                    let mut scene = Scene::new(size.into(), Shade::Light.theme(), &StandardFonts);
                    illustration.draw(&mut scene, &study);
                    scene.drawing.assert_tidy(&format!(
                        "{:?}, {illustration:?}, {size:?}",
                        study.instance.name()
                    ));
                }
            }
        }
    }
}
