//! The step function c·x(δ), with δ* and z_NC.

use kurbo::{Point, Rect};

use super::Figure;
use super::steps::Detail;
use crate::plot::axes::crosses;
use crate::plot::{Align, Easel, Label, Stroke};
use crate::solver::sweep::Stretch;
use crate::tolerance::nearly_equal;

impl Figure<'_> {
    pub(super) fn step_point(&self, delta: f64, profit: f64) -> Point {
        Point::new(self.layout.x(delta), self.layout.objective.y.pixel(profit))
    }

    pub(super) fn objective(&mut self, easel: &mut Easel) {
        let finished = self.view.shows_optimum();
        let mut lines =
            if self.view.lower_bound > 0.0 { self.lower_bound(easel) } else { Vec::new() };
        let steps = match &self.steps.detail {
            Detail::Dense { .. } if self.view.tried.is_some() => Vec::new(),
            Detail::Listed { stretches, .. } => self.listed_steps(easel, stretches),
            Detail::Dense { outline, .. } => {
                let line: Vec<Point> = outline
                    .iter()
                    .map(|&(delta, load)| self.step_point(delta, load.profit))
                    .collect();
                self.layout.objective.draw_line(easel, &line, Stroke::solid(easel.theme.ink, 2.0));
                vec![line]
            }
        };
        lines.extend(steps);
        let here = self.step_point(self.view.delta, self.state.stretch.fill.profit);
        if self.layout.cursor.is_some()
            && self.layout.objective.holds(here)
            && self.is_tried(&self.state.stretch)
        {
            let best = finished && self.solved.is_best(&self.state.stretch.fill);
            easel.dot(here, 4.5, if best { easel.theme.best } else { easel.theme.ink });
        }
        if finished && !self.solved.items().is_empty() {
            self.optimum(easel, &lines);
        }
        if self.view.objective_emphasis > 0.5 {
            self.step_values(easel, &lines);
        }
    }

    /// Writes each step's profit over it, or else under it. The best has its label already.
    fn step_values(&self, easel: &mut Easel, lines: &[Vec<Point>]) {
        let Detail::Listed { stretches, .. } = &self.steps.detail else { return };
        let clear = |rect: Rect| {
            rect.x0 > self.layout.objective.rect().x0
                && !lines.iter().any(|line| crosses(line, rect.inflate(2.0, 2.0)))
        };
        for run in self.level_runs(stretches) {
            let fill = &run[0].fill;
            if self.view.shows_optimum() && self.solved.is_best(fill) {
                continue;
            }
            let label = Label::new(
                format!("**{}**", self.solved.show_profit(fill.profit)),
                easel.theme.ink,
            );
            let [left, right] = self.layout.span(run[0].from, run[run.len() - 1].to);
            let y = self.layout.objective.y.pixel(fill.profit);
            let places = [-15.0, 16.0].into_iter().flat_map(|down| {
                [
                    (left.midpoint(right), Align::Centre),
                    (left + 4.0, Align::Left),
                    (right - 4.0, Align::Right),
                ]
                .map(|(x, align)| (Point::new(x, y + down), align))
            });
            // On a phone the value matters more than a clear view of the curve under it.
            if easel.place(&label, places.clone(), clear).is_none() {
                easel.place(&label, places, |rect| rect.x0 > self.layout.objective.rect().x0);
            }
        }
    }

    /// The steps on show. Neighbouring orders that give the same profit make one step.
    fn level_runs<'a>(&'a self, stretches: &'a [Stretch]) -> impl Iterator<Item = &'a [Stretch]> {
        let level = |one: &Stretch, next: &Stretch| {
            nearly_equal(one.fill.profit, next.fill.profit)
                && self.is_tried(one) == self.is_tried(next)
        };
        stretches.chunk_by(level).filter(|run| self.is_tried(&run[0]))
    }

    /// Draws the steps, and returns their lines. Each has a closed dot at the end that belongs to
    /// it, and an open one at the other.
    fn listed_steps(&self, easel: &mut Easel, stretches: &[Stretch]) -> Vec<Vec<Point>> {
        let mut steps = Vec::new();
        for run in self.level_runs(stretches) {
            let (fill, range) = (&run[0].fill, [run[0].from, run[run.len() - 1].to]);
            let ends = range.map(|delta| self.step_point(delta, fill.profit));
            let best = self.view.shows_optimum() && self.solved.is_best(fill);
            let (color, width) =
                if best { (easel.theme.best, 4.0) } else { (easel.theme.ink, 2.3) };
            easel.line(ends, Stroke::solid(color, width));
            steps.push((range, ends, color, fill.profit));
        }
        for &([from, to], ends, color, profit) in steps.iter().filter(|_| steps.len() <= 24) {
            if to.is_finite() && self.layout.shows(to) {
                easel.ring(ends[1], 4.6, color);
            }
            if !self.layout.shows(from) {
                continue;
            }
            if from > 0.0 || nearly_equal(self.solved.sweep.fill(0.0).profit, profit) {
                easel.disc(ends[0], 4.2, color);
            } else {
                easel.ring(ends[0], 4.6, color);
            }
        }
        steps.into_iter().map(|step| step.1.into()).collect()
    }

    fn optimum(&mut self, easel: &mut Easel, lines: &[Vec<Point>]) {
        let (best, plot, color) = (&self.solved.best, self.layout.objective, easel.theme.best);
        let star = self.step_point(best.variance, best.profit);
        if !self.layout.shows(best.variance) || !plot.holds(star) {
            return;
        }
        self.layout.stops.push(best.variance);
        easel.star(star, color);
        let clear = |rect: Rect| {
            let padded = rect.inflate(4.0, 3.0);
            rect.x0 > plot.rect().x0
                && rect.y1 < plot.rect().y1
                && !lines.iter().any(|line| crosses(line, padded))
        };
        let beside = |down: f64| {
            [(11.0, Align::Left), (-11.0, Align::Right)]
                .map(|(right, align)| (star + (right, down), align))
        };
        let level = lines.iter().flatten().filter(|point| (point.y - star.y).abs() < 0.01);
        let end =
            Point::new(level.map(|point| point.x).fold(star.x + 6.0, f64::max) + 12.0, star.y);
        let bound =
            Label::new(format!("$z_{{NC}}$ = **{}**", self.solved.show_profit(best.profit)), color);
        let places = [(end, Align::Left)]
            .into_iter()
            .chain(beside(-16.0))
            .chain(beside(18.0))
            .chain(beside(36.0));
        let over = [(star - (0.0, 22.0), Align::Centre)];
        let inside = |rect: Rect| rect.x0 > plot.rect().x0;
        let mut written = easel.place(&bound, places, clear);
        // Where the steps have their values, the highest must not go without.
        if written.is_none() && self.view.objective_emphasis > 0.5 {
            let places = over.into_iter().chain(beside(-16.0)).chain(beside(20.0));
            written = easel.place(&bound, places, inside);
        }
        // Side by side, the two labels would read as a product.
        let apart =
            |rect: Rect| written.is_none_or(|bound| !bound.inflate(26.0, -4.0).overlaps(rect));
        // On the left the label could be taken for that of the step's first point.
        let [right, left] = beside(18.0);
        let places = [right, (star + (0.0, 20.0), Align::Centre), left];
        let places = places.into_iter().chain(beside(-16.0));
        easel.place(&Label::new("$δ*$", color), places, |rect| clear(rect) && apart(rect));
    }
}
