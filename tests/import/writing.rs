//! The CSV that `Instance::to_csv` writes.

use revpoint::{Instance, Item, Risk};
use serde_json::json;

use crate::support::*;

pub const VERSION_1: &str = include_str!("../data/instance-v1.csv");

fn example() -> Instance {
    let items = vec![
        Item::new(1.0, 2.0, 3.0).named("Café, \"large\""),
        Item::with_sd(0.1 + 0.2, 1.234, 1e-7),
        Item::new(1.0, 2.5, 0.0).named("=1+1"),
    ];
    Instance::new(items, 8.0, Risk::DistributionFree { rho: 0.95 }).unwrap().named("Three items")
}

#[test]
fn version_1_is_written_and_opens_without_remark() {
    assert_eq!(example().to_csv(), VERSION_1);
    let import = import(VERSION_1, json!({}));
    assert_eq!(import.instance, Some(example()));
    assert_eq!([import.notes, import.warnings].concat(), [""; 0]);
}

#[test]
fn it_survives_a_spreadsheet_with_decimal_commas() {
    let saved = VERSION_1.replace(',', ";").replace('.', ",").replace("é;", "é,");
    assert_eq!(instance(saved), example());
}

#[test]
fn a_new_rho_keeps_the_model() {
    assert_eq!(
        answered(VERSION_1, json!({"rho": 0.8})).risk(),
        Risk::DistributionFree { rho: 0.8 }
    );
}

#[test]
fn a_later_version_is_refused_for_that() {
    assert_refused(VERSION_1.replace("items\",1", "items\",2"), "this release reads version 1");
}

#[test]
fn no_name_becomes_a_formula() {
    for name in ["=A1", "+1", "-1", "@x", "\tx", "\rx", " =A1", "'=A1"] {
        let items = vec![Item::new(1.0, 1.0, 1.0).named(name)];
        let written = Instance::new(items, 1.0, ORDINARY).unwrap().named(name);
        assert_eq!(written.to_csv().matches(&format!("\"'{name}\"")).count(), 2);
        assert_eq!(instance(written.to_csv()), written);
    }
}
