//! Workbooks in the .xlsx format.

use revpoint::{Item, Risk};
use serde_json::json;

use crate::support::*;

pub const ITEMS: &[u8] = include_bytes!("../data/items.xlsx");

#[test]
fn a_saved_workbook_opens() {
    assert_eq!(open_questions(ITEMS, json!({})), ["capacity", "rho"]);
    let instance = answered(ITEMS, json!({"capacity": 12, "rho": 0.9}));
    assert_eq!(instance.items().len(), 4);
    assert_eq!(instance.items()[1], Item::with_sd(6.0, 2.125, 0.25).named("Stove & fuel"));
}

#[test]
fn styled_text_formulas_and_far_cells_are_read() {
    let shared =
        "<si><r><t>pro</t></r><r><t>fit</t></r><rPh><t>x</t></rPh></si><si><t>&#97;</t></si>";
    let rows = r#"
        <row r="7"><c r="B7" t="s"><v>0</v></c><c r="XFD7" t="s"><v>1</v></c></row>
        <row r="8"><c r="B8" s="1"/></row>
        <x:row r="1048576"><x:c r="B1048576"><f>2+3</f><v>5</v></x:c><c r="XFD1048576"><v>4</v></c></x:row>"#;
    let file = workbook(shared, &[("", rows)]);
    assert_eq!(answered(file, json!({"capacity": 9})).items(), [Item::new(5.0, 4.0, 0.0)]);
    let failed = rows.replace("><v>4</v>", r#" t="e"><v>#DIV/0!</v>"#);
    assert_refused(
        workbook(shared, &[("", &failed)]),
        "row 1048576, column 16384 (mean): “#DIV/0!”",
    );
    let truth = rows.replace("><v>4</v>", r#" t="b"><v>1</v>"#);
    assert_refused(workbook(shared, &[("", &truth)]), "“TRUE” is not a number");
}

#[test]
fn stored_numbers_say_nothing_about_numbers_typed_as_text() {
    let file = workbook("", &[("", &sheet("c|a|sd|b|rho\n1.234|2.5|1,234|9|95%"))]);
    assert_eq!(open_questions(&file, json!({})), ["decimal"]);
    let instance = answered(file, json!({"decimal": "comma"}));
    assert_eq!(instance.items(), [Item::with_sd(1.234, 2.5, 1.234)]);
    assert_eq!(instance.risk(), Risk::Normal { rho: 0.95 });
}

#[test]
fn the_visible_sheets_with_tables_are_the_instances() {
    let [notes, small, large] = ["Read me", "c|a|b\n1|2|3", "c|a|b\n1|2|30"].map(sheet);
    let mut sheets = vec![
        (r#"name="Notes""#, &*notes),
        (r#"state="hidden""#, &large),
        (r#"name="Small""#, &small),
    ];
    assert_eq!(instance(workbook("", &sheets)).capacity(), 3.0);
    sheets.push((r#"name="Large""#, &large));
    let file = workbook("", &sheets);
    assert_eq!(import(&file, json!({})).questions[0].choices[1].label, "Large");
    assert_eq!(answered(file, json!({"instance": 2})).capacity(), 30.0);
}

#[test]
fn other_archives_and_damaged_workbooks_are_refused() {
    assert_refused(zip(&[("content.xml".into(), "<a/>".into())]), "no .xlsx workbook");
    assert_refused(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", ".xls workbook");
    assert_refused(&ITEMS[..ITEMS.len() / 2], "is damaged");
    assert_refused(workbook("", &[("", r#"<row><c t="s"><v>3</v></c></row>"#)]), "is damaged");
    assert_refused(workbook("", &[("", &"<row>".repeat(1000))]), "nested too deeply");
}
