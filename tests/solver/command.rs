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
fn a_search_stops_within_the_gap_and_is_then_not_called_optimal() {
    let instance = run("generate ic --items 5000 --seed 5", "").unwrap();
    let search = |gap: f64| solved(&format!("- --exact --gap {gap}"), &instance)["exact"].clone();
    let proven = search(0.0);
    assert_eq!(proven["optimal"], true);
    let gaps = [1e-2, 1e-4].map(|allowed| {
        let stopped = search(allowed);
        let [value, bound] = ["value", "bound"].map(|field| stopped[field].as_f64().unwrap());
        assert_eq!(stopped["optimal"], false);
        assert!((value..=bound).contains(&proven["value"].as_f64().unwrap()));
        assert!(bound - value < allowed * bound);
        bound - value
    });
    assert!(gaps[1] < gaps[0]);
    for (flags, cause) in [
        ("--exact --gap -1", "between 0 and 1"),
        ("--exact --gap 5", "between 0 and 1"),
        ("--gap 0.1", "--exact"),
    ] {
        assert!(run(&format!("solve {EXAMPLE} {flags}"), "").unwrap_err().contains(cause));
    }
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
    assert!(report.contains("Cannot fit alone  A, left out"), "{report}");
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
        ("solve - --capacity 1 --rho 4.3", bare, "--rho: must be at least 0.5"),
        ("solve - --capacity NaN --phi 1", bare, "--capacity"),
        ("solve - --rho 0.9 --phi 1", "", "cannot be used with"),
        ("solve - --check gamma --correlation -0.1", "", "must lie between 0 and 1"),
        ("solve - --capacity 1 --phi 4 --calibrate", bare, "--calibrate: phi: asks for a chance"),
        ("solve - --capacity 1 --phi 1 --output list.xlsx", bare, "must end in .csv"),
        ("solve - --capacity 1 --phi 1 --output nowhere/list.csv", bare, "folder that does not"),
        ("generate sc --items 0 --seed 1", "", "--items: must lie between 1 and"),
    ];
    for (arguments, input, expected) in failures {
        let message = run(arguments, input).unwrap_err();
        assert!(message.contains(expected), "{arguments}: {message}");
    }
}

/// An exponential weight that the normal model accepts, a certain one, and two to be left out.
fn named_instance(names: [&str; 4]) -> String {
    let numbers = [(9, 1, 1), (1, 3, 0), (-2, 1, 0), (5, 9, 0)];
    let items: Vec<Value> = (names.iter().zip(numbers))
        .map(|(name, (profit, mean, sd))| json!({"name": name, "profit": profit, "mean": mean, "sd": sd}))
        .collect();
    json!({"version": 1, "capacity": 3, "risk": {"model": "normal", "rho": 0.975}, "items": items})
        .to_string()
}

#[test]
fn the_report_calls_items_by_names_that_cannot_steer_the_terminal() {
    let instance = named_instance(["\u{1b}[2Jhip,\u{202e}\nleft", " ", "twin", "twin"]);
    let report = run("solve - --exact --check gamma --calibrate", &instance).unwrap();
    for expected in [
        "Optimum z_OPT     “ [2Jhip,  left”, worth 9, proven\n",
        "No profit         twin (item 3), left out\n",
        "Cannot fit alone  twin (item 4), left out\n",
        "Made safe         item 2, worth 1\n",
        "Safety costs      8 of the 9 planned\n",
    ] {
        assert!(report.contains(expected), "{report}");
    }
}

#[test]
fn the_check_and_the_calibration_reach_the_json_and_the_csv() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(folder.join("named.json"), named_instance(["=1+1", "a \"b\"", "c", "d"]))
        .unwrap();
    let solve = |arguments: &str| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_revpoint"));
        command.current_dir(folder).arg("solve").args(arguments.split(' ')).output().unwrap()
    };
    let printed = solve("named.json --check gamma --calibrate --output list.csv --json").stdout;
    let output: Value = serde_json::from_slice(&printed).unwrap();
    let [low, fits, high] =
        ["low", "fits", "high"].map(|field| output["check"][field].as_f64().unwrap());
    assert!(low < fits && fits < high && (fits - (1.0 - (-3_f64).exp())).abs() < 0.0015);
    assert_eq!(
        [&output["calibrated"]["items"], &output["unprofitable"]],
        [&json!([2]), &json!([3])]
    );
    assert!(output["seconds"]["check"].is_number() && output["seconds"]["z_nc"].is_number());
    let written = || std::fs::read_to_string(folder.join("list.csv")).unwrap();
    let expected = "item,name,packed,calibrated,profit,mean,sd\n1,\"'=1+1\",1,0,9,1,1\n\
                    2,\"a \"\"b\"\"\",0,1,1,3,0\n3,\"c\",0,0,-2,1,0\n4,\"d\",0,0,5,9,0\n";
    assert_eq!(written(), expected);

    std::fs::copy(folder.join("named.json"), folder.join("list.csv")).unwrap();
    let before = written();
    assert!(!solve("list.csv --output ./list.csv").status.success());
    assert_eq!(written(), before);
}

#[test]
fn the_comparators_and_the_cover_come_on_request_and_say_if_they_were_stopped() {
    let output = solved(&format!("{EXAMPLE} --compare --cover"), "");
    for (place, method) in ["robust", "han", "ptas"].into_iter().enumerate() {
        let one = &output["compare"][place];
        assert_eq!([&one["method"], &one["finished"]], [&json!(method), &json!(true)]);
    }
    assert_eq!(output["compare"][1]["feasible"]["fits"], true);
    assert_eq!(
        [&output["cover"]["coefficients"], &output["cover"]["limit"]],
        [&json!([1, 1, 1]), &json!(1)]
    );
    assert_eq!(
        solved(&format!("{EXAMPLE} --cover --capacity 99"), "").get("cover"),
        Some(&Value::Null)
    );
    assert!(
        run(&format!("solve {EXAMPLE} --cover --capacity 99"), "").unwrap().contains("No cover")
    );

    let instance = run("generate sc --items 100 --seed 1", "").unwrap();
    let report = run("solve - --compare --cover --time-limit 0", &instance).unwrap();
    assert_eq!(report.matches("stopped after").count(), 4, "{report}");
    assert!(report.contains("as reconstructions") && report.contains("Stopped early"), "{report}");
}
