//! The command line's grammar.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Parser, Subcommand};
use revpoint::{Family, Method};

use crate::input::Source;

/// Bounds and packings for the chance-constrained knapsack (Kim and Lee, arXiv:2403.06686)
#[derive(Parser)]
#[command(name = "revpoint", version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Compute the bound z_NC and the packing rounded from it
    Solve {
        #[command(flatten)]
        source: Source,
        /// Both are exact; `paper` is Algorithm 1, and slow beyond a few thousand items
        #[arg(long, default_value = "fast", value_parser = one_of(&METHODS))]
        method: Method,
        /// Print one JSON object instead of a report
        #[arg(long)]
        json: bool,
    },
    /// Draw the curves, reverse points, window and greedy profit
    Plot {
        #[command(flatten)]
        source: Source,
        /// The file to write: SVG if it ends in .svg, pgfplots if in .tex
        #[arg(long, value_name = "FIGURE")]
        output: PathBuf,
    },
    /// Print a random instance from one of the paper's families
    Generate {
        /// Strongly correlated, inversely correlated, or subset sum
        #[arg(value_parser = one_of(&FAMILIES))]
        family: Family,
        /// How many items, up to 1000000
        #[arg(long, value_name = "N")]
        items: usize,
        /// The same seed always gives the same instance
        #[arg(long, value_name = "S")]
        seed: u64,
        /// The probability with which a packing must fit
        #[arg(long, value_name = "R", default_value_t = 0.9, allow_negative_numbers = true)]
        rho: f64,
    },
}

const METHODS: [(&str, Method); 2] = [("fast", Method::Fast), ("paper", Method::Paper)];

const FAMILIES: [(&str, Family); 3] = [
    ("sc", Family::StronglyCorrelated),
    ("ic", Family::InverselyCorrelated),
    ("ss", Family::SubsetSum),
];

/// Keeps clap out of the library's public types.
fn one_of<T: Copy + Send + Sync>(
    choices: &'static [(&str, T)],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().map(|&(name, _)| name)).try_map(|given| {
        let choice = choices.iter().find(|&&(name, _)| name == given);
        choice.map(|&(_, value)| value).ok_or("unknown choice")
    })
}
