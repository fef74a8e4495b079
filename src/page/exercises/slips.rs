//! The common slips, each carried through, so that a wrong answer can be traced to one.

use crate::plot::solved::Solved;
use crate::solver::sweep::Fill;
use crate::solver::sweep::knapsack::{Knapsack, Load};

pub const SQUARED_SHARE: &str =
    "That is what comes out if a share $x$ adds $x^{2}σ^{2}$. In this relaxation it adds $xσ^{2}$.";
pub const BY_MEAN: &str = "That comes from sorting by $c/a$. The ratio charges for variance too.";
pub const AT_TANGENT: &str = "That stops at the tangent. The fill goes on until $A + Φ√{V} = b$.";
pub const NO_MARGIN: &str =
    "That fills the capacity with means. The margin $Φ√{V}$ needs room too.";
pub const BY_PROFIT: &str =
    "That comes from sorting by $σ^{2}/c$. The window’s fills sort by $σ^{2}/a$.";

/// The split item's share, and the totals, if a share x added x²σ².
pub fn with_squared_share(solved: &Solved, fill: &Fill) -> Option<(f64, Load)> {
    let knapsack = &solved.sweep.knapsack;
    let (packed, split) = (knapsack.total(&fill.whole), knapsack.items[fill.fractional?.0]);
    let with = |share: f64| packed + Load { variance: split.variance * share, ..split } * share;
    let (mut low, mut high) = (0.0, 1.0);
    for _ in 0..40 {
        let middle = f64::midpoint(low, high);
        *(if knapsack.fits(with(middle)) { &mut low } else { &mut high }) = middle;
    }
    Some((low, with(low)))
}

fn marginless(solved: &Solved) -> Knapsack {
    Knapsack { phi: 0.0, ..solved.sweep.knapsack.clone() }
}

/// The fill in `order` if there were no margin.
pub fn without_margin(solved: &Solved, order: &[usize]) -> Fill {
    marginless(solved).fill(order.into())
}

/// The window's ends if there were no margin.
pub fn window_without_margin(solved: &Solved) -> [f64; 2] {
    let window = marginless(solved).window();
    [window.lower, window.upper]
}

/// The order of falling c/a, which holds beyond the last reverse point.
pub fn order_by_mean(solved: &Solved) -> Vec<usize> {
    solved.sweep.lines.order_from(f64::INFINITY)
}

/// The window's ends if its fills were sorted by σ²/c, as the order before the first reverse point is.
pub fn window_by_profit(solved: &Solved) -> [f64; 2] {
    let rising = solved.sweep.lines.order_from(0.0);
    let falling = rising.iter().rev().copied().collect();
    [rising, falling].map(|order| solved.sweep.knapsack.fill(order).variance)
}
