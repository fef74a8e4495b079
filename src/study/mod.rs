//! A solved instance, and everything that the page says about it.

mod numbers;
mod outline;
pub mod results;
pub mod sentence;
pub mod table;

pub use numbers::Numbers;

use crate::solve::covering;
use crate::text::{escape, listing, number, shortened};
use crate::tolerance::{at_most, nearly_equal};
use crate::{Fill, Instance, ReversePoint, Solution, Stretch, Sweep, Window};

/// Up to this many items, each is labelled and has a colour to itself.
pub const MOST_LABELLED: usize = 12;
/// Up to this many crossings are listed one by one.
pub const MOST_LISTED: u64 = 120;

pub struct Study {
    pub instance: Instance,
    pub sweep: Sweep,
    pub best: Fill,
    pub solution: Solution,
    pub window: Window,
    pub pairs: u64,
    pub pairs_in_window: u64,
    /// The whole step function, if it is short.
    pub stretches: Option<Vec<Stretch>>,
    /// The values that a shown δ, or a shown profit, must not be mistaken for.
    notable_deltas: Vec<f64>,
    notable_profits: Vec<f64>,
}

/// The state of the sweep at one δ.
pub struct Moment {
    pub delta: f64,
    pub stretch: Stretch,
    pub reverse_point: Option<ReversePoint>,
}

impl Study {
    pub fn new(instance: Instance) -> Self {
        let sweep = Sweep::new(&instance);
        let best = covering::best_fill(&sweep.knapsack);
        let solution = Solution::new(&sweep.knapsack, &best);
        let window = sweep.window();
        let pairs = sweep.crossing_pairs(0.0, f64::INFINITY);
        let pairs_in_window = sweep.crossing_pairs(window.lower, window.upper);
        let stretches: Option<Vec<Stretch>> =
            (pairs <= MOST_LISTED).then(|| sweep.stretches_from(0.0).collect());
        let mut notable_deltas = vec![window.lower, window.upper, best.variance];
        let mut notable_profits = vec![best.profit, solution.approximation.value];
        for stretch in stretches.iter().flatten() {
            notable_deltas.push(stretch.from);
            notable_profits.push(stretch.fill.profit);
        }
        Self {
            instance,
            sweep,
            best,
            solution,
            window,
            pairs,
            pairs_in_window,
            stretches,
            notable_deltas,
            notable_profits,
        }
    }

    /// δ = 0 is a stretch of its own, because τ(0) has a rule of its own.
    pub fn at(&self, delta: f64) -> Moment {
        if let Some(stretch) = self.sweep.stretches_from(delta).next().filter(|_| delta > 0.0) {
            return Moment { delta, stretch, reverse_point: self.sweep.reverse_point_at(delta) };
        }
        let (order, fill) = (self.sweep.order(0.0), self.sweep.fill(0.0));
        Moment {
            delta: 0.0,
            stretch: Stretch { from: 0.0, to: 0.0, order, fill },
            reverse_point: None,
        }
    }

    /// The last reverse point before δ.
    pub fn previous_point(&self, delta: f64) -> Option<f64> {
        self.sweep.previous_crossing(&self.sweep.lines.order_until(delta), delta)
    }

    /// The first reverse point beyond δ.
    pub fn next_point(&self, delta: f64) -> Option<f64> {
        self.sweep.next_crossing(&self.sweep.lines.order_from(delta), delta)
    }

    /// The items that fit alone.
    pub fn items(&self) -> &[usize] {
        &self.sweep.knapsack.included
    }

    pub fn is_labelled(&self) -> bool {
        self.items().len() <= MOST_LABELLED
    }

    pub fn all_fit(&self) -> bool {
        self.best.whole.len() == self.items().len()
    }

    pub fn is_best(&self, fill: &Fill) -> bool {
        nearly_equal(fill.profit, self.best.profit)
    }

    pub fn in_window(&self, delta: f64) -> bool {
        at_most(self.window.lower, delta) && at_most(delta, self.window.upper)
    }

    pub fn show_delta(&self, delta: f64) -> String {
        number::among(delta, &self.notable_deltas)
    }

    pub fn show_profit(&self, profit: f64) -> String {
        number::among(profit, &self.notable_profits)
    }

    /// The item's own name as markup, if it has one, in at most `most` characters.
    pub fn own_name(&self, item: usize, most: usize) -> Option<String> {
        let name = self.instance.items()[item].name()?.trim();
        (!name.is_empty()).then(|| escape(&shortened(name, most)))
    }

    /// "Hip", or "item 5".
    pub fn name(&self, item: usize) -> String {
        self.own_name(item, 24).unwrap_or_else(|| format!("item {}", item + 1))
    }
}

/// An item's number, in its colour.
pub fn numeral(item: usize) -> String {
    format!("@{item}{{**{}**}}", item + 1)
}

/// "3, 2, 1", cut after `most` items.
pub fn numerals(items: &[usize], most: usize) -> String {
    let shown: Vec<String> = items.iter().take(most).copied().map(numeral).collect();
    shown.join(", ") + if items.len() > most { ", …" } else { "" }
}

/// "1 passes 2", "1 passes 2 and 3", or a count where several items pass.
pub fn passing(point: &ReversePoint, show: impl Fn(usize) -> String) -> String {
    let (first_passed, first_passing) = point.pairs[0];
    let all = |side: fn(&(usize, usize)) -> usize| -> String {
        listing(&point.pairs.iter().map(|pair| show(side(pair))).collect::<Vec<_>>())
    };
    let few = point.pairs.len() <= 3;
    if few && point.pairs.iter().all(|pair| pair.1 == first_passing) {
        format!("{} passes {}", show(first_passing), all(|pair| pair.0))
    } else if few && point.pairs.iter().all(|pair| pair.0 == first_passed) {
        format!("{} pass {}", all(|pair| pair.1), show(first_passed))
    } else {
        format!("{} pairs swap", number::whole(point.pairs.len() as u64))
    }
}

/// Every pair by name, as far as a line has room for.
pub fn passing_in_full(point: &ReversePoint) -> String {
    if !(2..=4).contains(&point.pairs.len()) {
        return passing(point, numeral);
    }
    let pair = |&(k, l): &(usize, usize)| format!("{} passes {}", numeral(l), numeral(k));
    listing(&point.pairs.iter().map(pair).collect::<Vec<_>>())
}
