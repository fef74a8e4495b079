//! The `revpoint` command.

mod arguments;
mod experiment;
mod input;
mod output;
mod progress;
mod report;
mod solve;
mod stopping;

use std::process::ExitCode;

use clap::Parser;
use revpoint::PlotFormat;
use revpoint::experiment::Design;

use arguments::{Arguments, Command};

fn main() -> ExitCode {
    match run(Arguments::parse().command).and_then(|text| output::print(&text)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

fn run(command: Command) -> Result<String, String> {
    match command {
        Command::Solve { source, wanted, json } => solve::run(&source, &wanted, json),
        Command::Plot { source, output } => {
            let ending = output.extension().map(|ending| ending.to_ascii_lowercase());
            let format = match ending.as_ref().and_then(|ending| ending.to_str()) {
                Some("svg") => PlotFormat::Svg,
                Some("tex") => PlotFormat::Tex,
                _ => {
                    return Err(format!("--output: {} must end in .svg or .tex", output.display()));
                }
            };
            let instance = input::read(&source)?;
            output::check(&output, &source.file)?;
            output::write(&output, &revpoint::plot(&instance, format))?;
            Ok(String::new())
        }
        Command::Experiment { rho, seeds, most_items, as_printed, json } => experiment::run(
            Design { rho, seeds, most_items: most_items as usize, as_printed },
            json,
        ),
        Command::Generate { family, items, seed, rho } => {
            let instance = revpoint::generate(family, items, seed, rho);
            Ok(instance.map_err(|error| format!("--{error}"))?.to_json())
        }
    }
}
