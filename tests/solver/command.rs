//! The `revpoint` command, run as a user runs it.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::support::assert_close;

const EXAMPLE: &str = "tests/data/instance-v1.json";

/// Standard output on success, standard error on failure.
fn run(arguments: &str, input: &str) -> Result<String, String> {
    let mut child = Command::new(env!("CARGO_BIN_EXE_revpoint"))
        .args(arguments.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

fn solved(arguments: &str, input: &str) -> Value {
    serde_json::from_str(&run(&format!("solve {arguments} --json"), input).unwrap()).unwrap()
}

#[test]
fn json_output_has_the_documented_fields() {
    for method in ["fast", "paper"] {
        let output = solved(&format!("{EXAMPLE} --method {method}"), "");
        let numbers = [
            ("/z_nc", 1.818274586037773),
            ("/x/0", 0.0),
            ("/x/1", 0.818274586037773),
            ("/x/2", 1.0),
            ("/delta_star", 2.318274586037773),
            ("/delta_l", 2.2143264378614678),
            ("/delta_u", 4.154182570014499),
            ("/crossing_pairs", 3.0),
            ("/crossing_pairs_in_window", 1.0),
        ];
        for (field, expected) in numbers {
            assert_close(output.pointer(field).unwrap().as_f64().unwrap(), expected, field);
        }
        assert_eq!(output["approximation"], json!({"value": 1.0, "items": [3]}));
        assert_eq!(output["excluded"], json!([]));
        assert!(output["seconds"]["z_nc"].is_number());
    }
}

#[test]
fn bounds_and_the_optimum_come_on_request() {
    assert_eq!(solved(EXAMPLE, "").get("z_p"), None);
    let output = solved(&format!("{EXAMPLE} --bounds --exact"), "");
    for (field, expected) in [("z_p", 1.96875976), ("z_c", 1.98467231)] {
        assert!((output[field].as_f64().unwrap() - expected).abs() < 1e-6);
        assert!(output["seconds"][field].is_number());
    }
    assert_eq!(
        [&output["exact"]["value"], &output["exact"]["optimal"]],
        [&json!(1.0), &json!(true)]
    );
}

#[test]
fn a_search_that_is_stopped_does_not_claim_the_optimum() {
    let instance = run("generate sc --items 300 --seed 1", "").unwrap();
    let [stopped, finished] = ["0", "60"].map(|limit| {
        solved(&format!("- --exact --time-limit {limit}"), &instance)["exact"].clone()
    });
    assert_eq!([&stopped["optimal"], &finished["optimal"]], [false, true]);
    assert!(
        stopped["value"].as_f64() <= finished["value"].as_f64()
            && finished["value"].as_f64() <= stopped["bound"].as_f64()
    );
}

#[test]
fn the_experiment_lands_near_the_papers_counts_only_with_the_corrected_generators() {
    let candidates = |flags: &str| -> [f64; 2] {
        let output: Value = serde_json::from_str(
            &run(&format!("experiment --most-items 100 {flags}"), "").unwrap(),
        )
        .unwrap();
        assert_eq!(output["measured"].as_array().unwrap().len(), 3);
        ["measured", "published"].map(|source| output[source][0]["candidates"].as_f64().unwrap())
    };
    let [ours, theirs] = candidates("--json");
    assert!((ours / theirs - 1.0).abs() < 0.25, "{ours} against {theirs}");
    assert!(candidates("--json --as-printed --seeds 3")[0] < 3.0);
    assert!(run("experiment --most-items 100 --seeds 1", "").unwrap().contains("IC  100 here"));
}

#[test]
fn the_report_reads_as_text() {
    let report = run(&format!("solve {EXAMPLE} --capacity 5.2"), "").unwrap();
    assert!(report.contains("Upper bound z_NC  1.065789838\n"), "{report}");
    assert!(report.contains("Cannot fit alone  item 1, left out"), "{report}");
}

#[test]
fn flags_override_the_file() {
    let z_nc = |arguments: &str, input: &str| solved(arguments, input)["z_nc"].as_f64().unwrap();
    assert_close(z_nc(&format!("{EXAMPLE} --capacity 5 --phi 0"), ""), 13.0 / 6.0, "Φ = 0");
    assert_close(z_nc(&format!("{EXAMPLE} --capacity 5 --rho 0.5"), ""), 13.0 / 6.0, "ρ = ½");
    // Distribution-free stays distribution-free, where ρ = 0.8 means Φ = 2.
    let file = std::fs::read_to_string(EXAMPLE).unwrap();
    let file = file.replace(r#""multiplier", "phi": 2"#, r#""distribution-free", "rho": 0.6"#);
    assert_close(z_nc("- --rho 0.8", &file), 1.818274586037773, "ρ = 0.8");
}

#[test]
fn a_generated_instance_pipes_into_solve() {
    let instance = run("generate ss --items 50 --seed 3 --rho 0.95", "").unwrap();
    assert!(instance.contains(r#""rho":0.95"#));
    let output = solved("-", &instance);
    assert_eq!(output["x"].as_array().unwrap().len(), 50);
    assert_eq!(output["crossing_pairs"], 0);
}

#[test]
fn plot_writes_the_format_that_the_ending_names() {
    for (name, start) in [("figure.svg", "<svg"), ("figure.TEX", "% Compile")] {
        let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
        let arguments = ["plot", EXAMPLE, "--output", &path];
        assert!(
            Command::new(env!("CARGO_BIN_EXE_revpoint"))
                .args(arguments)
                .status()
                .unwrap()
                .success()
        );
        assert!(std::fs::read_to_string(path).unwrap().starts_with(start));
    }
    assert!(
        run("plot - --output figure.pdf", "").unwrap_err().contains("must end in .svg or .tex")
    );
}

#[test]
fn failures_explain_themselves_on_standard_error() {
    let bare = r#"{"version": 1, "items": []}"#;
    let failures = [
        ("solve missing.json", "", "cannot read missing.json"),
        ("solve -", "{]", "line 1 column 2"),
        ("solve -", bare, "pass --capacity"),
        ("solve - --capacity 1", bare, "pass --rho or --phi"),
        ("solve - --capacity -1 --phi 1", bare, "--capacity: must be more than 0"),
        ("solve - --capacity 1 --rho 95", bare, "--rho: must be at least 0.5"),
        ("solve - --capacity NaN --phi 1", bare, "--capacity: must be more than 0, but is NaN"),
        ("solve - --rho 0.9 --phi 1", "", "cannot be used with"),
        ("generate sc --items 0 --seed 1", "", "--items: must lie between 1 and"),
    ];
    for (arguments, input, expected) in failures {
        let message = run(arguments, input).unwrap_err();
        assert!(message.contains(expected), "{arguments}: {message}");
    }
}
