//! The capacity: what the file says, what the user says, and how it sits with the weights.

use super::gathered::{Draft, Weights};
use crate::error::Error;
use crate::io::import::cells::number::{Notation, seconds};
use crate::io::import::cells::unit::{Dimension, HOURS, MINUTES, SECONDS, Unit, scaled};
use crate::io::number::{narrow, parse_share};
use crate::io::overrides::{Overrides, TimeUnit};
use crate::model::{Item, Quantity};

impl Overrides {
    /// Sets the capacity from a number such as `7.5` or `7,5`, or from a time such as `7:30`.
    ///
    /// # Errors
    ///
    /// The text is neither.
    pub fn parse_capacity(&mut self, text: &str) -> Result<(), Error> {
        let time = seconds(&narrow(text.trim()));
        let number = time.is_none().then(|| parse_share(text)).transpose().map_err(|fault| {
            Error::invalid("capacity", fault.replace("such as 2.5", "or a time such as 7:30"))
        })?;
        (self.capacity, self.capacity_seconds) = (number, time);
        Ok(())
    }
}

impl Draft {
    /// In the unit of the weights.
    pub fn capacity(&mut self) -> Result<Option<f64>, Error> {
        let time = self.overrides.capacity_seconds.map(|seconds| (seconds / 60.0, Notation::Time));
        let given = self.overrides.capacity.map(|plain| (plain, Notation::Plain)).or(time);
        let answer = given.map(|given| given.0);
        let weights = self.weights.as_ref().map(|weights| weights.notation);
        let (value, notation, unit) = match (given, self.settings.capacity.clone()) {
            (None, Some(stated)) => {
                if stated.notation == Notation::Percent && weights != Some(Notation::Percent) {
                    return Err(Error::invalid(stated.place, "cannot be a percentage"));
                }
                (stated.checked(Quantity::Capacity)?, stated.notation, self.settings.capacity_unit)
            }
            (_, stated) => {
                if stated.is_none() {
                    let example =
                        if weights == Some(Notation::Time) { ", such as 7:30" } else { "" };
                    let prompt = format!("The file gives no capacity. What is it{example}?");
                    self.ask_number("capacity", &prompt, answer);
                } else if self.for_page {
                    let prompt = "The file gives a capacity. A number here replaces it";
                    self.ask_number("capacity", prompt, answer);
                }
                let Some((value, notation)) = given else { return Ok(None) };
                Quantity::Capacity.check(value, || "capacity".into())?;
                (value, notation, None)
            }
        };
        Ok(self.in_unit_of_weights(
            value,
            if notation == Notation::Time { Some(MINUTES) } else { unit },
            notation,
        ))
    }

    fn in_unit_of_weights(
        &mut self,
        value: f64,
        unit: Option<Unit>,
        notation: Notation,
    ) -> Option<f64> {
        let is_time = |unit: &Unit| unit.dimension == Dimension::Time;
        let of_weights = self.weights.as_ref().and_then(|weights| weights.unit);
        let are_times = self.weights.as_ref().is_some_and(|it| it.notation == Notation::Time);
        let (from, to) = match (unit, of_weights) {
            _ if are_times && !unit.as_ref().is_some_and(is_time) => {
                // A capacity that holds everything is more likely to be in a smaller unit.
                let total: f64 = self.items.iter().map(Item::mean).sum();
                let usual = (60.0 * value < total).then_some(TimeUnit::Hours);
                (self.unit_of_plain_times(&format!("the capacity, {value}"), usual)?, MINUTES)
            }
            _ if notation == Notation::Time && !of_weights.as_ref().is_some_and(is_time) => {
                (MINUTES, self.unit_of_plain_times("the weights", None)?)
            }
            (Some(from), Some(to)) => (from, to),
            _ => return Some(value),
        };
        let Some(ratio) = from.ratio_to(to) else {
            self.warn(format!(
                "The capacity is in {}, but the weights are in {}.",
                from.name, to.name
            ));
            return Some(value);
        };
        let capacity = scaled(value, ratio);
        if ratio != 1.0 {
            self.note(format!("The capacity is {capacity} {}.", to.name));
        }
        Some(capacity)
    }

    /// Asks for the unit of plain numbers that meet times. `subject` names those numbers.
    pub fn unit_of_plain_times(&mut self, subject: &str, usual: Option<TimeUnit>) -> Option<Unit> {
        let given = self.overrides.time_unit;
        let is_first = !self.has_asked("time_unit");
        let answer = given.or(usual.filter(|_| is_first));
        let options = [
            (TimeUnit::Hours, "hours", "Hours: 1:30 is 1.5"),
            (TimeUnit::Minutes, "minutes", "Minutes: 1:30 is 90"),
            (TimeUnit::Seconds, "seconds", "Seconds: 1:30 is 5400"),
        ];
        let subject = if is_first { subject } else { "the others, the capacity among them" };
        let prompt = format!("Some numbers are times. What is the unit of {subject}?");
        self.ask_word("time_unit", prompt, options, answer);
        if given.is_none() && answer.is_some() {
            self.warn_of_guess(
                "The capacity is taken to be in hours.",
                "For minutes",
                "--time-unit minutes",
            );
        }
        Some(match answer? {
            TimeUnit::Hours => HOURS,
            TimeUnit::Minutes => MINUTES,
            TimeUnit::Seconds => SECONDS,
        })
    }

    /// Doubts the choice of the weights' column where the capacity gives reason to.
    pub fn check_weights(&mut self, capacity: f64) {
        let Some(Weights { title, is_chosen, choices, by_order, .. }) = self.weights.take() else {
            return;
        };
        let any_fits =
            |weight: fn(&Item) -> f64| self.items.iter().any(|item| weight(item) <= capacity);
        if !self.items.is_empty() && !any_fits(Item::mean) {
            let finding =
                format!("No item fits the capacity {capacity} with weights from {title}.");
            if is_chosen {
                return self.warn(finding + " Is the capacity in their unit?");
            }
            if by_order.is_some() {
                let prompt = "Which column holds each item’s profit?".into();
                self.ask_position("profit_column", prompt, choices.iter().cloned(), None);
            }
            let prompt = finding + " If the capacity is right, which column holds the weights?";
            return self.ask_position("mean_column", prompt, choices.into_iter(), None);
        }
        let Some([profit, mean]) = by_order.filter(|_| !is_chosen) else { return };
        if self.items.iter().all(|item| item.profit == item.mean) {
            return;
        }
        let all_fit =
            |weight: fn(&Item) -> f64| self.items.iter().map(weight).sum::<f64>() <= capacity;
        // Nobody poses a knapsack that holds nothing, or everything.
        let other_is_trivial = !any_fits(Item::profit) || all_fit(Item::profit);
        let is_doubtful = !other_is_trivial || all_fit(Item::mean);
        let remark = self.with_flags(
            "The list does not name its columns, so profits are taken to come before weights.",
            "For the other order",
            &format!("--profit-column {mean} --mean-column {profit}"),
        );
        if is_doubtful { self.warn(remark) } else { self.note(remark) }
    }
}
