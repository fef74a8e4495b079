//! The places where floating point, or the paper's small print, decides the answer.

use revpoint::{Instance, Risk, Sweep, solve};

use crate::support::{METHODS, assert_close, instance};

fn phi(risk: Risk) -> f64 {
    Instance::new(Vec::new(), 1.0, risk).unwrap().phi()
}

#[test]
fn the_normal_quantile_has_full_precision() {
    // From mpmath at 40 digits.
    let quantiles = [
        (0.5, 0.0),
        (0.5000001, 2.506628273311648e-7),
        (0.6, 0.2533471031357997),
        (0.75, 0.6744897501960817),
        (0.9, 1.2815515655446006),
        (0.95, 1.6448536269514722),
        (0.99, 2.3263478740408408),
        (0.999999, 4.753424308817087),
        (0.999999999999, 7.034486910047836),
    ];
    for (rho, expected) in quantiles {
        let actual = phi(Risk::Normal { rho });
        assert!((actual - expected).abs() <= 3.0 * f64::EPSILON * expected, "{rho}: {actual}");
    }
}

#[test]
fn the_distribution_free_multiplier_is_cantellis() {
    assert_close(phi(Risk::DistributionFree { rho: 0.95 }), 19_f64.sqrt(), "Φ");
}

#[test]
fn the_order_at_zero_puts_certain_items_first_and_ranks_by_mean() {
    let items =
        [(4.0, 1.0, 9.0), (1.0, 2.0, 0.0), (3.0, 1.0, 1.0), (1.0, 1.0, 0.0), (3.0, 1.0, 2.0)];
    let sweep = Sweep::new(&instance(&items, 20.0, 2.0));
    assert_eq!(sweep.order(0.0), [3, 1, 0, 4, 2]);
    assert_eq!(sweep.order(1e-9), [3, 1, 2, 4, 0]);
    assert_eq!(sweep.ratio(0, 0.0), 4.0);
    assert_eq!(sweep.ratio(0, 9.0), 1.0);
}

#[test]
fn one_unit_too_much_does_not_fit_in_ten_billion() {
    let instance =
        instance(&[(1.0, 1e10 + 1.0, 0.0), (1.0, 1e10, 0.0), (9.0, 1.0, 0.0)], 1e10, 2.0);
    for method in METHODS {
        let solution = solve(&instance, method);
        assert_eq!(solution.excluded, [0]);
        assert_eq!(solution.approximation.items, [2]);
    }
}

#[test]
fn very_many_tenths_fill_the_knapsack_exactly() {
    let instance = instance(&vec![(1.0, 0.1, 0.0); 200_001], 20_000.0, 2.0);
    let solution = solve(&instance, revpoint::Method::Fast);
    assert_eq!((solution.z_nc, solution.approximation.value), (200_000.0, 200_000.0));
}

#[test]
fn the_share_keeps_its_digits_when_the_mean_is_tiny() {
    // 1 + 2√(θ) = 2 but for the mean of 1e-14, so θ = 1/4. The school formula gives 0.
    let sweep = Sweep::new(&instance(&[(100.0, 1.0, 0.0), (1.0, 1e-14, 1.0)], 2.0, 2.0));
    let (item, share) = sweep.fill(1.0).fractional.unwrap();
    assert_eq!(item, 1);
    assert_close(share, 0.25, "share");
}

#[test]
fn nearly_parallel_curves_through_one_point_are_one_reverse_point() {
    for near in [1.000001, 1.000003, 1.0000007] {
        let items = [(1.0, 1.0, 6.0), (1.0, near, 8.0 - 2.0 * near), (1.0, 3.0, 2.0)];
        let sweep = Sweep::new(&instance(&items, 8.0, 2.0));
        assert_eq!(sweep.stretches_from(0.0).count(), 2);
        assert_eq!(sweep.reverse_point_after(0.0).unwrap().pairs.len(), 3);
    }
}
