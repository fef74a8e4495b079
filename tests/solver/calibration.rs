//! The search for a safe packing, against chances in closed form.

use revpoint::Distribution::{Gamma, Normal};
use revpoint::report::{FullReport, Report};
use revpoint::{
    Exact, Family, Instance, Item, Method, Risk, WeightModel, calibrate, generate, simulate,
    solve_exact,
};

use crate::simulation::{gamma_chance, normal_chance};
use crate::support::instance;

fn sum(instance: &Instance, items: &[usize], of: impl Fn(&Item) -> f64) -> f64 {
    items.iter().map(|&item| of(&instance.items()[item])).sum()
}

#[test]
fn no_multiplier_gives_a_clearly_safe_packing_that_is_worth_more() {
    for seed in 1..=4 {
        // One scale for all, so that every packing's total is gamma.
        let drawn = generate(Family::InverselyCorrelated, 14, seed, 0.99).unwrap();
        let items: Vec<_> = drawn
            .items()
            .iter()
            .map(|item| Item::new(item.profit(), item.mean(), 30.0 * item.mean()))
            .collect();
        let with = |risk| Instance::new(items.clone(), 1.5 * drawn.capacity(), risk).unwrap();
        let planned = with(drawn.risk());
        let chance = |items: &[usize]| {
            let mean = sum(&planned, items, Item::mean);
            gamma_chance(mean, 30.0 * mean, planned.capacity())
        };
        let safe = calibrate(&planned, WeightModel::new(Gamma, 0.0), |_| true).unwrap().unwrap();
        assert!(safe.simulation.fits >= 0.99 && chance(&safe.packing.items) >= 0.99);
        assert_eq!(safe.planned_value, solve_exact(&planned, |_| true).packing.value);
        let at = |phi| solve_exact(&with(Risk::Multiplier { phi }), |_| true).packing;
        assert_eq!(at(safe.phi), safe.packing);
        for other in (0..200).map(|step| at(f64::from(step) / 50.0)) {
            assert!(other.value <= safe.packing.value || chance(&other.items) < 0.991);
        }
    }
}

#[test]
fn correlation_costs_what_the_closed_form_says() {
    let (planned, r) = (generate(Family::StronglyCorrelated, 2000, 1, 0.9).unwrap(), 0.2);
    let model = WeightModel::new(Normal, r);
    let safe = calibrate(&planned, model, |_| true).unwrap().unwrap();
    let total = |of: fn(&Item) -> f64| sum(&planned, &safe.packing.items, of);
    let variance =
        (1.0 - r) * total(Item::variance) + r * total(|item| item.variance().sqrt()).powi(2);
    let chance = normal_chance((planned.capacity() - total(Item::mean)) / variance.sqrt());
    assert!((0.9..0.904).contains(&chance), "{chance}");
    assert!(safe.packing.value < safe.planned_value);
    let again = simulate(&planned, &safe.packing.items, model, |_| true).unwrap();
    assert_ne!(again.histogram, safe.simulation.histogram, "the confirmation has its own draws");
}

#[test]
fn a_plan_that_is_too_careful_gains_by_calibration() {
    let drawn = generate(Family::StronglyCorrelated, 30, 1, 0.9).unwrap();
    let careful =
        Instance::new(drawn.items().into(), drawn.capacity(), Risk::DistributionFree { rho: 0.9 })
            .unwrap();
    let safe = calibrate(&careful, WeightModel::new(Normal, 0.0), |_| true).unwrap().unwrap();
    assert!(safe.packing.value > safe.planned_value);
    assert_eq!(safe.packing.value, solve_exact(&drawn, |_| true).packing.value);
}

#[test]
fn where_nothing_risky_is_safe_the_certain_items_remain() {
    // Φ = 2 means 97.7 %, and the exponential weight fits in 95 % of the runs.
    let planned = instance(&[(9.0, 1.0, 1.0), (1.0, 3.0, 0.0)], 3.0, 2.0);
    let safe = calibrate(&planned, WeightModel::new(Gamma, 0.0), |_| true).unwrap().unwrap();
    assert!((safe.rho - 0.97725).abs() < 1e-5);
    assert_eq!((safe.packing.items, safe.simulation.fits, safe.planned_value), (vec![1], 1.0, 9.0));
}

#[test]
fn a_stop_is_final_and_a_chance_beyond_simulation_is_refused() {
    let (planned, model) =
        (generate(Family::SubsetSum, 20, 1, 0.9).unwrap(), WeightModel::new(Normal, 0.3));
    for last_call in 1..20 {
        let mut calls = 0;
        let result = calibrate(&planned, model, |_| {
            calls += 1;
            calls < last_call
        });
        assert_eq!((result, calls), (Ok(None), last_call));
    }
    let error = calibrate(&instance(&[], 1.0, 4.0), model, |_| true).unwrap_err();
    assert!(error.to_string().starts_with("phi: asks for a chance above 99.99 %"));
}

#[test]
fn a_stopped_report_keeps_the_best_packing_that_has_passed_its_trial() {
    let planned = generate(Family::StronglyCorrelated, 20, 1, 0.9).unwrap();
    let (model, clock) = (WeightModel::new(Normal, 0.3), || 0.0);
    let stopped_after = |mut calls: std::ops::Range<usize>| {
        let solved = Report::new(&planned, Method::Fast, false, None::<fn() -> Exact>, &clock);
        let mut report = FullReport::new(&planned, solved, &clock);
        report.add_calibration(model, |_| calls.next().is_some()).unwrap();
        report.calibrated.unwrap()
    };
    let mut all_calls = 0;
    let finished = calibrate(&planned, model, |_| {
        all_calls += 1;
        true
    });
    let best = finished.unwrap().unwrap().packing.value;
    assert!(stopped_after(0..0).is_none());
    let [early, late] =
        [all_calls / 2, all_calls - 1].map(|calls| stopped_after(0..calls).unwrap());
    assert!(early.value <= late.value && late.value == best);
    for found in [early, late] {
        assert!(!found.confirmation.finished && found.confirmation.low >= 0.9);
    }
}
