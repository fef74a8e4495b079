//! What `revpoint experiment` prints.

use std::time::Instant;

use revpoint::experiment::{Design, FAMILIES, PUBLISHED, Row};
use serde_json::{Value, json};

use crate::progress::ProgressLine;
use crate::report::percent;

/// A heading, the field that both we and the paper may have, and its decimals.
type Column = (&'static str, &'static str, usize);

const TABLE_1: [Column; 8] = [
    ("z_C s", "z_c_seconds", 5),
    ("z_P closes %", "z_p_gap_closed", 2),
    ("z_P s", "z_p_seconds", 5),
    ("z_NC closes %", "z_nc_gap_closed", 2),
    ("|Δ|", "reverse_points", 0),
    ("|Δ*|", "candidates", 0),
    ("Alg. 1 s", "algorithm_1_seconds", 5),
    ("fast s", "fast_seconds", 5),
];

const TABLE_2: [Column; 8] = [
    ("Alg. 2 gap %", "algorithm_2_gap", 3),
    ("Alg. 2 s", "algorithm_2_seconds", 5),
    ("fast s", "fast_seconds", 5),
    ("robust gap %", "heuristic_gap", 3),
    ("robust s", "heuristic_seconds", 3),
    ("exact gap %", "exact_gap", 3),
    ("exact s", "exact_seconds", 5),
    ("unsolved", "exact_unsolved", 0),
];

pub fn run(design: Design, as_json: bool) -> Result<String, String> {
    let (start, mut line, mut rows) = (Instant::now(), ProgressLine::new(), Vec::new());
    let report = |done: f64, row| {
        rows.extend(row);
        line.show(|| format!("{} done", percent(done, 0)));
    };
    design
        .run_after(0, &|| start.elapsed().as_secs_f64(), report)
        .map_err(|error| format!("--{error}"))?;
    rows.sort_by_key(|row: &Row| FAMILIES.iter().position(|&family| family == row.measured.family));
    let published: Vec<Value> =
        serde_json::from_str(PUBLISHED).map_err(|error| error.to_string())?;
    let measured: Vec<Value> = rows.iter().map(flattened).collect();
    if as_json {
        return Ok(format!(
            "{}\n",
            json!({ "design": design, "measured": measured, "published": published })
        ));
    }
    Ok(format!(
        "Means of {} seeds at ρ = {}. Rows marked \"paper\" are as published for ρ = 0.9, measured on other\n\
         hardware; their exact solver is XPRESS. The robust heuristic here is a reconstruction.\n\nTable 1: the bounds\n{}\nTable 2: the packings\n{}",
        design.seeds,
        design.rho,
        table(&TABLE_1, &measured, &published),
        table(&TABLE_2, &measured, &published),
    ))
}

fn flattened(row: &Row) -> Value {
    let parts = [json!(row.measured), json!(row.heuristic)];
    parts.iter().filter_map(Value::as_object).flat_map(Clone::clone).collect()
}

fn table(columns: &[Column], measured: &[Value], published: &[Value]) -> String {
    let line = |lead: String, cell: &dyn Fn(&Column) -> String| {
        let cells = columns
            .iter()
            .map(|column| format!("{:>1$}", cell(column), column.0.chars().count().max(9) + 2));
        format!("{lead:<14}{}\n", cells.collect::<String>())
    };
    let figures = |lead: String, row: &Value| {
        line(lead, &|&(_, field, decimals)| {
            row[field].as_f64().map_or("-".into(), |value| format!("{value:.decimals$}"))
        })
    };
    let mut text = line(String::new(), &|column| column.0.into());
    for ours in measured {
        let family = ours["family"].as_str().unwrap_or_default().to_uppercase();
        text += &figures(format!("{family} {:>4} here", ours["items"].to_string()), ours);
        for theirs in published
            .iter()
            .filter(|row| row["family"] == ours["family"] && row["items"] == ours["items"])
        {
            text += &figures("        paper".into(), theirs);
        }
    }
    text
}
