//! The JSON of Rossi's stochastic knapsack library, skp.

use serde::Deserialize;
use serde_json::value::RawValue;

use super::entries;
use crate::error::Error;
use crate::io::import::cells::Cell;
use crate::io::import::dialogue::{Dialogue, Halt};
use crate::io::import::layout::{Settings, Source, Stated};
use crate::io::json::cause_without_position;
use crate::io::limit;

pub fn recognises(json: &str) -> bool {
    json.contains("\"expectedWeights\"")
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an object with expectedValues and expectedWeights")]
struct Skp {
    capacity: Option<f64>,
    #[serde(deserialize_with = "limit::items")]
    expected_values: Vec<f64>,
    #[serde(deserialize_with = "limit::items")]
    expected_weights: Vec<f64>,
    #[serde(deserialize_with = "limit::items")]
    std_weights: Vec<f64>,
}

fn parse(text: &str, index: usize) -> Result<Skp, Error> {
    serde_json::from_str(text).map_err(|error| {
        let cause = cause_without_position(&error).replace("f64", "a number");
        Error::invalid(format!("instance {}", index + 1), cause)
    })
}

pub fn open<'a>(text: &str, dialogue: &mut Dialogue) -> Result<Source<'a>, Halt> {
    dialogue.layout = "Stochastic knapsack in the JSON of skp";
    let mut reader = serde_json::Deserializer::from_str(text);
    let instances: Result<Vec<&RawValue>, _> = if text.trim_start().starts_with('[') {
        limit::items(&mut reader)
    } else {
        Deserialize::deserialize(&mut reader).map(|instance| vec![instance])
    };
    let instances = instances.and_then(|instances| reader.end().map(|()| instances));
    let instances = instances.map_err(|error| Error::invalid("JSON", error.to_string()))?;
    let label = |(index, instance): (usize, &&RawValue)| {
        let items = parse(instance.get(), index)?.expected_values.len();
        Ok(format!("Instance {}, {items} items", index + 1))
    };
    let labels = instances.iter().enumerate().map(label).collect::<Result<_, Error>>()?;
    let index = dialogue.pick_instance(labels)?;
    let Skp { capacity, expected_values, expected_weights, std_weights } =
        parse(instances[index].get(), index)?;
    let (values, weights, sds) = (expected_values.len(), expected_weights.len(), std_weights.len());
    if values != weights || values != sds {
        let cause =
            format!("has {values} expectedValues, {weights} expectedWeights and {sds} stdWeights");
        return Err(Halt::refusal(format!("instance {}", index + 1), cause));
    }
    dialogue.note("A shortage cost plays no part in this problem.");
    let mut settings = Settings::default();
    settings.capacity = capacity.and_then(|capacity| Stated::new("capacity", capacity));
    let lists = [expected_values, expected_weights, std_weights];
    let cells = move |index: usize| {
        let cell = |(column, list): (_, &Vec<f64>)| Cell {
            column,
            text: list[index].to_string().into(),
            stored_number: true,
        };
        Ok((1..).zip(&lists).map(cell).collect())
    };
    let keys = ["expectedValues", "expectedWeights", "stdWeights"].map(String::from);
    Ok(entries::source(keys.into(), values, cells, settings))
}
