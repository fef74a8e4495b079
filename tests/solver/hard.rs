//! Families built to stall the fast solver. The speed benchmark uses them too.

use revpoint::{Instance, Item, Risk};

/// n/2 risky items, each of which displaces one of n/2 certain ones at its own reverse point, and
/// leaves the knapsack exactly full again. So there are n/2 fixed points of
/// V(x(δ)), all with the same profit: no bound rules any out, and narrowing does not move.
///
/// With `scatter` 0 the certain items are identical, and all tie at the threshold for every δ.
/// `bonus` is added to one risky item's profit, to hide a single best peak among the others.
pub fn level_peaks(n: usize, scatter: f64, bonus: f64) -> Instance {
    let half = n / 2;
    let (certain, phi) = (10.0, 2.0);
    let mut items = Vec::with_capacity(n);
    for swap in 0..half {
        let added_margin = phi * ((swap as f64 + 1.0).sqrt() - (swap as f64).sqrt());
        let mean = certain - scatter * swap as f64 / half as f64;
        let profit = if swap == half / 3 { 1.0 + bonus } else { 1.0 };
        items.extend([Item::new(1.0, mean, 0.0), Item::new(profit, mean - added_margin, 1.0)]);
    }
    let capacity = items.iter().step_by(2).map(Item::mean).sum();
    Instance::new(items, capacity, Risk::Multiplier { phi }).unwrap()
}
