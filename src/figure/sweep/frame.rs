//! Which part of the curves is on show.

use serde::{Deserialize, Serialize};

use super::Axis;
use crate::figure::scale::{extremes, is_drawable, padded};
use crate::study::Study;

/// Ranges in the axis's own coordinates.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Frame {
    pub x: [f64; 2],
    pub y: [f64; 2],
}

impl Frame {
    /// Whether it can be drawn. A frame may come from a link, so it can be anything.
    pub fn suits(&self, axis: Axis) -> bool {
        let allowed = if axis == Axis::Log { -300.0..=300.0 } else { 0.0..=1e300 };
        let deltas = axis.deltas(self.x);
        is_drawable(self.x)
            && is_drawable(self.y)
            && self.x.iter().all(|end| allowed.contains(end))
            && deltas[1] > deltas[0] * (1.0 + 1e-9)
    }

    /// The window, the reverse points near enough to leave it readable, and `also`.
    pub fn fitting(study: &Study, axis: Axis, also: Option<f64>) -> Self {
        let points = study.stretches.iter().flatten().skip(1).map(|stretch| stretch.from);
        let window = [study.window.lower, study.best.variance, study.window.upper];
        let positive = window.into_iter().filter(|&delta| delta > 0.0);
        let [low, high] =
            extremes(positive).or(extremes(points.clone().take(1))).unwrap_or([1.0; 2]);
        let reach = match axis {
            Axis::Linear => 0.0..=3.0 * high,
            Axis::Log => low / 1e3..=high * 1e3,
            Axis::Straight => low / 9.0..=f64::INFINITY,
        };
        let mut notable: Vec<f64> = points.filter(|delta| reach.contains(delta)).collect();
        notable.extend([low, high].into_iter().chain(also.filter(|&delta| delta > 0.0)));
        let [least, most] = extremes(notable.iter().copied()).unwrap_or([low, high]);
        let x = match axis {
            Axis::Linear => [0.0, most * 11.0 / 9.0],
            Axis::Log => {
                // Most of a long list of crossings lies far below the window.
                let least = if study.stretches.is_some() { least } else { least / 30.0 };
                let margin = (0.1 * (most.log10() - least.log10())).max(0.5);
                [least.log10() - margin, most.log10() + margin]
            }
            Axis::Straight => [0.0, 1.25 * axis.across(least)],
        };
        let [first, last] = axis.deltas(x);
        // On the plain axis all curves dive to 0 on the left, which would flatten the rest.
        let first = if axis == Axis::Linear { least.clamp(last / 40.0, last / 9.0) } else { first };
        let heights = [first, last].into_iter().flat_map(|delta| heights(study, axis, delta));
        let crossings =
            study.stretches.iter().flatten().filter(|stretch| notable.contains(&stretch.from));
        let crossings = crossings.filter_map(|stretch| study.sweep.reverse_point_at(stretch.from));
        let crossings = crossings.flat_map(|point| {
            point
                .pairs
                .into_iter()
                .map(move |(item, _)| axis.curve(&study.sweep, item, point.delta))
        });
        let [bottom, top] = padded(heights.chain(crossings), 0.06);
        Self { x, y: [(bottom - 0.07 * (top - bottom)).max(0.0), top] }
    }

    /// Scaled about a point by a factor for each direction, and then moved by a share of its size.
    pub fn moved(self, axis: Axis, about: [f64; 2], factors: [f64; 2], shift: [f64; 2]) -> Self {
        let moved = |range: [f64; 2], about: f64, factor: f64, shift: f64, least: f64| {
            let width = (range[1] - range[0]) * factor;
            let start = (about + (range[0] - about) * factor + shift * width).max(least);
            [start, start + width]
        };
        let least = if axis == Axis::Log { -300.0 } else { 0.0 };
        let x = moved(self.x, about[0], factors[0], shift[0], least);
        let frame = Self { x, y: moved(self.y, about[1], factors[1], shift[1], 0.0) };
        if frame.suits(axis) { frame } else { self }
    }
}

/// The heights that should be in view at δ: all curves, or of many those near the fill's end.
fn heights(study: &Study, axis: Axis, delta: f64) -> Vec<f64> {
    let mut order = study.sweep.lines.order_from(delta);
    if !study.is_labelled() {
        let (end, reach) = (study.best.whole.len(), order.len().div_ceil(4));
        order = [end.saturating_sub(reach), (end + reach).min(order.len() - 1)]
            .map(|place| order[place])
            .into();
    }
    order.into_iter().map(|item| axis.curve(&study.sweep, item, delta)).collect()
}
