//! Text in the code pages that spreadsheets save.

use encoding_rs::Encoding;
use revpoint::Answer;
use serde_json::{Value, json};

use crate::support::*;

fn saved(label: &str, names: [&str; 3]) -> Vec<u8> {
    let rows = names.map(|name| format!("{name},5,4\r\n")).concat();
    let encoding = Encoding::for_label(label.as_bytes()).unwrap();
    encoding.encode(&format!("name,profit,weight\r\n{rows}capacity,9")).0.into()
}

fn names(file: &[u8], answers: Value) -> Vec<String> {
    answered(file, answers).items().iter().map(|item| item.name().unwrap().into()).collect()
}

#[test]
fn a_code_page_is_detected_and_named() {
    for (label, written) in [
        ("EUC-KR", ["맹장", "담낭", "탈장"]),
        ("GBK", ["帐篷", "睡袋", "手电筒"]),
        ("Big5", ["帳篷", "睡袋", "手電筒"]),
        ("Shift_JIS", ["テント", "寝袋", "懐中電灯"]),
        ("windows-1251", ["Палатка", "Спальник", "Фонарь"]),
        ("windows-1252", ["Größe", "Café", "Réchaud"]),
        ("windows-1252", ["£5", "Tromsø", "µ"]),
        ("windows-1250", ["Śpiwór", "Namiot żółty", "Łyżka"]),
    ] {
        let file = saved(label, written);
        assert_eq!(names(&file, json!({})), written);
        assert_warned(&file, json!({}), &format!("({label}). Check the names. For another"));
        assert_eq!(import(&file, json!({})).questions[0].answer, Some(Answer::Word(label)));
    }
}

#[test]
fn another_encoding_can_be_chosen() {
    let written = ["Łódź", "A", "B"];
    let file = saved("iso-8859-16", written);
    assert_eq!(names(&file, json!({"encoding": "ISO-8859-16"})), written);
    assert_eq!(import(&file, json!({"encoding": "iso-8859-16"})).warnings, [""; 0]);
    assert_warned(&file, json!({"encoding": "utf8"}), "not valid in UTF-8");
}

#[test]
fn a_file_that_was_edited_in_two_encodings_keeps_both() {
    let file = ["name,c,a,b\nGröße,5,4,9\n".as_bytes(), b"Caf\xe9,3,2,"].concat();
    assert_eq!(names(&file, json!({})), ["Größe", "Café"]);
}

#[test]
fn the_korean_sample_has_its_names() {
    let answers =
        json!({"profit_column": 2, "mean_column": 3, "spread_column": 0, "capacity": 170});
    assert_eq!(
        names(include_bytes!("../data/inputs/korean-cp949.csv"), answers),
        ["맹장", "담낭", "탈장"]
    );
}
