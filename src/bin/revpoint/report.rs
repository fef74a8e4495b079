//! What `revpoint solve` prints. Items are counted from 1.

use std::time::Instant;

use revpoint::{Instance, Sweep, convex_bound, polyhedral_bound, solve};
use serde::Serialize;

use crate::arguments::Wanted;
use crate::search::search;

/// A person reads no more item numbers than this on one line.
const MOST_LISTED: usize = 20;

#[derive(Serialize)]
pub struct Report {
    z_nc: f64,
    x: Vec<f64>,
    delta_star: f64,
    delta_l: f64,
    delta_u: f64,
    crossing_pairs: u64,
    crossing_pairs_in_window: u64,
    approximation: Approximation,
    excluded: Vec<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    z_p: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    z_c: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    exact: Option<Exact>,
    seconds: Seconds,
}

#[derive(Serialize)]
struct Approximation {
    value: f64,
    items: Vec<usize>,
}

#[derive(Serialize)]
struct Exact {
    value: f64,
    items: Vec<usize>,
    bound: f64,
    optimal: bool,
}

#[derive(Serialize)]
struct Seconds {
    z_nc: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    z_p: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    z_c: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    exact: Option<f64>,
}

fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (work(), start.elapsed().as_secs_f64())
}

impl Report {
    pub fn new(instance: &Instance, wanted: &Wanted) -> Self {
        let (solution, z_nc_seconds) = timed(|| solve(instance, wanted.method));
        let (z_p, z_p_seconds) =
            wanted.bounds.then(|| timed(|| polyhedral_bound(instance).value)).unzip();
        let (z_c, z_c_seconds) =
            wanted.bounds.then(|| timed(|| convex_bound(instance).value)).unzip();
        let (exact, exact_seconds) =
            wanted.exact.then(|| timed(|| search(instance, wanted.time_limit))).unzip();
        let sweep = Sweep::new(instance);
        let window = sweep.window();
        Self {
            z_nc: solution.z_nc,
            x: solution.x,
            delta_star: solution.delta_star,
            delta_l: window.lower,
            delta_u: window.upper,
            crossing_pairs: sweep.crossing_pairs(0.0, f64::INFINITY),
            crossing_pairs_in_window: sweep.crossing_pairs(window.lower, window.upper),
            approximation: Approximation {
                value: solution.approximation.value,
                items: from_one(&solution.approximation.items),
            },
            excluded: from_one(&solution.excluded),
            z_p,
            z_c,
            exact: exact.map(|exact| Exact {
                value: exact.packing.value,
                items: from_one(&exact.packing.items),
                bound: exact.bound,
                optimal: exact.optimal,
            }),
            seconds: Seconds {
                z_nc: z_nc_seconds,
                z_p: z_p_seconds,
                z_c: z_c_seconds,
                exact: exact_seconds,
            },
        }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("plain data always serialises") + "\n"
    }

    pub fn to_text(&self, instance: &Instance) -> String {
        let Approximation { value, items } = &self.approximation;
        let (pairs, inside) = (self.crossing_pairs, self.crossing_pairs_in_window);
        let mut rows = vec![
            ("Upper bound z_NC", number(self.z_nc)),
            ("Reached at δ*", number(self.delta_star)),
            ("Its solution", self.solution()),
            ("Window", format!("[{}, {}]", number(self.delta_l), number(self.delta_u))),
            ("Crossing pairs", format!("{pairs}, with {inside} in the window")),
            ("Rounded packing", format!("{}, worth {}", listed(items), number(*value))),
        ];
        rows.extend(self.z_p.map(|z_p| ("Polyhedral z_P", number(z_p))));
        rows.extend(self.z_c.map(|z_c| ("Convex z_C", number(z_c))));
        if let Some(Exact { value, items, bound, optimal }) = &self.exact {
            let packing = format!("{}, worth {}", listed(items), number(*value));
            rows.push(match optimal {
                true => ("Optimum z_OPT", format!("{packing}, proven")),
                false => (
                    "Best found",
                    format!("{packing}; stopped early, with the bound {}", number(*bound)),
                ),
            });
        }
        if !self.excluded.is_empty() {
            rows.push(("Cannot fit alone", format!("{}, left out", listed(&self.excluded))));
        }
        rows.push(("z_NC solved in", format!("{:.6} s", self.seconds.z_nc)));
        let rows = rows.iter().map(|(label, text)| format!("  {label:<18}{text}\n"));
        heading(instance) + &rows.collect::<String>()
    }

    fn solution(&self) -> String {
        let shares = || (1..).zip(self.x.iter().copied());
        let whole: Vec<usize> =
            shares().filter(|entry| entry.1 == 1.0).map(|entry| entry.0).collect();
        match shares().find(|&(_, share)| 0.0 < share && share < 1.0) {
            Some((item, share)) => {
                format!("{}, and {} of item {item}", listed(&whole), number(share))
            }
            None => listed(&whole),
        }
    }
}

fn heading(instance: &Instance) -> String {
    // A name must not be able to steer the terminal.
    let name = instance.name().unwrap_or("Instance").replace(char::is_control, " ");
    let (capacity, phi) = (number(instance.capacity()), number(instance.phi()));
    format!("{name}: n = {}, capacity {capacity}, Φ = {phi}\n", instance.items().len())
}

fn from_one(items: &[usize]) -> Vec<usize> {
    items.iter().map(|item| item + 1).collect()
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
