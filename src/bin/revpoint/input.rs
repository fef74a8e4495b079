//! From the command's arguments to an instance.

use std::path::PathBuf;
use std::{fs, io};

use clap::Args;
use revpoint::{Error, Instance, Overrides};

#[derive(Args)]
pub struct Source {
    /// An instance file, or - for standard input
    pub file: PathBuf,
    /// Replace the file's capacity
    #[arg(long, value_name = "B", allow_negative_numbers = true)]
    pub capacity: Option<f64>,
    /// Replace the file's risk level by a probability of fitting, in [0.5, 1)
    #[arg(long, value_name = "R", conflicts_with = "phi", allow_negative_numbers = true)]
    pub rho: Option<f64>,
    /// Replace the file's risk level by a multiplier
    #[arg(long, value_name = "F", allow_negative_numbers = true)]
    pub phi: Option<f64>,
}

pub fn read(source: &Source) -> Result<Instance, String> {
    let (name, text) = if source.file.as_os_str() == "-" {
        ("standard input".into(), io::read_to_string(io::stdin()))
    } else {
        (source.file.display().to_string(), fs::read_to_string(&source.file))
    };
    let text = text.map_err(|error| format!("cannot read {name}: {error}"))?;
    let mut overrides = Overrides::default();
    (overrides.capacity, overrides.rho, overrides.phi) = (source.capacity, source.rho, source.phi);
    Instance::from_json(&text, &overrides).map_err(|error| match &error {
        Error::MissingCapacity => format!("{name}: {error}; pass --capacity"),
        Error::MissingRisk => format!("{name}: {error}; pass --rho or --phi"),
        Error::Invalid { place, .. } if is_overridden(source, place) => format!("--{error}"),
        _ => format!("{name}: {error}"),
    })
}

fn is_overridden(source: &Source, place: &str) -> bool {
    let flags = [("capacity", source.capacity), ("rho", source.rho), ("phi", source.phi)];
    flags.iter().any(|&(flag, value)| flag == place && value.is_some())
}
