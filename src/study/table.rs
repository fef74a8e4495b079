//! The figure's content as a table: one row for each stretch of δ.

use serde::Serialize;

use super::{MOST_LABELLED, Moment, Study, numerals, passing_in_full};
use crate::Stretch;
use crate::text::{Text, number};
use crate::tolerance::at_most;

/// Where the stretches are too many to list, the table shows this many around the cursor.
const NEARBY_ROWS: usize = 15;

#[derive(Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Table {
    rows: Vec<Row>,
    complete: bool,
}

#[derive(Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Row {
    /// A δ in the row's range, for moving the cursor there.
    delta: f64,
    range: Text,
    change: Text,
    order: Text,
    fill: Text,
    profit: Text,
    current: bool,
    best: bool,
    in_window: bool,
}

impl Study {
    pub fn table(&self, delta: f64) -> Table {
        let mut stretches = self.stretches.clone().unwrap_or_else(|| self.stretches_near(delta));
        if stretches[0].from == 0.0 {
            stretches.insert(0, Moment::new(&self.sweep, 0.0).stretch);
        }
        let (mut deltas, mut profits) = (self.notable_deltas.clone(), self.notable_profits.clone());
        deltas.extend(stretches.iter().flat_map(|stretch| [stretch.from, stretch.to]));
        profits.extend(stretches.iter().map(|stretch| stretch.fill.profit));
        let current = &self.at(delta).stretch;
        let row = |stretch: &Stretch| Row {
            delta: if stretch.to == 0.0 { 0.0 } else { self.candidate_delta(stretch.from) },
            range: range(stretch, &deltas).into(),
            change: (self.sweep.reverse_point_at(stretch.from))
                .map(|point| passing_in_full(&point).into())
                .or_else(|| (stretch.to == 0.0).then(|| Text::new("own rule")))
                .unwrap_or_default(),
            order: numerals(&stretch.order, if self.is_labelled() { MOST_LABELLED } else { 5 })
                .into(),
            fill: self.contents(&stretch.fill).into(),
            profit: number::among(stretch.fill.profit, &profits).into(),
            current: stretch.order == current.order && (stretch.to == 0.0) == (current.to == 0.0),
            best: self.is_best(&stretch.fill),
            in_window: at_most(stretch.from, self.window.upper)
                && (self.window.lower == 0.0 || !at_most(stretch.to, self.window.lower)),
        };
        Table { rows: stretches.iter().map(row).collect(), complete: self.stretches.is_some() }
    }

    fn stretches_near(&self, delta: f64) -> Vec<Stretch> {
        let earlier = |&delta: &f64| {
            (delta > 0.0).then(|| Moment::new(&self.sweep, delta).previous.unwrap_or(0.0))
        };
        let start = std::iter::successors(Some(delta), earlier).take(NEARBY_ROWS / 2 + 1).last();
        self.sweep.stretches_from(start.unwrap_or(delta)).take(NEARBY_ROWS).collect()
    }
}

fn range(stretch: &Stretch, others: &[f64]) -> String {
    let [from, to] = [stretch.from, stretch.to].map(|end| number::among(end, others));
    match (stretch.from, stretch.to) {
        (_, 0.0) => "$δ$ = 0".into(),
        (0.0, f64::INFINITY) => "0 < $δ$".into(),
        (0.0, _) => format!("0 < $δ$ < {to}"),
        (_, f64::INFINITY) => format!("{from} ≤ $δ$"),
        _ => format!("{from} ≤ $δ$ < {to}"),
    }
}
