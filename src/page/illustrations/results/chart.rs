//! A line chart of figures that the worker has computed.

use kurbo::Rect;
use serde::Deserialize;

use crate::page::number::probability;
use crate::plot::axes::gutter;
use crate::plot::scale::{Plot, Scale, Tick, extremes, padded};
use crate::plot::sorting::Arrange;
use crate::plot::theme::faded;
use crate::plot::typeset::{around, move_apart};
use crate::plot::{Align, Easel, Label, Stroke};

#[derive(Debug, Clone, Copy, PartialEq, Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Spacing {
    Linear,
    Log,
    /// Each further nine takes the same room.
    Probability,
}

#[derive(Debug, Clone, Copy, Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Tone {
    Best,
    Polyhedral,
    Convex,
    Ink,
}

#[derive(Debug, Clone, Deserialize, tsify::Tsify)]
pub struct Series {
    /// The name, as markup.
    name: String,
    tone: Tone,
    /// The item whose dashes the series borrows. With none it is dots alone: a line would invent
    /// values.
    dashes: Option<usize>,
    points: Vec<[f64; 2]>,
    /// The same curve as published, drawn broad and pale underneath.
    #[serde(default)]
    #[tsify(optional)]
    published: Vec<[f64; 2]>,
}

#[derive(Debug, Clone, Deserialize, tsify::Tsify)]
pub struct Chart {
    /// Wordings as markup, the longest first.
    titles: Vec<String>,
    x_name: String,
    /// The axis's ends, so that it holds still while points arrive.
    x_range: [f64; 2],
    spacing: [Spacing; 2],
    series: Vec<Series>,
    /// An x to mark as the present one.
    #[serde(default)]
    #[tsify(optional)]
    here: Option<f64>,
}

impl Spacing {
    fn place(self, value: f64) -> f64 {
        match self {
            Self::Linear => value,
            Self::Log => value.log10(),
            Self::Probability => -(1.0 - value).log10(),
        }
    }

    fn ticks(self, scale: &Scale, room: f64) -> Vec<Tick> {
        let tick =
            |rho: f64| Tick { pixel: scale.pixel(self.place(rho)), markup: probability(rho, true) };
        match self {
            Self::Linear => scale.ticks(room),
            Self::Log => scale.log_ticks(room),
            Self::Probability => [0.5, 0.9, 0.99, 0.999].map(tick).into(),
        }
    }
}

pub fn draw(easel: &mut Easel, chart: &Chart) {
    let (theme, size, [across, up]) = (easel.theme, easel.size(), chart.spacing);
    let points =
        chart.series.iter().flat_map(|series| series.points.iter().chain(&series.published));
    let heights = points.map(|point| up.place(point[1]));
    let y = match up {
        Spacing::Log => extremes(heights).map_or([0.0, 3.0], |[low, high]| [low - 0.3, high + 0.3]),
        _ => padded(heights, 0.08),
    };
    let x = chart.x_range.map(|end| across.place(end));
    let names = chart.series.iter().map(|series| easel.width(&Label::new(&series.name, theme.ink)));
    let right = size.width - names.fold(12.0, f64::max) - 14.0;
    let area = |left: f64| Rect::new(left, 34.0, right, size.height - 50.0);
    let ticks = up.ticks(&Plot::new(area(0.0), x, y).y, 36.0);
    let plot = Plot::new(area(gutter(easel, &ticks).max(38.0)), x, y);
    easel.title(&chart.titles, 10.0);
    plot.name_bottom(easel, &[&chart.x_name], &across.ticks(&plot.x, 60.0));
    plot.draw_axes(easel, &ticks);
    if let Some(here) = chart.here.map(|here| across.place(here)).filter(|&here| plot.x.holds(here))
    {
        let (x, top) = (plot.x.pixel(here), plot.rect().y0);
        easel.upright(x, [top, plot.rect().y1], Stroke::dashed(theme.muted, 1.0));
        easel.write_if_free(&Label::new("as set", theme.muted), (x + 6.0, top + 6.0), Align::Left);
    }
    let mut ends = Vec::new();
    for series in &chart.series {
        let color = match series.tone {
            Tone::Best => theme.best,
            Tone::Polyhedral => theme.polyhedral,
            Tone::Convex => theme.convex,
            Tone::Ink => theme.ink,
        };
        let [points, published] = [&series.points, &series.published].map(|points| {
            let points = points.iter().map(|&[x, y]| plot.point(across.place(x), up.place(y)));
            Vec::from_iter(points.filter(|&point| plot.holds(point)))
        });
        easel.line(published.clone(), Stroke::solid(faded(color, 0.24), 9.0));
        if let Some(dashes) = series.dashes {
            easel.line(points.clone(), Stroke { color, ..theme.stroke(dashes) });
        }
        let dotted = series.dashes.is_none() || points.len() <= 6;
        points.iter().filter(|_| dotted).for_each(|&point| easel.disc(point, 3.2, color));
        let last = points.iter().chain(&published).max_by(|one, other| one.x.total_cmp(&other.x));
        ends.extend(last.map(|end| (*end, Label::new(&series.name, color))));
    }
    // A curve that ends before the others is named there, if there is room.
    let furthest = ends.iter().map(|end| end.0.x).fold(0.0, f64::max);
    ends.retain(|(end, label)| {
        let is_early = end.x < furthest - 0.1 * plot.rect().width();
        !is_early
            || easel.place(label, around(*end), |rect| plot.rect().contains_rect(rect)).is_none()
    });
    ends.arrange_by(|one, other| one.0.y.total_cmp(&other.0.y));
    let mut heights = Vec::from_iter(ends.iter().map(|end| end.0.y));
    move_apart(&mut heights, 19.0, [plot.rect().y0, plot.rect().y1 - 2.0]);
    for ((_, label), y) in ends.iter().zip(heights) {
        easel.write_if_free(label, (plot.rect().x1 + 10.0, y), Align::Left);
    }
}
