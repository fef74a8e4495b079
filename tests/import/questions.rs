//! What is asked rather than guessed, and what each answer does.

use revpoint::{Item, Overrides, Risk, read};
use serde_json::json;

use crate::support::*;

#[test]
fn a_missing_capacity_and_risk_level_are_asked_for() {
    let json = r#"{"version": 1, "items": [{"profit": 5, "mean": 4, "variance": 3}]}"#;
    for file in ["profit,mean,variance\n5,4,3", json] {
        assert_eq!(open_questions(file, json!({})), ["capacity", "rho"]);
        assert_eq!(open_questions(file, json!({"phi": 2})), ["capacity"]);
        let expected = with_variances(&[(5.0, 4.0, 3.0)], 9.0, Risk::Normal { rho: 0.9 });
        assert_eq!(answered(file, json!({"capacity": 9, "rho": 0.9})), expected);
    }
}

#[test]
fn questions_keep_their_form_for_the_page_once_answered() {
    let import = import("c,a,spread,phi\n5,4,3,2", json!({"spread": "sd", "capacity": 9.5}));
    let questions = serde_json::to_value(&import.questions[1..]).unwrap();
    let choices = json!([
        {"value": "variance", "label": "Variances σ²"},
        {"value": "sd", "label": "Standard deviations σ"},
        {"value": "cv", "label": "σ as a share of the mean, such as 0.1"},
        {"value": "percent", "label": "σ in per cent of the mean, such as 10"},
        {"value": "none", "label": "Neither: it is no spread"},
    ]);
    let prompt = "Does “spread” hold variances or standard deviations?";
    assert_eq!(
        questions[0],
        json!({"key": "spread", "prompt": prompt, "choices": choices, "answer": "sd"})
    );
    assert_eq!((&questions[1]["choices"], &questions[1]["answer"]), (&json!([]), &json!(9.5)));
}

#[test]
fn variance_or_standard_deviation_is_never_guessed() {
    let headers = ["spread", "uncertainty", "deviation", "s", "sd of something", "sqrt(var)"];
    let headed = headers.map(|name| format!("c,a,{name}\n5,4,3"));
    for file in headed.iter().map(String::as_str).chain(["5\t4\t3"]) {
        assert_eq!(open_questions(file, json!({"capacity": 9, "phi": 1})), ["spread"], "{file}");
        let item = |kind| answered(file, json!({"capacity": 9, "phi": 1, "spread": kind}));
        assert_eq!(item("sd").items(), [Item::with_sd(5.0, 4.0, 3.0)]);
        assert_eq!(item("none").items(), [Item::new(5.0, 4.0, 0.0)]);
        assert_eq!(item("variance").items(), [Item::new(5.0, 4.0, 3.0)]);
    }
}

#[test]
fn a_variance_and_a_standard_deviation_that_disagree_are_asked_about() {
    let file = "c,a,var,sd,b,phi\n5,4,2,1.414,9,1";
    assert_eq!(instance(file).items(), [Item::new(5.0, 4.0, 2.0)]);
    let file = file.replace("1.414", "3");
    assert_eq!(open_questions(&file, json!({})), ["spread"]);
    assert_eq!(answered(file, json!({"spread": "sd"})).items(), [Item::with_sd(5.0, 4.0, 3.0)]);
}

#[test]
fn rho_or_phi_is_never_guessed() {
    let vague = "c,a,sd,b,risk\n5,4,3,9,0.9";
    for file in [vague, "c,a,sd,b,rho,phi\n5,4,3,9,0.9,0.9", "1 9 0.9\n5 4 3"] {
        assert_eq!(open_questions(file, json!({})), ["risk"]);
        assert_eq!(answered(file, json!({"risk": "rho"})).risk(), Risk::Normal { rho: 0.9 });
        assert_eq!(answered(file, json!({"risk": "phi"})).risk(), Risk::Multiplier { phi: 0.9 });
        assert_eq!(answered(file, json!({"phi": 3})).risk(), Risk::Multiplier { phi: 3.0 });
    }
    assert_eq!(instance(vague.replace("0.9", "90%")).risk(), Risk::Normal { rho: 0.9 });
    assert_eq!(open_questions(vague.replace("0.9", "high"), json!({})), ["rho"]);
}

#[test]
fn a_number_with_two_readings_is_asked_about_unless_another_settles_it() {
    let profit = |file: &str, answers| answered(file, answers).items()[0].profit();
    for file in ["c;a;b\n1,234;2;9", "c\ta\tb\n1,234\t2\t9", "c,a,b\n\"1,234\",2,9"] {
        assert_eq!(open_questions(file, json!({})), ["decimal"]);
        assert_eq!(profit(file, json!({"decimal": "point"})), 1234.0);
        assert_eq!(profit(file, json!({"decimal": "comma"})), 1.234);
    }
    assert_eq!(open_questions("c;a;b\n1.234;2;9", json!({})), ["decimal"]);
    assert_eq!(open_questions("c;a;b\n1,234;2.5;9,5", json!({})), ["decimal"]);
    assert_eq!(profit("c;a;b\n1,234;2,5;9", json!({})), 1.234);
    assert_eq!(profit("c;a;b\n1,234;2.5;9", json!({})), 1234.0);
    assert_eq!(profit("c;a;b\n1.234;2,5;9", json!({})), 1234.0);
    assert_eq!(profit("c;a;b\n0,234;2;9", json!({})), 0.234);
    assert_eq!(profit("c,a,b\n1.234,2,9", json!({})), 1.234);
    let pasted = import("c\ta\tb\n1.234\t2\t9", json!({}));
    assert_eq!((pasted.instance.unwrap().items()[0].profit(), pasted.warnings.len()), (1.234, 1));
}

#[test]
fn columns_with_unknown_or_rival_names_are_asked_for() {
    let file = "Ding;Gewicht;Gewinn;Streuung;capacity;phi\nZelt;4;5;3;9;1";
    assert_eq!(open_questions(file, json!({})), ["profit_column", "mean_column"]);
    let mut answers = json!({"profit_column": 3, "mean_column": 2});
    assert_eq!(open_questions(file, answers.clone()), ["spread_column"]);
    answers["spread_column"] = json!(4);
    assert_eq!(open_questions(file, answers.clone()), ["spread"]);
    answers["spread"] = json!("sd");
    assert_eq!(answered(file, answers).items(), [Item::with_sd(5.0, 4.0, 3.0).named("Zelt")]);
    assert_eq!(open_questions("profit,value,weight,b\n1,2,3,9", json!({})), ["profit_column"]);

    let mut overrides = Overrides::default();
    overrides.profit_column = Some(7);
    let message = read(file.as_bytes(), &overrides).unwrap_err().to_string();
    assert_eq!(message, "profit_column: the table has no column 7");
}

#[test]
fn pasted_cells_come_in_the_order_of_the_pages_table_unless_told_otherwise() {
    let cells = "Tent\t7\t2,5\nStove\t4\t1\n";
    let pasted = import(cells, json!({"capacity": 3}));
    assert!(pasted.warnings[0].contains("no header"));
    assert_eq!(pasted.instance.unwrap().items()[0], Item::new(7.0, 2.5, 0.0).named("Tent"));
    let swapped = answered(cells, json!({"capacity": 3, "profit_column": 3}));
    assert_eq!(swapped.items()[0], Item::new(2.5, 7.0, 0.0).named("Tent"));
    // The first column may only number the items.
    let numbered = "1\t7\t2\n2\t4\t1\n3\t5\t5\n4\t6\t2";
    assert_eq!(open_questions(numbered, json!({})), ["profit_column", "mean_column"]);
}

#[test]
fn a_first_row_that_could_be_sizes_or_an_item_is_never_guessed_in_silence() {
    let expected = with_variances(&[(5.0, 4.0, 0.0), (6.0, 3.0, 0.0)], 9.0, ORDINARY);
    for file in ["2\t9\n5\t4\n6\t3", "3,9\n5,4\n6,3", "40 9\n5 4\n6 3"] {
        assert_eq!(import(file, json!({"first_row": "item"})).items, Some(3));
        assert_eq!(answered(file, json!({"first_row": "sizes"})), expected);
        assert_warned(file, json!({"capacity": 7}), "pass --first-row");
    }
    assert_eq!(instance("2\t9\n5\t4\n6\t3"), expected);
    assert_eq!(import("40\t9\n5\t4\n6\t3", json!({})).items, Some(3));
    assert_eq!(open_questions("2 9\n5 4\n6 3\n8", json!({})), ["first_row"]);
}

#[test]
fn each_word_that_is_offered_means_what_its_label_says() {
    let capacity = |label: &str| {
        let (file, mut answers) = ("c,a\n5,0.01", json!({"capacity_seconds": 5400}));
        let question = import(file, answers.clone()).questions.pop().unwrap();
        let choice = question.choices.iter().find(|choice| choice.label.starts_with(label));
        answers[question.key] = json!(choice.unwrap().value);
        answered(file, answers).capacity()
    };
    assert_eq!(["Hours", "Minutes", "Seconds", "Days"].map(capacity), [1.5, 90.0, 5400.0, 0.0625]);
}
