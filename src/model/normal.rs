//! The standard normal distribution.

use std::f64::consts::SQRT_2;

use statrs::function::erf::{erfc, erfc_inv};

/// The chance that a standard normal variable stays below `score`.
pub fn normal_chance(score: f64) -> f64 {
    erfc(-score / SQRT_2) / 2.0
}

/// The score that a standard normal variable exceeds with the chance `tail`.
pub fn score_of_tail(tail: f64) -> f64 {
    SQRT_2 * erfc_inv(2.0 * tail)
}
