//! Logs with one row for each measurement.

use revpoint::Item;
use serde_json::{Value, json};

use crate::support::*;

const LOG: &str = include_str!("../data/inputs/observations.csv");

fn answers(profit: &str) -> Value {
    json!({"observations": true, "profit": profit, "capacity": 330, "rho": 0.95})
}

#[test]
fn each_name_gets_its_mean_and_sample_standard_deviation() {
    let items = |profits: [f64; 3]| {
        let facts = [("Knee", 110.0, 15.0), ("Hernia", 70.0, 10.0), ("Spine", 200.0, 30.0)];
        [0, 1, 2].map(|at| Item::with_sd(profits[at], facts[at].1, facts[at].2).named(facts[at].0))
    };
    let without_dates: String =
        LOG.lines().map(|line| line.split_once(',').unwrap().1.to_owned() + "\n").collect();
    for log in [
        LOG.into(),
        LOG.replace(',', "\t"),
        LOG.replace(',', ";").replace(";95", ";95,0"),
        LOG.replace(',', "  "),
        LOG.replace("minutes", "Dauer"),
        without_dates.split_once('\n').unwrap().1.into(),
        without_dates,
    ] {
        assert_eq!(open_questions(&log, json!({})), ["observations"], "{log}");
        assert_eq!(
            open_questions(&log, json!({"observations": true})),
            ["profit", "capacity", "rho"]
        );
        assert_eq!(answered(&log, answers("mean")).items(), items([110.0, 70.0, 200.0]), "{log}");
        assert_eq!(answered(&log, answers("one")).items(), items([1.0; 3]));
    }
    let book = workbook("", &[("", &sheet(&LOG.replace(',', "|")))]);
    assert_eq!(answered(book, answers("one")).items(), items([1.0; 3]));
}

#[test]
fn a_large_mean_costs_the_spread_no_digits() {
    let log = "name,weight\nA,1000000001\nA,1000000002\nA,1000000003";
    let mut answers = answers("one");
    answers["capacity"] = json!(2e9);
    assert_eq!(answered(log, answers).items()[0].variance(), 1.0);
}

#[test]
fn too_few_measurements_and_near_names_get_warnings() {
    let log =
        "name,minutes\n".to_owned() + &"Hip,5\nHip,7\n".repeat(5) + "Knee,3\nKnee,4\nK nee.,9\n";
    let import = import(log, answers("one"));
    assert_eq!(import.observations, [10, 2, 1]);
    let endings = ["unsafe: K nee..", "or more: Knee (2).", "Spell them alike to make them one."];
    assert_eq!(import.warnings.len(), endings.len());
    for (warning, ending) in import.warnings.iter().zip(endings) {
        assert!(warning.ends_with(ending), "{warning}");
    }
}

#[test]
fn a_log_may_have_profits_and_several_columns_of_text() {
    let log = "surgeon,case,fee,minutes\nX,Hip,9,5\nX,Knee,4,3\nY,Hip,9,7\nY,Knee,4,3";
    let mut answers = json!({"observations": true, "capacity": 20, "phi": 1});
    assert_eq!(open_questions(log, answers.clone()), ["profit_column"]);
    answers["profit_column"] = json!(3);
    assert_eq!(open_questions(log, answers.clone()), ["name_column"]);
    answers["name_column"] = json!(2);
    assert_eq!(answered(log, answers).items()[1], Item::with_sd(4.0, 3.0, 0.0).named("Knee"));
}

#[test]
fn repeated_names_beside_profits_are_offered_as_a_log() {
    let table = "name,profit,weight\nA,5,4\nA,5,6\nB,2,1";
    let ordinary = import(table, json!({"capacity": 9}));
    assert_eq!(ordinary.items, Some(3));
    assert!(ordinary.warnings[0].contains("pass --observations"));
    assert_eq!(open_questions(table, json!({"capacity": 9, "rho": 0.9})), ["observations"]);
}

#[test]
fn spellings_that_differ_in_case_outer_spaces_or_unicode_form_are_one_item() {
    for (one, other) in [
        ("Hip", "HIP"),
        ("Hip", " Hip "),
        ("Café", "Cafe\u{301}"),
        ("Việt", "Viê\u{323}t"),
        ("Straße", "STRASSE"),
        ("맹", "\u{1106}\u{1162}\u{11bc}"),
        ("A1", "Ａ１"),
    ] {
        let log = format!("job,minutes\n{one},90\n{other},110");
        assert_eq!(open_questions(&log, json!({})), ["observations"], "{log}");
        let import = import(&log, answers("one"));
        assert!(
            import.notes.iter().any(|note| note.ends_with(&format!("one item: {one}."))),
            "{log}"
        );
        let items = import.instance.unwrap().items().to_vec();
        assert_eq!((items.len(), items[0].name(), items[0].mean()), (1, Some(one), 100.0));
    }
}

#[test]
fn a_trace_has_one_item_for_each_column_but_that_of_its_times() {
    let items = |names: [&str; 2]| {
        [
            Item::with_sd(1.0, 12.0, 2.0).named(names[0]),
            Item::with_sd(1.0, 30.0, 10.0).named(names[1]),
        ]
    };
    let trace = |header: &str, [first, second, third]: [&str; 3]| {
        format!("{header}\n{first}10,40\n{second}14,30\n{third}12,20\n")
    };
    let mut answers = answers("one");
    let usual = trace("time,x,y", ["0,", "300,", "600,"]);
    assert_eq!(open_questions(&usual, json!({"profit": "one"})), ["observations"]);
    assert_eq!(answered(&usual, answers.clone()).items(), items(["x", "y"]));
    answers["items_in"] = json!("columns");
    for (file, names) in [
        (usual.clone() + "Average,12,30", ["x", "y"]),
        (trace("a,b", ["", "", ""]), ["a", "b"]),
        (trace(",x,y", ["0,", "1,", "2,"]), ["x", "y"]),
        (trace("Zeit,x,y", ["8:00,", "8:05,", "8:10,"]), ["x", "y"]),
        (trace("time,x,y", ["2024-05-06 08:00,", "2024-05-06 09:00,", "2024-05-07,"]), ["x", "y"]),
        (trace("time,101,102", ["0,", "300,", "600,"]), ["101", "102"]),
        ("case,x,y,x,y,x,y\nminutes,10,40,14,30,12,20".into(), ["x", "y"]),
    ] {
        assert_eq!(answered(&file, answers.clone()).items(), items(names), "{file}");
    }
    assert_refused_with(usual.clone() + "Peak,14,40", answers.clone(), "“Peak” is not a time");
    answers["name_column"] = json!(0);
    assert_eq!(answered(usual, answers).items()[0].mean(), 300.0);
}
