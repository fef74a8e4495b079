//! The layouts of published benchmark files, with numbers of our own.

use revpoint::{Answer, Item, Overrides, Risk, read};
use serde_json::json;

use crate::support::*;

pub const MONACI: &str = "3 20 4.3589\n8 5 9\r\n7 30 2\r\n";
pub const COLLECTION: &str = "first\nn 1\nc 7\nz 3\ntime 0.00\n1,3,4,1\n-----\n\n\
                              second\nn 2\nc 20\nz 8\ntime 0.01\n1,8,5,1\n2,7,30,0\n-----\n\n";
pub const SKP: &str = r#"[
 {"stdWeights": [1], "capacity": 7, "expectedValues": [3], "expectedWeights": [4]},
 {"stdWeights": [0.5, 2], "capacity": 20, "instanceID": "x", "expectedValues": [8, 7],
  "expectedWeights": [5, 30], "shortageCost": 10}]"#;
const ITEMS: [(f64, f64, f64); 2] = [(8.0, 5.0, 0.0), (7.0, 30.0, 0.0)];

#[test]
fn a_robust_benchmark_has_phi_and_variances_and_may_lack_a_row() {
    let import = import(MONACI, json!({}));
    let risk = Risk::Multiplier { phi: 4.3589 };
    assert_eq!(
        import.instance,
        Some(with_variances(&[(8.0, 5.0, 9.0), (7.0, 30.0, 2.0)], 20.0, risk))
    );
    assert_eq!(import.warnings, ["The file announces 3 items, but holds 2."]);
    assert_refused("3 20 2\n8 5 9\n7 30\n", "row 3: has 2 values, but an item has 3");
}

#[test]
fn ordinary_benchmarks_open_with_or_without_a_solution() {
    for file in ["2 20\r\n8.0 5\r\n7 30", "2 20\n8 5\n7 30\n1 0 \n", "\n2\n20\n\n8 5\n7\t30\n"] {
        let import = import(file, json!({}));
        assert_eq!(import.instance, Some(with_variances(&ITEMS, 20.0, ORDINARY)), "{file}");
        assert!(import.warnings.is_empty());
    }
    assert_eq!(instance("3 9\n8 5\n7 3\n1 1\n1 1 1").items().len(), 3);
}

#[test]
fn one_instance_of_a_collection_is_picked() {
    assert_eq!(open_questions(COLLECTION, json!({})), ["instance"]);
    let second = import(COLLECTION, json!({"instance": 2}));
    assert_eq!(second.instance, Some(with_variances(&ITEMS, 20.0, ORDINARY).named("second")));
    assert_eq!(second.questions[0].answer, Some(Answer::Position(2)));
    assert_eq!(second.questions[0].choices[0].label, "first");
    assert_eq!(answered(COLLECTION, json!({"instance": 1})).items(), [Item::new(3.0, 4.0, 0.0)]);

    for (file, picked) in [(COLLECTION, 0), (COLLECTION, 3), (MONACI, 2)] {
        let mut overrides = Overrides::default();
        overrides.instance = Some(picked);
        assert!(
            read(file.as_bytes(), &overrides).unwrap_err().to_string().starts_with("instance: ")
        );
    }
}

#[test]
fn skp_has_standard_deviations_and_no_risk_level() {
    assert_eq!(open_questions(SKP, json!({})), ["instance"]);
    assert_eq!(open_questions(SKP, json!({"instance": 2})), ["rho"]);
    let second = answered(SKP, json!({"instance": 2, "rho": 0.9}));
    assert_eq!(second.items(), [Item::with_sd(8.0, 5.0, 0.5), Item::with_sd(7.0, 30.0, 2.0)]);
    assert_eq!(second.capacity(), 20.0);
    let uneven = r#"{"stdWeights": [], "expectedValues": [3], "expectedWeights": [4]}"#;
    assert_refused(uneven, "1 expectedWeights and 0 stdWeights");
}

#[test]
fn a_multidimensional_knapsack_is_refused_as_such() {
    let problem = " 4 2 0\n 9 8 7 6\n 1 2 3 4\n 4 3 2 1\n 5 5\n";
    assert_refused(problem, "multidimensional");
    assert_refused(format!(" 2\n\n{problem}\n{problem}"), "multidimensional");
}

#[test]
fn our_json_stays_strict() {
    let file = include_str!("../data/instance-v1.json");
    assert_refused(format!("// ours\n{file}"), "JSON: expected value at line 1");
    assert_refused(file.replace("\"sd\"", "\"std\""), "item 2, std: unknown field");
    assert_refused(file.replace("\"version\": 1", "\"version\": 2"), "version: is 2");
    assert_refused(
        file.replace(r#""multiplier", "phi": 2"#, r#""normal", "rho": 95"#),
        "rho: must",
    );
}
