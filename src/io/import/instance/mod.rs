//! From a file's contents to an instance, with a capacity and a risk level.

mod capacity;
mod risk;

use crate::io::import::dialogue::{Dialogue, Halt};
use crate::io::import::items::Contents;
use crate::model::{Instance, Risk};

pub fn build(contents: Contents, dialogue: &mut Dialogue) -> Result<Instance, Halt> {
    dialogue.items = contents.bad_rows.is_none().then_some(contents.items.len());
    // Both are asked before either is refused, so that the page keeps both fields.
    let capacity = capacity::choose(&contents, dialogue);
    let risk = risk::choose(&contents.settings, contents.is_ordinary, dialogue);
    if let Some((error, count)) = contents.bad_rows {
        return Err(Halt::BadRows(error, count));
    }
    let (capacity, risk) = (capacity?, risk?);
    if let Some((capacity, scale)) = capacity.zip(contents.scale) {
        capacity::check_weights(capacity, scale, &contents.items, dialogue);
    }
    let is_settled = dialogue.close()?;
    if contents.is_ordinary && is_settled {
        dialogue.note("No variance or standard deviation is given: this is an ordinary knapsack.");
        if contents.settings.has_risk_level(&dialogue.given) {
            dialogue.warn("Without a spread, the risk level has no effect.");
        }
    }
    // Stand-ins let a faulty item be reported before the user has answered anything.
    let risk = risk.unwrap_or(Risk::Multiplier { phi: 0.0 });
    let instance = Instance::new(contents.items, capacity.unwrap_or(1.0), risk)?;
    let instance = contents.settings.name.into_iter().fold(instance, Instance::named);
    if is_settled { Ok(instance) } else { Err(Halt::OpenQuestion) }
}
