//! The figure's content as a table: one row for each stretch of δ.

use serde::Serialize;

use crate::page::narration::naming::candidate_delta;
use crate::page::narration::naming::contents;
use crate::page::narration::naming::{numerals, passing_in_full};
use crate::page::neighbours::neighbours;
use crate::plot::solved::{MOST_LABELLED, Solved, SweepState};
use crate::plot::text::{Text, number};
use crate::solver::sweep::Stretch;
use crate::tolerance::at_most;

/// Where the stretches are too many to list, the table shows this many around the cursor.
const NEARBY_ROWS: usize = 15;

#[derive(Serialize, tsify::Tsify)]
pub struct Table {
    rows: Vec<Row>,
    complete: bool,
}

#[derive(Serialize, tsify::Tsify)]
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

pub fn table(solved: &Solved, delta: f64) -> Table {
    if solved.items().is_empty() {
        return Table { rows: Vec::new(), complete: true };
    }
    let mut stretches = solved.stretches.clone().unwrap_or_else(|| stretches_near(solved, delta));
    if stretches[0].from == 0.0 {
        stretches.insert(0, SweepState::new(&solved.sweep, 0.0).stretch);
    }
    let (mut deltas, mut profits) = (solved.notable_deltas.clone(), solved.notable_profits.clone());
    deltas.extend(stretches.iter().flat_map(|stretch| [stretch.from, stretch.to]));
    profits.extend(stretches.iter().map(|stretch| stretch.fill.profit));
    let current = &solved.at(delta).stretch;
    let row = |stretch: &Stretch| Row {
        delta: if stretch.to == 0.0 { 0.0 } else { candidate_delta(solved, stretch.from) },
        range: range(stretch, &deltas).into(),
        change: (solved.sweep.reverse_point_at(stretch.from))
            .map(|point| passing_in_full(&point).into())
            .or_else(|| (stretch.to == 0.0).then(|| Text::new("own rule")))
            .unwrap_or_default(),
        order: numerals(&stretch.order, if solved.is_labelled() { MOST_LABELLED } else { 5 })
            .into(),
        fill: contents(&stretch.fill).into(),
        profit: number::among(stretch.fill.profit, &profits).into(),
        current: stretch.order == current.order && (stretch.to == 0.0) == (current.to == 0.0),
        best: solved.is_best(&stretch.fill),
        in_window: at_most(stretch.from, solved.window.upper)
            && (solved.window.lower == 0.0 || !at_most(stretch.to, solved.window.lower)),
    };
    Table { rows: stretches.iter().map(row).collect(), complete: solved.stretches.is_some() }
}

fn stretches_near(solved: &Solved, delta: f64) -> Vec<Stretch> {
    let earlier = |&delta: &f64| {
        (delta > 0.0).then(|| {
            neighbours(&solved.sweep, &SweepState::new(&solved.sweep, delta))[0].unwrap_or(0.0)
        })
    };
    let start = std::iter::successors(Some(delta), earlier).take(NEARBY_ROWS / 2 + 1).last();
    solved.sweep.stretches_from(start.unwrap_or(delta)).take(NEARBY_ROWS).collect()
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
