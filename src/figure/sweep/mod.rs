//! The main figure: curves, orders, objective and knapsack, along one axis of δ.

mod axis;
mod curves;
mod delta_axis;
mod frame;
mod knapsack;
mod layout;
mod objective;
mod pointer;
mod reverse_points;
mod ribbon;
mod steps;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use serde::Deserialize;
use tsify::Tsify;

pub use axis::Axis;
pub use frame::Frame;
pub use layout::Layout;
pub use pointer::{Reshape, Target};
pub use steps::StepCache;

use super::Scene;
use super::theme::{Color, faded};
use crate::study::{Moment, Study};
use steps::Steps;

/// What the reader has chosen to see.
#[derive(Debug, Clone, Default, Deserialize, Tsify)]
pub struct SweepView {
    pub delta: f64,
    pub axis: Axis,
    /// Without one, the axes fit the interesting part.
    pub frame: Option<Frame>,
    /// The objective's range during a drag. It is kept for as long as the steps stay inside.
    pub held_profits: Option<[f64; 2]>,
    /// Items to light up.
    pub lit: Vec<usize>,
    /// A reverse point to name.
    pub pointed: Option<f64>,
}

/// What every part of the figure draws from.
struct Figure<'a> {
    study: &'a Study,
    view: &'a SweepView,
    moment: Moment,
    steps: Rc<Steps>,
    layout: Layout,
}

pub fn draw(scene: &mut Scene, study: &Study, view: &SweepView, cache: &StepCache) -> Layout {
    let frame = view.frame.filter(|frame| frame.suits(view.axis));
    let frame = frame.unwrap_or_else(|| Frame::fitting(study, view.axis, None));
    let steps = cache.steps(study, view.axis, frame.x, scene.size().width);
    let layout = Layout::new(scene, study, view, frame, steps.profit_range(view.held_profits));
    let mut figure = Figure { study, view, moment: study.at(view.delta), steps, layout };

    // Back to front. Labels that must appear are placed before those that may give way.
    figure.window(scene);
    figure.delta_axis(scene);
    figure.titles(scene);
    figure.ribbon_cells(scene);
    figure.drop_lines(scene);
    figure.cursor_line(scene);
    figure.curves(scene);
    figure.reverse_points(scene);
    figure.cursor_dots(scene);
    figure.ribbon_orders(scene);
    figure.objective(scene);
    figure.knapsack(scene);
    figure.pointed_note(scene);
    figure.layout
}

impl Figure<'_> {
    /// `color`, faded if other items are lit and this one is not.
    fn lighting(&self, item: usize, color: Color) -> Color {
        let lit = &self.view.lit;
        let others_lit = lit.iter().any(|lit| self.study.items().binary_search(lit).is_ok());
        if others_lit && !lit.contains(&item) { faded(color, 0.28) } else { color }
    }
}
