//! The entry points of the exact search.

use super::incumbent::Incumbent;
use super::limits::Limits;
use super::outcome::{Exact, Progress};
use super::ranges;
use crate::model::Instance;
use crate::solver::nonconvex::covering::best_fill;
use crate::solver::nonconvex::rounding::round;
use crate::solver::sweep::knapsack::Knapsack;

/// Finds the best whole packing and proves it optimal, unless `keep_going` returns false first.
///
/// The problem is NP-hard, so give `keep_going` a time limit, and perhaps a [`Progress::gap`] that
/// is good enough. It is called about once in a millisecond of work, and never again after it
/// returns false. The search starts by computing z_NC, as
/// [`solve`](crate::solver::nonconvex::solve) does, and the first call comes after that. If z_NC
/// already proves the rounded packing optimal, `keep_going` is never called. Memory stays under 256
/// MB for up to a million items.
///
/// ```
/// use std::time::{Duration, Instant};
/// use revpoint::{Family, generate, solve_exact};
///
/// let instance = generate(Family::StronglyCorrelated, 100, 1, 0.9)?;
/// let start = Instant::now();
/// let exact = solve_exact(&instance, |_| start.elapsed() < Duration::from_secs(60));
/// assert!(exact.optimal && exact.bound == exact.packing.value);
/// # Ok::<(), revpoint::Error>(())
/// ```
pub fn solve_exact(instance: &Instance, mut keep_going: impl FnMut(Progress) -> bool) -> Exact {
    search(&Knapsack::new(instance), &mut keep_going)
}

/// [`solve_exact`] for a [`Knapsack`]. `keep_going` is `dyn`, so that the solver is compiled once
/// and not for each caller's closure.
pub fn search(knapsack: &Knapsack, keep_going: &mut dyn FnMut(Progress) -> bool) -> Exact {
    search_within(knapsack, Limits::default(), keep_going)
}

pub fn search_within(
    knapsack: &Knapsack,
    limits: Limits,
    keep_going: &mut dyn FnMut(Progress) -> bool,
) -> Exact {
    let fill = best_fill(knapsack);
    let mut incumbent =
        Incumbent::new(knapsack, round(knapsack, &fill), fill.profit, limits, keep_going);
    let finished = ranges::search(&mut incumbent, fill.variance.sqrt()).is_ok();
    incumbent.into_result(finished)
}
