//! The best packing with one item forced in or out.

use super::outcome::{Exact, Progress};
use super::search::search;
use crate::error::Error;
use crate::model::Instance;
use crate::solver::nonconvex::Packing;
use crate::solver::sweep::knapsack::{Knapsack, Load};

/// Like [`solve_exact`](super::solve_exact), but with `item` forced into the packing if `packed` is
/// true, and kept out otherwise. The result is `None` if it is to be packed but cannot fit alone.
///
/// ```
/// use revpoint::{Instance, Item, Risk, solve_forced};
///
/// let items = vec![Item::new(5.0, 4.0, 1.0), Item::new(2.0, 2.0, 0.0), Item::new(2.0, 3.0, 0.0)];
/// let instance = Instance::new(items, 6.0, Risk::Multiplier { phi: 1.0 })?;
/// let with_the_second = solve_forced(&instance, 1, true, |_| true)?.unwrap();
/// assert_eq!(with_the_second.packing.items, [1, 2]);
/// # Ok::<(), revpoint::Error>(())
/// ```
///
/// # Errors
///
/// If the instance has no such item.
pub fn solve_forced(
    instance: &Instance,
    item: usize,
    packed: bool,
    mut keep_going: impl FnMut(Progress) -> bool,
) -> Result<Option<Exact>, Error> {
    instance.marked(&[item])?;
    let free = Knapsack::new(instance);
    let base = if packed { free.items[item] } else { Load::default() };
    if !free.fits(base) {
        return Ok(None);
    }
    let mut rest = Knapsack::of(free.items, base, free.capacity, free.phi);
    rest.included.retain(|&other| other != item);
    let Exact { packing, bound, optimal } = search(&rest, &mut |Progress { value, bound }| {
        keep_going(Progress { value: value + base.profit, bound: bound + base.profit })
    });
    let packing =
        Packing::of(&rest, packing.items.into_iter().chain(packed.then_some(item)).collect());
    let bound = if optimal { packing.value } else { packing.value.max(bound + base.profit) };
    Ok(Some(Exact { packing, bound, optimal }))
}
