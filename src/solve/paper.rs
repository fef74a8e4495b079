//! The paper's Algorithm 1.

use crate::tolerance::{at_most, nearly_equal};
use crate::{Fill, Sweep};

/// Lines 1 to 12: the candidates Δ*, ascending and each once.
///
/// The first is δ_L. Where δ_L = 0 it stands for the paper's γ, a δ just above 0. That makes
/// τ(0) needless: if δ* = 0, items without variance fill the knapsack, and they lead τ(γ) too.
pub fn candidates(sweep: &Sweep) -> Vec<f64> {
    let window = sweep.window();
    let items = &sweep.knapsack.included;
    let mut candidates = vec![window.lower];
    for (place, &k) in items.iter().enumerate() {
        for &l in &items[place + 1..] {
            let crossing = sweep.lines.crossing(k, l).or_else(|| sweep.lines.crossing(l, k));
            let inside = |&q: &f64| window.lower <= q && at_most(q, window.upper);
            candidates.extend(crossing.map(|crossing| crossing.delta).filter(inside));
        }
    }
    candidates.sort_unstable_by(f64::total_cmp);
    candidates.dedup_by(|later, earlier| nearly_equal(*later, *earlier));
    candidates
}

/// Lines 13 to 17: the best greedy fill over Δ*.
pub fn best_fill(sweep: &Sweep) -> Fill {
    candidates(sweep)
        .into_iter()
        .map(|q| sweep.knapsack.fill(sweep.lines.order_from(q)))
        .reduce(|best, fill| if fill.profit > best.profit { fill } else { best })
        .expect("δ_L is always a candidate")
}
