//! Round trips, and bytes of every sort.

use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use revpoint::{Instance, Item, Overrides, Risk, read};
use serde_json::json;

use crate::support::*;
use crate::{layouts, workbooks, writing};

/// Pieces that mean something to one reader or another.
const PIECES: &[&str] = &[
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\r",
    "\"",
    "'",
    "=",
    ":",
    "%",
    "-",
    ".",
    "0",
    "1",
    "2",
    "1,234",
    "4294967295",
    "1e999",
    "é",
    "\0",
    "\u{feff}",
    "\u{a0}",
    "profit",
    "mean",
    "sd",
    "var",
    "risk",
    "capacity",
    "Total",
    "{",
    "[",
    "```",
    "sep=",
    "<row>",
    "</row>",
    "<c>",
    "</c>",
    "<v>",
    "&",
];

fn pieces(most: usize) -> impl Strategy<Value = String> {
    vec(select(PIECES), 0..most).prop_map(|pieces| pieces.concat())
}

fn instances() -> impl Strategy<Value = Instance> {
    let name = || option::of(prop_oneof![pieces(5), "(?s).{0,8}"]);
    let number = || {
        prop_oneof![
            (1..9999).prop_map(|n| f64::from(n) / 1e3),
            (-23.0..23.0).prop_map(|power| 10_f64.powf(power))
        ]
    };
    let item = (name(), number(), number(), prop_oneof![Just(0.0), number()], any::<bool>());
    let item = item.prop_map(|(name, profit, mean, spread, is_sd)| {
        let item = if is_sd { Item::with_sd } else { Item::new }(profit, mean, spread);
        name.into_iter().fold(item, Item::named)
    });
    let risk = prop_oneof![
        (0.5..1.0).prop_map(|rho| Risk::Normal { rho }),
        (0.5..1.0).prop_map(|rho| Risk::DistributionFree { rho }),
        (0.0..100.0).prop_map(|phi| Risk::Multiplier { phi }),
    ];
    (vec(item, 0..5), number(), risk, name()).prop_map(|(items, capacity, risk, name)| {
        name.into_iter().fold(Instance::new(items, capacity, risk).unwrap(), Instance::named)
    })
}

type Edit = (Index, usize, String);

fn edits() -> impl Strategy<Value = Vec<Edit>> {
    vec((any::<Index>(), 0..4_usize, pieces(3)), 1..4)
}

fn edited(file: &[u8], edits: Vec<Edit>) -> Vec<u8> {
    let mut file = file.to_vec();
    for (at, removed, inserted) in edits {
        let at = at.index(file.len() + 1);
        file.splice(at..file.len().min(at + removed), inserted.bytes());
    }
    file
}

/// Answers every question as a user might, and requires that this comes to an end.
fn converse(file: &[u8], pick: Index) {
    let mut answers = json!({});
    for _ in 0..24 {
        let overrides: Overrides = serde_json::from_value(answers.clone()).unwrap();
        let Ok(import) = read(file, &overrides) else { return };
        let Some(open) = import.questions.iter().find(|question| question.answer.is_none()) else {
            return assert_eq!(import.items, Some(import.instance.unwrap().items().len()));
        };
        assert!(import.instance.is_none());
        answers[open.key] = match &open.choices[..] {
            [] => json!(0.9),
            choices => json!(pick.get(choices).value),
        };
    }
    panic!("the questions never end: {answers}");
}

pub fn seeded(cases: u32) -> Config {
    let cases = std::env::var("PROPTEST_CASES").map_or(cases, |given| given.parse().unwrap());
    Config { cases, rng_seed: RngSeed::Fixed(2403), failure_persistence: None, ..Config::default() }
}

const TEXTS: &[&str] = &[
    writing::VERSION_1,
    include_str!("../data/instance-v1.json"),
    layouts::MONACI,
    layouts::COLLECTION,
    layouts::SKP,
    "2\n20\n8 5\n7 30\n1 0",
    "1\n4 2 0\n9 8 7 6\n1 2 3 4\n4 3 2 1\n5 5",
    "Title\ncapacity;9\nitem;value;weight;spread;risk\nA;1,234;2;3;0,9\nTotal;1,234;2",
    "A\t1\t2\t3\nB\t4\t5\t6",
    "Item,A,B,C\nProfit,1,2,3\nWeight,1:30,2:00,0:45\nsd,1%,2%,0\nqty,1,2,1",
    "4\n0 17 6\n1 11 4\n2 23 9\n3 8 3\n13",
    "9\n17 11 23 8\n6 4 9 3",
    "  name  value  weight\n0  a b  1  2\n1  c  3  4\n2 d (x) 5 6",
    "task,value,a,m,b\nx,14,2,5,11\ny,9,3,4,6\nz,1,1,1,1\n,24,6,10,18",
    "date,case,minutes\n1-1,Knee,95\n1-2,Knee,60\n1-2,Hip,1",
    "job,in,out\nhip,3/4/24 11:00 PM,3/5/24 1:30 AM\nhip,2024-03-05T08:00Z,2024-03-05T11:50+01:00",
    "Start date,Start,End date,End\n6.5.2024,23:00,7.5.2024,1:00",
    "time,x,y\n0,10,40\n300,14,30\n600,12,50",
    "\\begin{tabular}{lr}c & \\multicolumn{2}{c}{a} \\\\ 1 & 2\\end{tabular}",
    r#"{"capacity": 9, "items": [{"value": 1, "weight": 2}, {"value": 3, "weight": 4}]}"#,
];

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn what_is_written_reads_back_unchanged(written in instances()) {
        prop_assert_eq!(&instance(written.to_csv()), &written);
        prop_assert_eq!(&instance(written.to_json()), &written);
    }

    #[test]
    fn no_bytes_cause_a_panic(bytes in vec(any::<u8>(), 0..60), text in pieces(40), pick: Index) {
        converse(&bytes, pick);
        converse(text.as_bytes(), pick);
    }

    #[test]
    fn no_damage_to_a_text_causes_a_panic(text in select(TEXTS), edits in edits(), pick: Index) {
        converse(&edited(text.as_bytes(), edits.clone()), pick);
        converse(&edited(&utf16(text, u16::to_le_bytes), edits), pick);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn no_damage_to_a_workbook_causes_a_panic(edits in edits(), at: Index, byte: u8, pick: Index) {
        let mut file = workbooks::ITEMS.to_vec();
        *at.get_mut(&mut file) = byte;
        converse(&file, pick);
        let rows = edited(sheet("name|c|a|spread\nÉ|1|2,5|3\nB|4|5|6").as_bytes(), edits);
        converse(&workbook("", &[("", &String::from_utf8_lossy(&rows))]), pick);
    }
}
