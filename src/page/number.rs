//! Number formats that only the page uses.

use crate::plot::text::number::{MOST_DIGITS, USUAL_DIGITS, among, rounded, with_digits};
use crate::text::THIN_SPACE;

/// The shortest decimal within `slack` of `value`.
pub fn simplest(value: f64, slack: f64) -> f64 {
    let mut candidates = (1..=MOST_DIGITS).map(|digits| rounded(value, digits));
    candidates.find(|candidate| (candidate - value).abs() <= slack).unwrap_or(value)
}

/// Values that are compared with each other, all with the digits that the closest two need.
/// They come from searches, so those that agree to ten digits count as one.
pub fn together<const N: usize>(values: [f64; N]) -> [String; N] {
    let apart = |&digits: &usize| {
        let differ = |one: f64, other: f64| {
            (one - other).abs() <= 1e-10 * one || rounded(one, digits) != rounded(other, digits)
        };
        values.iter().all(|&one| values.iter().all(|&other| differ(one, other)))
    };
    let digits = (USUAL_DIGITS..MOST_DIGITS).find(apart).unwrap_or(MOST_DIGITS);
    values.map(|value| with_digits(value, digits))
}

/// A probability in per cent. Unless it is `exact`, it never reads as impossible or as certain.
pub fn probability(chance: f64, exact: bool) -> String {
    let shown = match chance {
        ..1e-6 if !exact => "under 0.0001".into(),
        0.999_999.. if !exact => "over 99.9999".into(),
        _ => among(100.0 * chance, &[100.0]),
    };
    format!("{shown}{THIN_SPACE}%")
}
