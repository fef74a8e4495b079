//! From the command's arguments to an instance.

use std::{fs, io};

use revpoint::{Error, Instance, Overrides};

use crate::arguments::Source;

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
