//! The common unit of the profits, or of the means. A packing's total is a whole number of such
//! units, so bounds on it can be rounded down.

use crate::tolerance::TOLERANCE;

/// A number counts as a whole multiple of the unit if its relative error is at most this. That
/// allows for the rounding in reading a decimal, in a change of units, and in the division here.
const ROUNDING: f64 = 8.0 * f64::EPSILON;

/// A number of which each of the positive `values` is a whole multiple: 5 for 10 and 15, 0.01 for
/// 19.99 and 0.30, π for π and 2π. `None` if the unit would be below `TOLERANCE` times the largest
/// value, since rounding to such a unit gains nothing.
pub fn common_unit(values: impl Iterator<Item = f64> + Clone) -> Option<f64> {
    let smallest = values.clone().reduce(f64::min)?;
    let mut parts = 1.0;
    let mut largest = smallest;
    for value in values {
        largest = largest.max(value);
        parts *= denominator(value / smallest * parts)?;
        if largest / smallest * parts * TOLERANCE > 1.0 {
            return None;
        }
    }
    Some(smallest / parts)
}

/// A small whole q for which q·`ratio` is whole, found among the denominators of the continued
/// fraction of `ratio`.
fn denominator(ratio: f64) -> Option<f64> {
    let (mut previous, mut current) = (0.0, 1.0);
    let mut rest = ratio;
    while ratio * current * TOLERANCE <= 1.0 {
        let multiple = ratio * current;
        if (multiple - multiple.round()).abs() <= ROUNDING * multiple {
            return Some(current);
        }
        rest = rest.fract().recip();
        (previous, current) = (current, rest.floor() * current + previous);
    }
    None
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{E, PI, SQRT_2};

    use super::common_unit;

    #[test]
    fn the_unit_is_the_greatest_common_divisor_at_any_scale() {
        let cases = [([10.0, 15.0, 35.0], 5.0), ([19.99, 0.3, 1234.5], 0.01)];
        for (profits, expected) in cases {
            for scale in [1.0, 0.1, PI, 1e-20, 7e15] {
                let unit = common_unit(profits.iter().map(|profit| profit * scale)).unwrap();
                assert!((unit / (expected * scale) - 1.0).abs() < 1e-14, "{profits:?} × {scale}");
            }
        }
    }

    #[test]
    fn unrelated_or_far_apart_profits_have_none() {
        assert_eq!(common_unit([1.0, PI, E, SQRT_2].into_iter()), None);
        assert_eq!(common_unit([1.0, 1e20].into_iter()), None);
    }
}
