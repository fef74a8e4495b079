//! The reference cases, and the speed of z_P and z_C.

use revpoint::{Instance, Overrides, convex_bound, generate, polyhedral_bound, solve_exact};
use serde_json::Value;

use crate::report::{Report, greedy_order, least_seconds};
use crate::{FAMILIES, RHO, cone};

pub fn reference_cases(report: &mut Report) {
    let cases: Vec<Value> =
        serde_json::from_str(include_str!("../../tests/data/cases.json")).unwrap();
    let mut check = |name: &str, field: &str, solver: fn(&Instance) -> f64| {
        let error = |case: &Value| {
            let instance =
                Instance::from_json(&case["instance"].to_string(), &Overrides::default());
            let expected = case[field].as_f64().unwrap();
            (solver(&instance.unwrap()) - expected).abs() / expected.max(f64::MIN_POSITIVE)
        };
        let worst = cases.iter().map(error).max_by(f64::total_cmp).unwrap();
        let what = format!("{name} on {} reference cases", cases.len());
        report.target(&what, "relative 1e-6", &format!("{worst:.1e}"), worst <= 1e-6);
    };
    check("z_P", "z_p", |instance| polyhedral_bound(instance).value);
    check("z_C", "z_c", |instance| convex_bound(instance).value);
    check("z_OPT", "z_opt", |instance| solve_exact(instance, |_| true).packing.value);
}

pub fn speed(report: &mut Report) {
    let instances = FAMILIES.map(|(name, family)| (name, generate(family, 5000, 1, RHO).unwrap()));
    for (name, instance) in &instances {
        let ours = least_seconds(|| convex_bound(instance));
        let ratio = least_seconds(|| cone::z_c(instance)) / ours;
        let difference = (convex_bound(instance).value / cone::z_c(instance) - 1.0).abs();
        let measured =
            format!("{ratio:.0} times ({:.2} ms), apart by {difference:.0e}", ours * 1e3);
        let what = format!("z_C against Clarabel, {name}, n = 5000");
        report.target(&what, "≥ 20 times faster", &measured, ratio >= 20.0 && difference <= 1e-6);
    }
    for (name, instance) in &instances {
        let ours = least_seconds(|| polyhedral_bound(instance));
        let sorts = ours / least_seconds(|| greedy_order(instance));
        let measured = format!("{sorts:.1} sorts ({:.2} ms)", ours * 1e3);
        report.target(&format!("z_P, {name}, n = 5000"), "≤ 50 sorts", &measured, sorts <= 50.0);
    }
}
