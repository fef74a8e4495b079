//! Ways to write an item's numbers, and the guesses that must not pass in silence.

use revpoint::{Instance, Item, Overrides, Risk, read};
use serde_json::json;

use crate::layouts::{COLLECTION, MONACI, SKP};
use crate::support::*;

#[test]
fn column_choices_apply_to_every_layout() {
    let first = |file: &str, mut answers: serde_json::Value, profit: usize, mean: usize| {
        (answers["profit_column"], answers["mean_column"]) = (json!(profit), json!(mean));
        answered(file, answers).items()[0].clone()
    };
    assert_eq!(first(MONACI, json!({"spread": "sd"}), 2, 1), Item::with_sd(5.0, 8.0, 9.0));
    assert_eq!(first(MONACI, json!({"spread_column": 0}), 3, 2), Item::new(9.0, 5.0, 0.0));
    assert_eq!(first("2\n20\n8 5\n7 30", json!({}), 2, 1), Item::new(5.0, 8.0, 0.0));
    assert_eq!(first(COLLECTION, json!({"instance": 2}), 3, 2), Item::new(5.0, 8.0, 0.0));
    assert_eq!(first(SKP, json!({"instance": 2, "phi": 1}), 2, 1), Item::with_sd(5.0, 8.0, 0.5));
    assert_eq!(first("[[8, 5], [7, 3]]", json!({"capacity": 9}), 2, 1), Item::new(5.0, 8.0, 0.0));
}

#[test]
fn an_unused_column_is_a_question_under_a_risk_level_and_else_a_warning() {
    let table = "value,weight,écart\n5,4,1\n6,3,2";
    assert_warned(table, json!({"capacity": 9}), "pass --spread-column 3");
    assert_eq!(open_questions(table, json!({"capacity": 9, "phi": 2})), ["spread_column"]);
    assert_eq!(
        open_questions(format!("{table}\nrho,0.9"), json!({"capacity": 9})),
        ["spread_column"]
    );
    assert_warned(table, json!({"capacity": 9, "phi": 2, "spread_column": 0}), "has no effect");
    for name in ["risk", "b", ""] {
        let table = table.replace("écart", name).replace(",2", ",±2");
        assert_eq!(open_questions(table, json!({"capacity": 9, "phi": 2})), ["spread_column"]);
    }
    let rising = "c,a,year,code\n5,4,2020,9000\n6,5,2021,9100\n3,2,2022,9900";
    assert_eq!(open_questions(rising, json!({"capacity": 9})), [""; 0]);
    assert_eq!(open_questions("v,w\n5,4", json!({"capacity": 9})), ["profit_column"]);
    let numbered = "#,value,weight\n1,5,4\n2,6,3\n3,2,2";
    assert_eq!(open_questions(numbered, json!({"capacity": 9, "phi": 2})), [""; 0]);
    let other = "value,duration,cost sd\n5,4,1";
    assert_eq!(open_questions(other, json!({"capacity": 9, "phi": 2})), ["spread_column"]);
    let range = "value,min,mean,max\n5,1,2,9\n6,2,3,4";
    assert_eq!(open_questions(range, json!({"capacity": 9, "phi": 2})), ["three_point"]);
}

#[test]
fn a_share_of_the_mean_is_asked_about_where_its_size_belies_its_name() {
    for table in ["c,a,cv\n5,40,10", "c,a,sd (%)\n5,40,0.1"] {
        assert_eq!(open_questions(table, json!({"capacity": 90, "phi": 1})), ["spread"]);
    }
    let item = |table| answered(table, json!({"capacity": 90, "phi": 1})).items()[0].clone();
    assert_eq!(item("c,a,sd\n5,40,10%"), Item::with_sd(5.0, 40.0, 4.0));
    assert_eq!(item("c,a,sd\n5,40%,10%"), Item::with_sd(5.0, 0.4, 0.1));
}

#[test]
fn units_are_brought_to_that_of_the_mean() {
    let expected =
        Instance::new(vec![Item::with_sd(5.0, 90.0, 6.0)], 480.0, Risk::Multiplier { phi: 1.0 })
            .unwrap();
    for table in [
        "c,a (min),sd (h),capacity (h)\n5,90,0.1,8",
        "c,a,sd\n,min,s\n5,90,360\ncapacity,8:00",
        "c,weight [g],sd [kg],b\n5,90,0.006,480",
        "c,a,sd,b\n5,1:30,0:06,8:00",
        "c,a,sd (min),b\n5,1:30:00,6,8:00:00",
    ] {
        assert_eq!(answered(table, json!({"phi": 1})), expected, "{table}");
    }
    let variance = answered("c,a (min),var (h²),b\n5,90,0.01,480", json!({"phi": 1}));
    assert_eq!(variance.items()[0].variance(), 36.0);
    assert_warned("c,duration_days,sd_hours\n5,9,3", json!({}), "different units");
    assert_warned("c,a (k€),sd (€)\n5,9,300", json!({}), "different units");
    assert_eq!(open_questions("c,a,sd,b\n5,1:30,6,8:00", json!({"phi": 1})), ["time_unit"]);
    assert_eq!(open_questions("c,a\n5,1:30", json!({"capacity": 480})), ["time_unit"]);
    assert_refused("c,a\n5,1:30\n6,45", "“45” is not a time like the others");
}

#[test]
fn a_capacity_may_be_typed_as_a_time() {
    let mut overrides = Overrides::default();
    overrides.parse_capacity("7:30").unwrap();
    let import = read(b"value,hours\n5,2", &overrides).unwrap();
    assert_eq!(import.instance.unwrap().capacity(), 7.5);
    assert!(overrides.parse_capacity("7:75").is_err());
}

#[test]
fn copies_are_items_of_their_own_within_the_limit() {
    let table = "name,c,a,qty,b\nA,5,4,2,9\nB,6,3,0,\nC,1,1,1,";
    let instance = answered(table, json!({"copies_column": 4}));
    let names: Vec<_> = instance.items().iter().filter_map(Item::name).collect();
    assert_eq!(names, ["A (1)", "A (2)", "C"]);
    let mut overrides = Overrides::default();
    overrides.copies_column = Some(4);
    let message =
        read(table.replace(",2,", ",1e18,").as_bytes(), &overrides).unwrap_err().to_string();
    assert!(message.contains("limit of 1,000,000 items"), "{message}");
}

#[test]
fn sums_and_averages_are_found_by_their_numbers() {
    let (header, rows) = ("name,c,a\n", "A,5,4\nB,6,3\nC,2,4\n");
    for table in [
        format!("{header}{rows}Total,13,11\nAverage,4.33,3.67"),
        format!("{header}{rows},,11"),
        format!("{header}Total,13,11\n{rows}"),
        format!("{header}A,5,4\nB,6,3\nSubtotal,11,7\nC,2,4\nSubtotal,2,4\nTotal,13,11"),
    ] {
        assert_eq!(answered(&table, json!({"capacity": 9})).items().len(), 3, "{table}");
    }
    for end in ["Summe,13,11", "Schnitt,4.33,3.67", "Summe,13,11\nSchnitt,4.33,3.67"] {
        let table = format!("{header}{rows}{end}");
        assert_eq!(open_questions(&table, json!({"capacity": 9})), ["totals"]);
        assert_eq!(import(&table, json!({"totals": true})).items, Some(3));
    }
    assert_warned("c,a\n39,10\n34,9\n29,26\n34,15", json!({"capacity": 13}), "pass --totals");
    let chance = "name,c,a\nA,1,2\nB,2,3\nC,3,5";
    assert_eq!(answered(chance, json!({"capacity": 9})).items().len(), 3);
}

#[test]
fn printed_tables_give_their_items() {
    let expected =
        [Item::new(17.0, 6.0, 0.0).named("hand loom"), Item::new(11.0, 4.0, 0.0).named("R&D")];
    for table in [
        "| Tool | **Value** | Weight |\n|:--|--:|--:|\n| hand loom | 17 | 6 |\n| R&D | 11 | 4 |",
        "Tool name  Value  Mean weight\n---------  -----  -----------\nhand loom     17            6\nR&D           11            4",
        "tool value weight (kg)\nhand loom 17 6\nR&D 11 4",
        "        name  value  weight\n0  hand loom     17       6\n1        R&D     11       4\n\n[2 rows x 3 columns]",
        "\\begin{table}\\begin{tabular}{l|r@{}r}\\toprule\nTool & hand~loom & R\\&D \\\\ \\cmidrule(lr){2-3} % names\n\
         \\textbf{Profit} $c_j$ & $17$ & 11 \\\\[2pt]\nWeight & 6 & 4 \\\\\n\\end{tabular}\\end{table}",
        r#"[{"name": "hand loom", "value": 17, "weight": "6"}, {"weight": 4, "value": 11, "name": "R&D"}]"#,
        r#"{"names": ["hand loom", "R&D"], "weights": [6, 4], "values": [17, 11]}"#,
        "name,value,weight\nhand loom,１７,６．０\nR&D,１１,４",
    ] {
        let import = import(table, json!({"capacity": 9}));
        assert_eq!(import.warnings, [""; 0], "{table}");
        assert_eq!(import.instance.unwrap().items(), expected, "{table}");
    }
    let numbered = answered("name value weight\nItem 1 5 4\nItem 2 6 5", json!({"capacity": 9}));
    assert_eq!(numbered.items()[1], Item::new(6.0, 5.0, 0.0).named("Item 2"));
    assert_refused("name value weight\nkiln 1 000 6\nloom 11 4", "row 2, column 4: lies past");
}

#[test]
fn the_exercise_sheet_reads_back_with_its_items_in_columns() {
    let sheet = "Item\t1\t2\t3\nProfit c\t5\t6\t7\nMean a\t2\t3\t2\nVariance σ2\t3\t1\t4\n";
    for text in [sheet.into(), sheet.replace('\t', " "), format!("Exercise 7\nρ = 90%\n{sheet}")] {
        let instance = answered(&text, json!({"capacity": 9, "phi": 1}));
        assert_eq!(instance.items()[2], Item::new(7.0, 2.0, 4.0).named("3"), "{text}");
    }
    assert_refused(sheet.replace("\t6", "\tsix"), "row 2, column 3 (profit)");
    let mirrored = answered("C,B,A,Item\n7,6,5,Profit\n2,3,2,Weight", json!({"capacity": 9}));
    assert_eq!(mirrored.items()[1], Item::new(6.0, 3.0, 0.0).named("B"));
    let lettered = "Ding,A,B,C\nGewinn,5,6,7\nGewicht,2,3,2";
    assert_eq!(open_questions(lettered, json!({"capacity": 9})), ["items_in"]);
    assert_eq!(import("A\t5\t2\nB\t6\t3\nC\t7\t2", json!({})).items, Some(3));
}

#[test]
fn a_lone_quote_loses_no_row_and_a_cell_may_still_have_two_lines() {
    let ditto = "name,c,a,note\nA,5,4,\"\nB,6,3,\"\nC,1,1,old";
    let two_lines = "name,c,a,note\n\"A\nlarge\",5,4,\"x,\ny\"\nB,6,3,\nC,1,1,old";
    for table in [ditto.into(), two_lines.into(), two_lines.replace("x,", "x").replace(',', "\t")] {
        assert_eq!(import(&table, json!({})).items, Some(3), "{table}");
    }
    assert_eq!(import("name\tc\ta\n\"A\t5\t4\nB\t6\t3", json!({})).items, Some(2));
}

#[test]
fn zeros_and_losses_are_items() {
    let instance = instance("c\ta\tsd\tb\tphi\n0\t4\t1\t9\t1\n($5)\t0\t2\n-$3\t0\t0");
    let numbers = [(0.0, 4.0, 1.0), (-5.0, 0.0, 2.0), (-3.0, 0.0, 0.0)];
    assert_eq!(instance.items(), numbers.map(|(c, a, sd)| Item::with_sd(c, a, sd)));
}

#[test]
fn our_json_takes_a_version_with_a_point_and_a_model_in_capitals() {
    let file = include_str!("../data/instance-v1.json");
    let loose =
        file.replace("\"version\": 1", "\"version\": 1.0").replace("multiplier", "MULTIPLIER");
    assert_eq!(instance(&loose), instance(file));
    assert_eq!(Instance::from_json(&loose, &Overrides::default()), Ok(instance(file)));
    assert_refused(file.replace("\"version\": 1", "\"version\": 1.5"), "version: must be a whole");
}
