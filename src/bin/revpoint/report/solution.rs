//! The report on the bounds and the packings.

use revpoint::report::{Approximation, FullReport, Searched};
use revpoint::{Instance, Item};

use super::caveats::shortfall;
use super::names::{Names, harmless};
use super::rows::{laid_out, number};

pub fn section(full: &FullReport, instance: &Instance, names: &Names) -> String {
    let report = &full.solved;
    let Approximation { value, items } = &report.approximation;
    let (pairs, inside) = (report.crossing_pairs, report.crossing_pairs_in_window);
    let mut rows = vec![
        ("Upper bound z_NC", number(report.z_nc)),
        ("Reached at δ*", number(report.delta_star)),
        ("Its solution", shares(&report.x, names)),
        ("Window", format!("[{}, {}]", number(report.delta_l), number(report.delta_u))),
        ("Crossing pairs", format!("{pairs}, with {inside} in the window")),
        ("Rounded packing", format!("{}, worth {}", names.listed(items), number(*value))),
    ];
    let caveat = shortfall(full).map(|shortfall| ("May not be best", shortfall));
    rows.extend(caveat.clone().filter(|_| report.exact.is_none()));
    rows.extend(report.z_p.map(|z_p| ("Polyhedral z_P", number(z_p))));
    rows.extend(report.z_c.map(|z_c| ("Convex z_C", number(z_c))));
    if let Some(Searched { value, items, bound, optimal }) = &report.exact {
        let packing = format!("{}, worth {}", names.listed(items), number(*value));
        rows.push(match optimal {
            true => ("Optimum z_OPT", format!("{packing}, proven")),
            false => (
                "Best found",
                format!("{packing}; stopped early, with the bound {}", number(*bound)),
            ),
        });
        rows.extend(caveat);
        rows.push(("Its weight", weight(instance, items)));
    }
    for (label, items) in
        [("Cannot fit alone", &report.excluded), ("No profit", &full.unprofitable)]
    {
        if !items.is_empty() {
            rows.push((label, format!("{}, left out", names.listed(items))));
        }
    }
    rows.push(("z_NC solved in", format!("{:.6} s", report.seconds.z_nc)));
    laid_out(&heading(instance), &rows)
}

fn heading(instance: &Instance) -> String {
    let name = harmless(instance.name().unwrap_or("Instance"));
    let (capacity, phi) = (number(instance.capacity()), number(instance.phi()));
    format!("{name}: n = {}, capacity {capacity}, Φ = {phi}", instance.items().len())
}

fn shares(x: &[f64], names: &Names) -> String {
    let shares = || (1..).zip(x.iter().copied());
    let whole: Vec<usize> = shares().filter(|entry| entry.1 == 1.0).map(|entry| entry.0).collect();
    let whole = names.listed(&whole);
    match shares().find(|&(_, share)| 0.0 < share && share < 1.0) {
        Some((item, share)) => format!("{whole}, and {} of {}", number(share), names.of(item)),
        None => whole,
    }
}

fn weight(instance: &Instance, items: &[usize]) -> String {
    let sum = |of: fn(&Item) -> f64| {
        items.iter().fold(0.0, |sum, item| sum + of(&instance.items()[item - 1]))
    };
    let margin = instance.phi() * sum(Item::variance).sqrt();
    format!("mean {} and safety margin {}", number(sum(Item::mean)), number(margin))
}
