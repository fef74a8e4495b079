//! What `revpoint solve` prints for a person.

use revpoint::Instance;
use revpoint::report::{Approximation, Report, Searched};

/// A person reads no more item numbers than this on one line.
const MOST_LISTED: usize = 20;

pub fn to_text(report: &Report, instance: &Instance) -> String {
    let Approximation { value, items } = &report.approximation;
    let (pairs, inside) = (report.crossing_pairs, report.crossing_pairs_in_window);
    let mut rows = vec![
        ("Upper bound z_NC", number(report.z_nc)),
        ("Reached at δ*", number(report.delta_star)),
        ("Its solution", solution(report)),
        ("Window", format!("[{}, {}]", number(report.delta_l), number(report.delta_u))),
        ("Crossing pairs", format!("{pairs}, with {inside} in the window")),
        ("Rounded packing", format!("{}, worth {}", listed(items), number(*value))),
    ];
    rows.extend(report.z_p.map(|z_p| ("Polyhedral z_P", number(z_p))));
    rows.extend(report.z_c.map(|z_c| ("Convex z_C", number(z_c))));
    if let Some(Searched { value, items, bound, optimal }) = &report.exact {
        let packing = format!("{}, worth {}", listed(items), number(*value));
        rows.push(match optimal {
            true => ("Optimum z_OPT", format!("{packing}, proven")),
            false => (
                "Best found",
                format!("{packing}; stopped early, with the bound {}", number(*bound)),
            ),
        });
    }
    if !report.excluded.is_empty() {
        rows.push(("Cannot fit alone", format!("{}, left out", listed(&report.excluded))));
    }
    rows.push(("z_NC solved in", format!("{:.6} s", report.seconds.z_nc)));
    let rows = rows.iter().map(|(label, text)| format!("  {label:<18}{text}\n"));
    heading(instance) + &rows.collect::<String>()
}

fn solution(report: &Report) -> String {
    let shares = || (1..).zip(report.x.iter().copied());
    let whole: Vec<usize> = shares().filter(|entry| entry.1 == 1.0).map(|entry| entry.0).collect();
    match shares().find(|&(_, share)| 0.0 < share && share < 1.0) {
        Some((item, share)) => {
            format!("{}, and {} of item {item}", listed(&whole), number(share))
        }
        None => listed(&whole),
    }
}

fn heading(instance: &Instance) -> String {
    // A name must not be able to steer the terminal.
    let name = instance.name().unwrap_or("Instance").replace(char::is_control, " ");
    let (capacity, phi) = (number(instance.capacity()), number(instance.phi()));
    format!("{name}: n = {}, capacity {capacity}, Φ = {phi}\n", instance.items().len())
}

fn listed(items: &[usize]) -> String {
    match items {
        [] => "no items".into(),
        [item] => format!("item {item}"),
        _ if items.len() > MOST_LISTED => format!("{} items (--json lists them)", items.len()),
        _ => format!("items {}", items.iter().map(usize::to_string).collect::<Vec<_>>().join(", ")),
    }
}

/// Ten significant digits, without trailing zeros.
fn number(value: f64) -> String {
    let rounded: f64 = format!("{value:.9e}").parse().unwrap_or(value);
    format!("{rounded:?}").trim_end_matches(".0").into()
}
