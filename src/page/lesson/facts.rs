//! What the lesson quotes, as markup, and what its tasks test.

use serde::Serialize;

use super::relaxations::worked_charges;
use super::room::profit_per_room;
use super::trial::{Trial, picked_load, simulate};
use crate::model::normal::normal_chance;
use crate::page::chance::overflow_chance;
use crate::page::number::probability;
use crate::page::working::line::{name, names, order};
use crate::plot::solved::Solved;
use crate::plot::sorting::Arrange;
use crate::plot::text::{counted, listing, number};
use crate::solver::sweep::Fill;
use crate::text::capitalised;

/// The facts of a packing that the reader has chosen.
#[derive(Serialize, tsify::Tsify)]
pub struct TrialFacts {
    names: String,
    mean: String,
    variance: String,
    size: String,
    fits: bool,
    profit: f64,
    worth: String,
    overflow: f64,
    overflow_chance: String,
    runs: String,
    overflows: String,
    overflow_share: String,
    order: String,
    /// What a fill in the order of the picked items takes, and its variance.
    fill: String,
    fill_variance: String,
}

/// The facts that hold whatever the guess.
#[derive(Serialize, tsify::Tsify)]
pub struct InstanceFacts {
    capacity: String,
    phi: String,
    rho: String,
    reverse_points: Vec<f64>,
    crossings: String,
    /// Who passes whom at the first reverse point, such as "Bowel passes Knee".
    first_swap: String,
    pair_count: String,
    order_count: String,
    step_profits: String,
    lower_end: f64,
    delta_l: String,
    delta_u: String,
    inside: Vec<f64>,
    ruled_out: String,
    delta_star: String,
    z_nc: String,
    bound: f64,
    best_fill: String,
    packing: String,
    packing_value: String,
    /// The rounded packing's profit over z_NC.
    kept: f64,
    kept_share: String,
    /// The first item of the best fill's order.
    best_leader: Option<usize>,
    /// What each relaxation charges for one choice of shares.
    charges: Vec<String>,
}

/// The facts of one guess δ.
#[derive(Serialize, tsify::Tsify)]
pub struct GuessFacts {
    delta: String,
    price: f64,
    order: String,
    order_items: Vec<usize>,
    contents: String,
    profit: String,
    /// The fill's variance, as a number to guess next and as it is shown.
    next_guess: f64,
    variance: String,
    is_best: bool,
    lower: String,
    /// Whether L(δ) and c·x(δ) agree, as nearly as a drag can bring them.
    comes_true: bool,
    /// The items by falling profit per room, with variance δ packed already.
    ranking: Vec<usize>,
    first_in_ranking: String,
}

/// A fill's items by name, such as "Spine, Knee and 4 % of Bowel".
pub fn contents(solved: &Solved, fill: &Fill) -> String {
    let whole = fill.whole.iter().map(|&item| name(solved, item));
    let part = fill
        .fractional
        .map(|(item, share)| format!("{} of {}", number::percent(share), name(solved, item)));
    let parts = Vec::from_iter(whole.chain(part));
    if parts.is_empty() { "nothing".into() } else { listing(&parts) }
}

pub fn trial_facts(solved: &Solved, trial: &Trial) -> TrialFacts {
    let (knapsack, load) = (&solved.sweep.knapsack, picked_load(solved, trial));
    let totals = simulate(solved, trial);
    let overflows = totals.iter().filter(|&&total| total > knapsack.capacity).count();
    let picked =
        Vec::from_iter(trial.picked.iter().copied().filter(|&item| item < knapsack.items.len()));
    let overflow = overflow_chance(solved, load);
    let fill =
        knapsack.fill(picked.iter().copied().filter(|&item| solved.includes(item)).collect());
    TrialFacts {
        order: order(solved, &picked),
        fill: contents(solved, &fill),
        fill_variance: solved.show_delta(fill.variance),
        names: names(solved, &picked),
        mean: number::usual(load.mean),
        variance: number::usual(load.variance),
        size: number::among(knapsack.size(load), &[knapsack.capacity]),
        fits: knapsack.fits(load),
        profit: load.profit,
        worth: solved.show_profit(load.profit),
        overflow,
        overflow_chance: probability(overflow, load.variance == 0.0),
        runs: number::integer(totals.len() as u64),
        overflows: number::integer(overflows as u64),
        overflow_share: probability(overflows as f64 / totals.len().max(1) as f64, true),
    }
}

pub fn instance_facts(solved: &Solved) -> InstanceFacts {
    let (best, stretches) = (&solved.best, solved.stretches.as_deref().unwrap_or_default());
    let points = Vec::from_iter(stretches.iter().skip(1).map(|stretch| stretch.from));
    let (inside, outside): (Vec<f64>, Vec<f64>) =
        points.iter().partition(|&&q| solved.in_window(q));
    let list = |deltas: &[f64]| match deltas {
        [] => "none".into(),
        _ => listing(&Vec::from_iter(deltas.iter().map(|&q| solved.show_delta(q)))),
    };
    let mut profits =
        Vec::from_iter(stretches.iter().map(|stretch| solved.show_profit(stretch.fill.profit)));
    profits.dedup();
    let swap = solved.sweep.reverse_point_after(0.0).map(|point| {
        let (passed, passing) = point.pairs[0];
        format!(
            "{} passes {} at $q$ = **{}**",
            capitalised(&name(solved, passing)),
            name(solved, passed),
            solved.show_delta(point.delta)
        )
    });
    let (count, kept) = (
        solved.items().len() as u64,
        if best.profit > 0.0 { solved.rounded.value / best.profit } else { 1.0 },
    );
    InstanceFacts {
        capacity: number::usual(solved.instance.capacity()),
        phi: number::usual(solved.instance.phi()),
        rho: probability(normal_chance(solved.instance.phi()), false),
        crossings: list(&points),
        reverse_points: points,
        first_swap: swap.unwrap_or_else(|| "No curves cross now".into()),
        pair_count: counted(count * count.saturating_sub(1) / 2, "pair"),
        order_count: counted(stretches.len() as u64, "order"),
        step_profits: listing(&profits),
        lower_end: solved.window.lower,
        delta_l: solved.show_delta(solved.window.lower),
        delta_u: solved.show_delta(solved.window.upper),
        inside,
        ruled_out: list(&outside),
        delta_star: solved.show_delta(best.variance),
        z_nc: solved.show_profit(best.profit),
        bound: best.profit,
        best_fill: contents(solved, best),
        packing: names(solved, &solved.rounded.items),
        packing_value: solved.show_profit(solved.rounded.value),
        kept,
        kept_share: if kept < 1.0 { number::percent(kept) } else { "all".into() },
        best_leader: solved.sweep.order(best.variance).first().copied(),
        charges: worked_charges(&solved.sweep.knapsack),
    }
}

pub fn guess_facts(solved: &Solved, delta: f64) -> GuessFacts {
    let stretch = &solved.at(delta).stretch;
    let (fill, lower) = (&stretch.fill, solved.sweep.tangent_fill(delta, &stretch.order).profit);
    let mut ranking = solved.items().to_vec();
    ranking.arrange_by(|&one, &other| {
        profit_per_room(solved, other, delta).total_cmp(&profit_per_room(solved, one, delta))
    });
    GuessFacts {
        delta: solved.show_delta(delta),
        price: solved.sweep.lines.price(delta.max(f64::MIN_POSITIVE)),
        order: if stretch.order.is_empty() {
            "empty".into()
        } else {
            order(solved, &stretch.order)
        },
        order_items: stretch.order.clone(),
        contents: contents(solved, fill),
        profit: solved.show_profit(fill.profit),
        next_guess: fill.variance,
        variance: solved.show_delta(fill.variance),
        is_best: solved.is_best(fill),
        lower: solved.show_profit(lower),
        comes_true: (delta - fill.variance).abs() <= 0.04 * fill.variance,
        first_in_ranking: names(solved, &ranking[..ranking.len().min(1)]),
        ranking,
    }
}
