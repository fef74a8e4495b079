//! The report on the simulation and the calibration.

use revpoint::report::{Calibrated, Checked, FullReport};
use revpoint::{Distribution, Instance};

use super::names::Names;
use super::rows::{Row, laid_out, number};
use crate::arguments::DISTRIBUTIONS;

pub fn section(report: &FullReport, instance: &Instance, names: &Names) -> Option<String> {
    let check = report.check.as_ref()?;
    let label = match &report.solved.exact {
        Some(exact) if exact.optimal => "The optimum",
        Some(_) => "Best found",
        None => "Rounded packing",
    };
    let mut rows = vec![(label, chance(check))];
    match &report.calibrated {
        Some(Some(safe)) => rows.extend(calibration(safe, names)),
        Some(None) => rows.push(("Made safe", "stopped before a packing was confirmed".into())),
        None => {}
    }
    let without_mean: Vec<usize> = (1..)
        .zip(instance.items())
        .filter_map(|(number, item)| {
            (item.mean() == 0.0 && item.variance() > 0.0).then_some(number)
        })
        .collect();
    if check.model.distribution != Distribution::Normal && !without_mean.is_empty() {
        rows.push(("Drawn as normal", format!("{}, for a mean of 0", names.listed(&without_mean))));
    }
    let (name, _) = DISTRIBUTIONS.iter().find(|(_, one)| *one == check.model.distribution)?;
    let heading = match check.model.correlation {
        0.0 => format!("Simulated with independent {name} weights"),
        r => format!("Simulated with {name} weights, their normal scores correlated by {r}"),
    };
    Some(laid_out(&heading, &rows))
}

fn calibration(safe: &Calibrated, names: &Names) -> [Row; 4] {
    let (value, planned) = (safe.value, safe.planned_value);
    let cost = match number((planned - value).abs()) {
        _ if value == planned => "nothing".into(),
        cost if value < planned => format!("{cost} of the {} planned", number(planned)),
        gain => format!("nothing; it gains {gain} on the {} planned", number(planned)),
    };
    let found = format!("Φ = {:.3}, for {} %", safe.phi, number((1e6 * safe.rho).round() / 1e4));
    [
        ("Made safe", format!("{}, worth {}", names.listed(&safe.items), number(value))),
        ("Found at", format!("{found}; checked by simulation, not proven best")),
        ("On fresh draws", chance(&safe.confirmation)),
        ("Safety costs", cost),
    ]
}

/// The interval is rounded outwards, so that it never shows a certainty.
fn chance(&Checked { fits, low, high, runs, finished, .. }: &Checked) -> String {
    let [fits, low, high] =
        [(1e4 * fits).round(), (1e4 * low).floor(), (1e4 * high).ceil()].map(|parts| parts / 100.0);
    let stopped = if finished { "" } else { "; stopped early" };
    format!("fits in {fits:.2} % of {runs} runs (95 % interval {low:.2} to {high:.2} %){stopped}")
}
