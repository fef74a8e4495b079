//! The ratio curves and their labels.

use kurbo::{Point, Rect};

use super::end_label::{LABEL_OFFSET, end_label};
use super::layout::Traces;
use super::{Axis, Figure, Layer, Target};
use crate::plot::axes::{clip, graph};
use crate::plot::easel::Meaning;
use crate::plot::sorting::Arrange;
use crate::plot::text::number;
use crate::plot::theme::{Color, faded};
use crate::plot::typeset::{around, move_apart};
use crate::plot::{Align, Easel, Label, Stroke};

/// The most curves in a bundle. More would only darken it.
pub const MOST_IN_BUNDLE: usize = 80;

/// Draws an arrow, which points up if `down` is −1, and down if it is 1.
fn arrow(easel: &mut Easel, centre: Point, down: f64, color: Color) {
    let at = |(right, ahead): (f64, f64)| centre + (right, down * ahead);
    easel.line([(0.0, -6.0), (0.0, 2.0)].map(at), Stroke::solid(color, 1.6));
    easel.area([(-4.0, 0.5), (4.0, 0.5), (0.0, 7.0)].map(at), color);
}

impl Figure<'_> {
    pub(super) fn curve_point(&self, item: usize, delta: f64) -> Point {
        let axis = self.view.axis;
        self.layout.curves.point(axis.across(delta), axis.curve(&self.solved.sweep, item, delta))
    }

    fn trace(&self, item: usize) -> Vec<Point> {
        let (plot, axis) = (&self.layout.curves, self.view.axis);
        graph(plot.rect(), |x| {
            plot.y.pixel(axis.curve(&self.solved.sweep, item, self.layout.delta(x)))
        })
    }

    pub(super) fn pinned_curves(&self, easel: &mut Easel) {
        let (plot, axis) = (&self.layout.curves, self.view.axis);
        for [intercept, slope] in self.view.pin.iter().flat_map(|pin| &pin.0) {
            let ratio = |x: f64| {
                1.0 / (intercept + slope / self.layout.delta(x).max(f64::MIN_POSITIVE).sqrt())
            };
            let curve = graph(plot.rect(), |x| plot.y.pixel(axis.height(ratio(x))));
            let width = if self.solved.is_labelled() { 4.0 } else { 1.0 };
            plot.draw_line(easel, &curve, Stroke::solid(faded(easel.theme.axis, 0.5), width));
        }
    }

    /// The items drawn in their own colour: all, or of many the fractional and the lit ones.
    pub(super) fn featured(&self) -> Vec<usize> {
        if self.solved.is_labelled() {
            return self.solved.items().to_vec();
        }
        let fractional = self.state.stretch.fill.fractional.map(|(item, _)| item);
        let mut items: Vec<usize> = self.view.lit.iter().copied().chain(fractional).collect();
        items.retain(|&item| self.solved.includes(item));
        items.sort_unstable();
        items.dedup();
        items
    }

    pub(super) fn has_curve(&self, item: usize) -> bool {
        self.view.curves_of.as_ref().is_none_or(|items| items.contains(&item))
    }

    /// The featured items whose curves are on show.
    pub(super) fn drawn_items(&self) -> Vec<usize> {
        self.featured().into_iter().filter(|&item| self.has_curve(item)).collect()
    }

    pub(super) fn curves(&mut self, easel: &mut Easel) {
        if !self.solved.is_labelled() && self.view.curves_of.is_none() {
            self.bundle(easel);
        }
        for item in self.drawn_items() {
            // An item that takes no room has an infinite ratio, and only a label above all others.
            if self.solved.sweep.knapsack.is_weightless(item) && self.view.axis != Axis::Straight {
                continue;
            }
            let mut stroke = easel.theme.item_stroke(item);
            stroke.color = self.lighting(item, stroke.color);
            for piece in clip(&self.trace(item), self.layout.curves.rect()) {
                if !self.solved.is_labelled() {
                    easel.line(piece.clone(), Stroke::solid(easel.theme.paper, 7.0));
                    easel.line(piece.clone(), Stroke::solid(faded(stroke.color, 0.3), 6.0));
                }
                easel.line(piece.clone(), stroke);
                easel.explain_latest(Meaning::Curve(item));
                self.layout.traces.push((item, piece));
            }
        }
        self.end_labels(easel);
    }

    /// An even sample of the curves in view, and those of the reverse points that are marked.
    fn bundle_traces(&self) -> Traces {
        let plot = self.layout.curves;
        let (rect, axis, lines) = (plot.rect(), self.view.axis, &self.solved.sweep.lines);
        // Every item is tested, so the plot is restated in prices and costs, where that is quickest.
        let [dear, cheap] =
            axis.deltas(plot.x.values).map(|delta| lines.price(delta.max(f64::MIN_POSITIVE)));
        let [one, other] = plot.y.values.map(|height| axis.height(height.max(0.0)).recip());
        let (least, most) = (one.min(other), one.max(other));
        let in_view = |&item: &usize| {
            lines.lines[item].at(cheap) <= most && lines.lines[item].at(dear) >= least
        };
        let mut items: Vec<usize> = self.solved.items().iter().copied().filter(in_view).collect();
        let stride = items.len().div_ceil(MOST_IN_BUNDLE).max(1);
        items = items.into_iter().step_by(stride).collect();
        items.extend(
            self.steps.points().iter().flat_map(|point| &point.pairs).flat_map(|&(k, l)| [k, l]),
        );
        items.sort_unstable();
        items.dedup();
        let pieces =
            |item: usize| clip(&self.trace(item), rect).into_iter().map(move |piece| (item, piece));
        items.into_iter().flat_map(pieces).collect()
    }

    fn bundle(&mut self, easel: &mut Easel) {
        let (plot, theme, rect) = (self.layout.curves, easel.theme, self.layout.curves.rect());
        let traces = self.steps.crossings.bundle(plot, || self.bundle_traces());
        let mut packed = vec![false; self.solved.instance.items().len()];
        self.state.stretch.fill.whole.iter().for_each(|&item| packed[item] = true);
        // The fewer the curves, the more ink each can have.
        let (width, opacity) = if traces.len() < 40 { (1.6, 0.9) } else { (1.0, 0.55) };
        for (item, piece) in &traces {
            let color = if packed[*item] {
                faded(theme.packed, opacity)
            } else {
                faded(theme.axis, 0.65 * opacity)
            };
            easel.line(piece.clone(), Stroke::solid(color, width));
        }
        // Which of the two is darker depends on the theme.
        let key = "blue: packed, grey: left out";
        let sample = format!(
            "{} of {} curves",
            traces.len(),
            number::integer(self.solved.items().len() as u64)
        );
        self.layout.traces = traces;
        for wording in [format!("{sample}; {key}"), sample] {
            if easel
                .write_if_free(&Label::new(wording, theme.muted), (rect.x1, 10.0), Align::Right)
                .is_some()
            {
                break;
            }
        }
    }

    /// Labels each curve at its right end. A curve that ends above or below the plot has its label
    /// at that edge, with an arrow.
    fn end_labels(&mut self, easel: &mut Easel) {
        let rect = self.layout.curves.rect();
        let end = |item| (item, self.curve_point(item, self.layout.delta(rect.x1)).y);
        let mut ends = Vec::from_iter(self.drawn_items().into_iter().map(end));
        ends.arrange_by(|one, other| one.1.total_cmp(&other.1));
        let top = rect.y0 - 16.0;
        let mut heights = Vec::from_iter(ends.iter().map(|(_, end)| end.clamp(top, rect.y1)));
        let gap = if ends.len() > 8 { 17.0 } else { 20.0 };
        // In a low figure the labels may run on beside the ribbon, or else some would be lost.
        let needed = gap * ends.len().saturating_sub(1) as f64;
        let bottom = (top + needed).min(self.layout.column()[1] - 24.0).max(rect.y1);
        move_apart(&mut heights, gap, [top, bottom]);
        for ((item, end), y) in ends.into_iter().zip(heights) {
            let color = self.lighting(item, easel.theme.item(item));
            let label = Label::new(end_label(easel, self.solved, self.view.axis, item), color);
            let Some(written) =
                easel.write_if_free(&label, (rect.x1 + LABEL_OFFSET, y), Align::Left)
            else {
                continue;
            };
            if !self.layout.curves.holds(Point::new(rect.x1, end)) {
                arrow(easel, Point::new(rect.x1 + 6.0, y), (end - rect.y0).signum(), color);
            } else if (y - end).abs() > 7.0 {
                let leader = [Point::new(rect.x1 + 3.0, end), Point::new(written.x0 - 3.0, y)];
                easel.line(leader, Stroke::solid(faded(color, 0.6), 1.0));
            }
            self.layout.spots.push((written, Target::Item { item }));
        }
    }

    pub(super) fn cursor_dots(&self, easel: &mut Easel) {
        // At δ = 0 the order follows a rule of its own, not the curves.
        let shown =
            self.view.delta > 0.0 && self.layout.cursor.is_some() && self.view.shows(Layer::Curves);
        for item in self.featured().into_iter().filter(|_| shown) {
            let point = self.curve_point(item, self.view.delta);
            let on_mark = |(spot, target): &(Rect, Target)| {
                matches!(target, Target::ReversePoint { .. }) && spot.center().distance(point) < 1.0
            };
            let mut tabs = self.layout.curve_handles.iter().map(|handle| handle.tab());
            let is_hidden = self.layout.spots.iter().any(on_mark)
                || tabs.any(|tab| tab.inflate(3.0, 3.0).contains(point));
            if self.layout.curves.holds(point) && !is_hidden {
                let color = self.lighting(item, easel.theme.item(item));
                easel.dot(point, 3.8, color);
                if !self.has_curve(item) {
                    let beside = [(9.0, Align::Left), (-9.0, Align::Right), (22.0, Align::Left)]
                        .map(|(right, align)| (point + (right, 0.0), align));
                    let label = Label::new(format!("**{}**", item + 1), color);
                    easel.place(&label, beside.into_iter().chain(around(point)), |_| true);
                }
            }
        }
    }
}
