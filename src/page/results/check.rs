//! The answer to "Will it really fit?".

use super::packing::{Selection, against_best};
use crate::model::Risk;
use crate::model::normal::normal_chance;
use crate::page::number::probability;
use crate::plot::solved::Solved;
use crate::plot::text::number;
use crate::solver::simulation::{Distribution, Simulation, WeightModel};
use crate::text::{THIN_SPACE, percent};

/// The decimals of a per cent figure that the interval warrants, and that keep a chance from
/// reading as certain or as impossible. With only one, rounding would widen the interval by half.
pub fn decimals(simulation: &Simulation) -> usize {
    let Simulation { fits, low, high, .. } = *simulation;
    let rarer = fits.min(1.0 - fits);
    let is_enough = |&decimals: &usize| {
        let unit = 0.01 * 0.1_f64.powi(decimals as i32);
        high - low >= 2.0 * unit && (rarer == 0.0 || rarer >= unit)
    };
    (2..4).find(is_enough).unwrap_or(4)
}

/// "**97.9 %** of the time (95 % interval: 97.7 to 98.1)", with the ends rounded outwards.
fn frequency(simulation: &Simulation) -> String {
    let Simulation { fits, low, high, runs, .. } = *simulation;
    let decimals = decimals(simulation);
    let units = 10_f64.powi(decimals as i32);
    let [low, high] =
        [(100.0 * low * units).floor(), (100.0 * high * units).ceil()].map(|end| end / units);
    let (runs, interval) = (number::whole(runs.into()), format!("95{THIN_SPACE}% interval"));
    if fits == 1.0 {
        format!("in **all** {runs} runs ({interval}: at least {low:.decimals$}{THIN_SPACE}%)")
    } else if fits == 0.0 {
        format!("in **none** of {runs} runs ({interval}: at most {high:.decimals$}{THIN_SPACE}%)")
    } else {
        let fits = percent(fits, decimals);
        format!("**{fits}** of the time ({interval}: {low:.decimals$} to {high:.decimals$})")
    }
}

fn weights(model: WeightModel) -> String {
    let shape = match model.distribution {
        Distribution::Normal => "normal",
        Distribution::Lognormal => "lognormal",
        Distribution::Gamma => "gamma",
    };
    if model.correlation == 0.0 {
        return format!("independent {shape} weights");
    }
    format!("{shape} weights and correlation {}", number::exact(model.correlation))
}

/// `found_at` is the Φ of a packing that "Make it safe" has found, and `simulation` then confirms.
pub fn headline(
    solved: &Solved,
    selection: &Selection,
    model: WeightModel,
    simulation: &Simulation,
    found_at: Option<f64>,
) -> String {
    let (rho, demand) = match solved.instance.risk() {
        Risk::Normal { rho } | Risk::DistributionFree { rho } => (rho, "asked for"),
        Risk::Multiplier { phi } => (normal_chance(phi), "that $Φ$ stands for"),
    };
    let level = if rho < 0.999_999 { probability(rho, false) } else { "chance".into() };
    let (target, ticked) = (format!("the {level} {demand}"), selection.ticked());
    let load = solved.sweep.knapsack.total(&ticked.items);
    if load.variance == 0.0 {
        let how_often = if solved.sweep.knapsack.fits(load) { "always" } else { "never" };
        return format!("Nothing in {} varies, so it **{how_often}** fits.", ticked.origin.name());
    }
    let verdict = match found_at {
        Some(_) if ticked.items == selection.best.items => {
            "No better one was found, so safety costs nothing here.".into()
        }
        Some(phi) => {
            let best = solved.sweep.knapsack.total(&selection.best.items).profit;
            let (phi, cost) = (number::usual(phi), against_best(load.profit, best));
            format!("It was found at $Φ$ = {phi}, and earns **{cost}**.")
        }
        None if simulation.low >= rho => format!("That **reaches** {target}."),
        None if simulation.high < rho => format!("That **misses** {target}."),
        None => format!("That is **too close to tell** from {target}."),
    };
    format!(
        "With {}, {} fits {}{}. {verdict}",
        weights(model),
        ticked.origin.name(),
        frequency(simulation),
        if found_at.is_some() { " on fresh draws" } else { "" },
    )
}
