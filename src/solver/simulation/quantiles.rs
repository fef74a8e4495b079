//! A skewed weight as a function of its normal score.

use statrs::function::gamma::gamma_lr;

use super::curve::{Curve, scores};
use super::weights::{Distribution, Weight};
use crate::model::normal::normal_chance;

/// Shapes are tabulated at so many values of σ/a for each factor of e. Blending two neighbours
/// keeps a weight's mean, and its variance to a thousandth.
const SHAPES_PER_FACTOR_E: f64 = 16.0;

/// Beyond this gamma shape the series for its distribution function grows long, and Wilson and
/// Hilferty's cube is right to a thousandth of σ.
const LARGEST_INVERTED_SHAPE: f64 = 1000.0;

/// The two tabulated shapes around a weight's own, each with its part in the blend.
pub fn neighbours(weight: Weight) -> [(i32, f64); 2] {
    let lower = (weight.variation().ln() * SHAPES_PER_FACTOR_E).floor() as i32;
    let part = (weight.variation() - variation(lower)) / (variation(lower + 1) - variation(lower));
    [(lower, 1.0 - part), (lower + 1, part)]
}

fn variation(shape: i32) -> f64 {
    (f64::from(shape) / SHAPES_PER_FACTOR_E).exp()
}

/// The standard deviation of a lognormal weight's logarithm.
pub fn log_sd(variation: f64) -> f64 {
    (variation * variation).ln_1p().sqrt()
}

/// A lognormal weight's distance from its mean, as a share of the mean.
pub fn lognormal_deviation(log_sd: f64, score: f64) -> f64 {
    (log_sd * (score - log_sd / 2.0)).exp() - 1.0
}

/// A weight's distance from its mean, as a share of the mean, for one of the tabulated shapes.
pub fn deviations(distribution: Distribution, shape: i32) -> Curve {
    let variation = variation(shape);
    let deviation = |score: f64| match distribution {
        Distribution::Normal => variation * score,
        Distribution::Lognormal => lognormal_deviation(log_sd(variation), score),
        Distribution::Gamma => gamma_quantile(variation.powi(-2), score) - 1.0,
    };
    Curve(scores().map(deviation).collect())
}

/// For a gamma variable with mean 1.
fn gamma_quantile(shape: f64, score: f64) -> f64 {
    if shape > LARGEST_INVERTED_SHAPE {
        return (1.0 - 1.0 / (9.0 * shape) + score / (3.0 * shape.sqrt())).powi(3);
    }
    let chance = normal_chance(score);
    // Bisects the logarithm, to 1e-10. Below e⁻⁴⁰ a weight is 0 beside its mean.
    let (mut low, mut high) = (-40.0, (2.0 + 100.0 / shape).ln());
    for _ in 0..40 {
        let middle = f64::midpoint(low, high);
        if gamma_lr(shape, shape * middle.exp()) < chance {
            low = middle;
        } else {
            high = middle;
        }
    }
    low.exp()
}
