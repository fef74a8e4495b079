//! 119 instances whose answers come from exact arithmetic and other solvers.

use std::collections::BTreeSet;

use revpoint::{Instance, Overrides, Sweep, convex_bound, polyhedral_bound, solve, solve_exact};
use serde::Deserialize;

use crate::support::{METHODS, assert_close};

#[derive(Deserialize)]
pub struct Case {
    name: String,
    instance: serde_json::Value,
    excluded: Vec<usize>,
    reverse_points: Vec<Point>,
    intervals: Vec<Interval>,
    delta_l: f64,
    delta_u: f64,
    z_nc: f64,
    z_p: f64,
    z_c: f64,
    z_opt: f64,
}

#[derive(Deserialize)]
struct Point {
    delta: f64,
    pairs: BTreeSet<(usize, usize)>,
}

#[derive(Deserialize)]
struct Interval {
    from: f64,
    order: Vec<usize>,
    objective: f64,
    variance: f64,
}

fn cases() -> impl Iterator<Item = (Case, Instance)> {
    let cases: Vec<Case> = serde_json::from_str(include_str!("../data/cases.json")).unwrap();
    assert_eq!(cases.len(), 119);
    cases.into_iter().map(|case| {
        let instance = Instance::from_json(&case.instance.to_string(), &Overrides::default());
        (case, instance.unwrap())
    })
}

fn from_one(items: &[usize]) -> Vec<usize> {
    items.iter().map(|item| item + 1).collect()
}

#[test]
fn reverse_points_and_their_pairs_agree() {
    for (case, instance) in cases() {
        let sweep = Sweep::new(&instance);
        let mut delta = 0.0;
        for expected in &case.reverse_points {
            let point = sweep.reverse_point_after(delta).expect(&case.name);
            assert_close(point.delta, expected.delta, &case.name);
            let pairs: Vec<_> = point.pairs.iter().map(|(k, l)| (k + 1, l + 1)).collect();
            assert_eq!(pairs, Vec::from_iter(expected.pairs.clone()), "{}", case.name);
            delta = point.delta;
        }
        assert_eq!(sweep.reverse_point_after(delta), None, "{}", case.name);
    }
}

#[test]
fn orders_and_steps_agree() {
    for (case, instance) in cases() {
        let sweep = Sweep::new(&instance);
        let stretches: Vec<_> = sweep.stretches_from(0.0).collect();
        assert_eq!(stretches.len(), case.intervals.len(), "{}", case.name);
        for (stretch, expected) in stretches.iter().zip(&case.intervals) {
            assert_close(stretch.from, expected.from, &case.name);
            assert_eq!(from_one(&stretch.order), expected.order, "{}", case.name);
            assert_close(stretch.fill.profit, expected.objective, &case.name);
            assert_close(stretch.fill.variance, expected.variance, &case.name);
            let found = sweep.stretches_from(expected.from).next().unwrap();
            assert_eq!(found.order, stretch.order, "{}", case.name);
            assert_close(found.from, expected.from, &case.name);
        }
    }
}

#[test]
fn windows_and_pair_counts_agree() {
    for (case, instance) in cases() {
        let sweep = Sweep::new(&instance);
        let window = sweep.window();
        assert_close(window.lower, case.delta_l, &case.name);
        assert_close(window.upper, case.delta_u, &case.name);
        let pairs = |lower: f64, upper: f64| -> u64 {
            let inside = |point: &&Point| (lower..=upper).contains(&point.delta);
            case.reverse_points.iter().filter(inside).map(|point| point.pairs.len() as u64).sum()
        };
        assert_eq!(sweep.crossing_pairs(0.0, f64::INFINITY), pairs(0.0, f64::INFINITY));
        let inside = sweep.crossing_pairs(window.lower, window.upper);
        assert_eq!(inside, pairs(case.delta_l, case.delta_u), "{}", case.name);
    }
}

#[test]
fn both_methods_find_the_bound_and_round_to_half_of_it() {
    for (case, instance) in cases() {
        for method in METHODS {
            let solution = solve(&instance, method);
            assert_close(solution.z_nc, case.z_nc, &case.name);
            assert_eq!(from_one(&solution.excluded), case.excluded, "{}", case.name);
            let value = solution.approximation.value;
            assert!(
                value <= case.z_opt * (1.0 + 1e-9) && 2.0 * value >= case.z_nc,
                "{}",
                case.name
            );
        }
    }
}

#[test]
fn the_polyhedral_and_convex_bounds_agree() {
    for (case, instance) in cases() {
        let bounds = [(polyhedral_bound(&instance), case.z_p), (convex_bound(&instance), case.z_c)];
        for (bound, expected) in bounds {
            // The reference has nine digits, from solvers that stop at about eight.
            let error = (bound.value - expected).abs();
            assert!(error <= 1e-6 * expected, "{}: {} is not {expected}", case.name, bound.value);
            assert!(case.excluded.iter().all(|item| bound.x[item - 1] == 0.0), "{}", case.name);
        }
    }
}

#[test]
fn the_exact_optimum_agrees() {
    for (case, instance) in cases() {
        let exact = solve_exact(&instance, |_| true);
        assert!(exact.optimal, "{}", case.name);
        assert_close(exact.packing.value, case.z_opt, &case.name);
    }
}
