//! The `revpoint` command.

mod arguments;
mod input;
mod report;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command};
use report::Report;

fn main() -> ExitCode {
    match run(Arguments::parse().command).and_then(|output| print(&output)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

fn run(command: Command) -> Result<String, String> {
    match command {
        Command::Solve { source, method, json } => {
            let instance = input::read(&source)?;
            let report = Report::new(&instance, method);
            Ok(if json { report.to_json() } else { report.to_text(&instance) })
        }
        Command::Generate { family, items, seed, rho } => {
            let instance = revpoint::generate(family, items, seed, rho);
            Ok(instance.map_err(|error| format!("--{error}"))?.to_json())
        }
    }
}

fn print(output: &str) -> Result<(), String> {
    match std::io::stdout().write_all(output.as_bytes()) {
        // A reader such as `head` may leave early, and that is no fault.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(format!("cannot write the output: {error}"))
        }
        _ => Ok(()),
    }
}
