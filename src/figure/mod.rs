//! Figures. Each is laid out once, as a [`Drawing`] in CSS pixels, and then painted on any
//! plotters backend.

pub mod bar;
pub mod export;
pub mod illustration;
pub mod paint;
pub mod plot;
pub mod scale;
pub mod scene;
pub mod sweep;
pub mod theme;
pub mod typeset;

use serde::Deserialize;

pub use scene::{Drawing, Scene, Stroke};
pub use typeset::{Align, Label};

use crate::study::Study;
use illustration::Illustration;
use sweep::{StepCache, SweepView};

/// Any one figure, as an export names it.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Picture {
    Sweep(SweepView),
    Illustration(Illustration),
}

impl Picture {
    pub fn draw(&self, scene: &mut Scene, study: &Study) {
        match self {
            Self::Sweep(view) => drop(sweep::draw(scene, study, view, &StepCache::default())),
            Self::Illustration(illustration) => drop(illustration.draw(scene, study)),
        }
    }
}
