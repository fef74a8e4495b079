//! Solves an ordinary 0-1 knapsack by dynamic programming over an expanding core.
//!
//! Every packing is the greedy one with some items flipped, in or out. The items are decided in
//! turn, starting with those whose profit per weight is nearest to the break item's. A state is
//! dropped as soon as no flips of the undecided items can make it beat the incumbent.

use super::core_dp::CoreDp;
use super::counting::CountSearch;
use super::enumeration;
use super::incumbent::{Halt, Incumbent};
use super::limits::LOOKUP_STEPS;
use super::linear::LinearKnapsack;
use super::states::{Change, States};
use super::subset_sum::SubsetSum;
use super::undecided::Undecided;
use crate::tolerance::at_most;

/// Improves the incumbent until no packing of `linear` beats it. `bound` is an upper bound on the
/// range's packings, so the search also ends if the incumbent reaches that.
pub fn search(
    mut linear: LinearKnapsack,
    mut bound: f64,
    incumbent: &mut Incumbent,
) -> Result<(), Halt> {
    let greedy = linear.fill(0.0, incumbent)?;
    let mut core = CoreDp { linear, greedy, states: States::new() };
    core.offer_best(Change::default(), [], incumbent)?;
    let mut undecided = Undecided::new(&core, incumbent)?;
    let mut counting = CountSearch::new(&core, incumbent);
    // `offer_best_pair` and the cardinality bounds each take passes over all items. They are put
    // off until `work`, the steps spent on states, is about as large, so easy searches skip them.
    let items = core.linear.items.len() as u64;
    let (mut work, mut next_pairing) = (0_u64, items);
    while bound >= incumbent.target() && !core.states.all().is_empty() {
        if counting.take_turn(&core, incumbent)? {
            break;
        }
        let full = !core.states.make_room(incumbent)?;
        if work >= next_pairing {
            next_pairing = 2 * work + LOOKUP_STEPS as u64 * items;
            core.offer_best_pair(undecided.places(), incumbent)?;
        }
        if !undecided.has_cardinality_bounds()
            && (full || work >= incumbent.limits.steps_before_cardinality * items)
        {
            let tighter = undecided.add_cardinality_bounds(&core, incumbent)?;
            if !at_most(bound.min(incumbent.bound_elsewhere), tighter) {
                return Err(Halt::Overtaken { bound: tighter });
            }
            bound = bound.min(tighter);
            incumbent.tighten(bound);
        }
        if full {
            return search_beyond_memory(
                core,
                undecided.places().collect(),
                bound,
                counting,
                incumbent,
            );
        }
        let Some(place) = undecided.next(&core, incumbent)? else { break };
        work += core.states.all().len() as u64;
        let promising = undecided.test(&core, incumbent);
        core.states.branch(place, core.flip(place), promising, incumbent)?;
        core.offer_best(Change::default(), [], incumbent)?;
    }
    Ok(())
}

/// Finishes the search by other methods, when the list of states has reached its memory limit.
fn search_beyond_memory(
    mut core: CoreDp,
    undecided: Vec<u32>,
    bound: f64,
    mut counting: CountSearch,
    incumbent: &mut Incumbent,
) -> Result<(), Halt> {
    core.states.freeze();
    core.offer_exchanges(&undecided, bound, incumbent)?;
    if bound < incumbent.target() {
        return Ok(());
    }
    if let Some(subset_sum) = SubsetSum::of(&core, incumbent) {
        // The tables of sums take as much memory as the states, so free those first.
        drop((core, counting));
        return subset_sum.solve(incumbent);
    }
    enumeration::search(&core, undecided.into_iter(), bound, &mut counting, incumbent)
}
