//! A solved instance, and everything that the page says about it.

pub mod bounds;
pub mod exercise;
pub mod facts;
mod moment;
mod naming;
mod narrowing;
mod numbers;
mod outline;
mod pairs;
pub mod results;
pub mod sentence;
mod steps_csv;
pub mod table;
pub mod trace;

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

pub use moment::Moment;
pub use naming::{item_list, numeral, numerals, passing, passing_in_full};
pub use numbers::Numbers;

use crate::solve::covering;
use crate::text::{escape, number, shortened};
use crate::tolerance::{at_most, nearly_equal};
use crate::{Fill, Instance, Solution, Stretch, Sweep, Window};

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
    /// The sentence and every figure ask for the same moment in turn.
    latest: RefCell<Option<Rc<Moment>>>,
    narrowing: OnceCell<[Vec<f64>; 2]>,
    looser_bounds: OnceCell<[f64; 2]>,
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
        // With whole profits z_OPT is often ⌊z_NC⌋, and the two stand side by side.
        let mut notable_profits =
            vec![best.profit, best.profit.floor(), solution.approximation.value];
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
            latest: RefCell::default(),
            narrowing: OnceCell::new(),
            looser_bounds: OnceCell::new(),
        }
    }

    pub fn at(&self, delta: f64) -> Rc<Moment> {
        let mut latest = self.latest.borrow_mut();
        latest.take_if(|moment| moment.delta != delta);
        Rc::clone(latest.get_or_insert_with(|| Rc::new(Moment::new(&self.sweep, delta))))
    }

    /// The items that fit alone.
    pub fn items(&self) -> &[usize] {
        &self.sweep.knapsack.included
    }

    /// Whether an item exists and fits alone.
    pub fn includes(&self, item: usize) -> bool {
        self.items().binary_search(&item).is_ok()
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

    /// A member of Δ*, where 0 stands for the paper's γ.
    pub fn show_candidate(&self, q: f64) -> String {
        if q == 0.0 { "just above 0".into() } else { self.show_delta(q) }
    }

    /// A δ for the cursor that has the order of this member of Δ*.
    pub fn candidate_delta(&self, q: f64) -> f64 {
        if q > 0.0 {
            return q;
        }
        Moment::new(&self.sweep, 0.0)
            .next
            .map_or(1.0, |first| number::simplest(first / 2.0, first / 10.0))
    }

    pub fn show_profit(&self, profit: f64) -> String {
        number::among(profit, &self.notable_profits)
    }

    /// The item's own name as markup, if it has one, in at most `most` characters.
    pub fn own_name(&self, item: usize, most: usize) -> Option<String> {
        let name = self.instance.items()[item].name()?.trim();
        (!name.is_empty()).then(|| escape(&shortened(name, most)))
    }

    /// "Hip", or "item 5". A name that had to be cut may be like another, so it gets the number too.
    pub fn name(&self, item: usize) -> String {
        match self.own_name(item, 24) {
            Some(name) if name.ends_with('…') => format!("{name} (item {})", item + 1),
            Some(name) => name,
            None => format!("item {}", item + 1),
        }
    }
}
