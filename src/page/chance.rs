//! Chances of fitting that have a closed form.

use crate::model::normal::normal_chance;
use crate::plot::solved::Solved;
use crate::solver::sweep::knapsack::Load;
use crate::tolerance::at_most;

/// The chance that a load of independent normal weights exceeds the capacity.
pub fn overflow_chance(solved: &Solved, load: Load) -> f64 {
    let capacity = solved.instance.capacity();
    if load.variance == 0.0 {
        return if at_most(load.mean, capacity) { 0.0 } else { 1.0 };
    }
    normal_chance((load.mean - capacity) / load.variance.sqrt())
}
