//! The sentence above the figure.

use serde::Serialize;

use super::{Moment, Study, numeral, numerals, passing_in_full};
use crate::Fill;
use crate::text::{Text, counted, listing, number};

const COUNTS: [&str; 10] =
    ["two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven"];

/// What the page needs to know about the cursor's δ.
#[derive(Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Reading {
    sentence: Text,
    /// The neighbouring reverse points.
    previous: Option<f64>,
    next: Option<f64>,
}

impl Study {
    /// Without `with_profit` the sentence gives away nothing of a hidden objective.
    pub fn reading(&self, delta: f64, with_profit: bool) -> Reading {
        let moment = self.at(delta);
        // Dropping the last two digits turns 3.9999999999999996 into 4, within the tolerance.
        let tidy = |point: Option<f64>| point.map(|delta| number::rounded(delta, 14));
        Reading {
            sentence: self.sentence(&moment, with_profit),
            previous: tidy(moment.previous),
            next: tidy(moment.next),
        }
    }

    fn sentence(&self, moment: &Moment, with_profit: bool) -> Text {
        if self.instance.items().is_empty() {
            return Text::new("There are no items yet. Add one to see its curve.");
        }
        if self.items().is_empty() {
            return Text::new("No item fits alone, so the profit is **0**. Raise the capacity.");
        }
        let fill = &moment.stretch.fill;
        let verdict = if with_profit { format!(": {}", self.verdict(fill)) } else { String::new() };
        format!("{} {}{verdict}.", self.ordering(moment), self.filling(fill)).into()
    }

    fn ordering(&self, moment: &Moment) -> String {
        let at = format!("At $δ$ = **{}**", self.show_delta(moment.delta));
        let (verb, most) = if self.is_labelled() { ("is", usize::MAX) } else { ("starts", 4) };
        let order = numerals(&moment.stretch.order, most);
        let stop = if self.is_labelled() { "." } else { "" };
        match &moment.reverse_point {
            Some(point) => {
                format!("{at}, {}: the order {verb} {order}{stop}", passing_in_full(point))
            }
            None if moment.delta == 0.0 && self.pairs > 0 => {
                format!("{at}, a special case, the order {verb} {order}{stop}")
            }
            None => format!("{at} the order {verb} {order}{stop}"),
        }
    }

    fn filling(&self, fill: &Fill) -> String {
        if self.all_fit() {
            return if self.sweep.excluded().is_empty() {
                "Everything fits"
            } else {
                "All of these fit"
            }
            .into();
        }
        let mut parts = match fill.whole[..] {
            [] => Vec::new(),
            [item] => vec![
                self.own_name(item, 24)
                    .map_or_else(|| format!("Item {}", item + 1), |_| self.name(item)),
            ],
            // In words, so that a count is not taken for an item's number.
            _ => match COUNTS.get(fill.whole.len() - 2) {
                Some(count) => vec![format!("The first {count}")],
                None => vec![format!("The first {}", counted(fill.whole.len() as u64, "item"))],
            },
        };
        parts.extend(fill.fractional.map(|(item, share)| self.part(item, share)));
        let single = fill.whole.len() + usize::from(fill.fractional.is_some()) == 1;
        let exactly = if fill.fractional.is_none() { " exactly" } else { "" };
        format!(
            "{} {} the knapsack{exactly}",
            listing(&parts),
            if single { "fills" } else { "fill" }
        )
    }

    fn verdict(&self, fill: &Fill) -> String {
        let profit = format!("profit **{}**", self.show_profit(fill.profit));
        if self.all_fit() {
            profit
        } else if self.is_best(fill) {
            format!("{profit}, the best")
        } else {
            format!("{profit}, below the best")
        }
    }

    /// "82 % of item 2".
    pub fn part(&self, item: usize, share: f64) -> String {
        format!("{} of {}", number::percent(share), self.name(item))
    }

    /// "3, 1 and 82 % of 2", or a count where the items are many.
    pub fn contents(&self, fill: &Fill) -> String {
        let mut parts: Vec<String> = if fill.whole.len() > super::MOST_LABELLED {
            vec![counted(fill.whole.len() as u64, "item")]
        } else {
            fill.whole.iter().copied().map(numeral).collect()
        };
        let part =
            |(item, share)| format!("{}\u{a0}of\u{a0}{}", number::percent(share), numeral(item));
        parts.extend(fill.fractional.map(part));
        if parts.is_empty() { "nothing".into() } else { listing(&parts) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::examples::examples;

    #[test]
    fn the_sentence_follows_delta_through_example_2() {
        let [example, ..] = examples();
        let study = Study::new(example.instance);
        let said =
            |delta| study.sentence(&study.at(delta), true).characters().replace('\u{202f}', " ");
        assert_eq!(
            said(2.8),
            "At δ = 2.8 the order is 3, 2, 1. \
             Item 3 and 82 % of item 2 fill the knapsack: profit 1.818, the best."
        );
        assert!(said(4.0).starts_with("At δ = 4, 1 passes 2: the order is 3, 1, 2."));
        assert!(said(3.99999).starts_with("At δ = 3.99999 the order is 3, 2, 1."));
        assert!(said(0.0).starts_with("At δ = 0, a special case, the order is 1, 3, 2."));
        assert!(said(9.5).ends_with("profit 1.769, below the best."));
    }
}
