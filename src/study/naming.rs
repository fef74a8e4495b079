//! How the page refers to items and to the pairs that swap.

use super::MOST_LABELLED;
use crate::ReversePoint;
use crate::text::{counted, listing, number};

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
        format!("{} pairs swap", number::whole(point.count))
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

/// "item 3", "items 1, 2", or a count where they are many.
pub fn item_list(items: &[usize]) -> String {
    match items.len() {
        0 => "nothing".into(),
        1 => format!("item {}", numerals(items, 1)),
        2..=MOST_LABELLED => format!("items {}", numerals(items, MOST_LABELLED)),
        many => counted(many as u64, "item"),
    }
}
