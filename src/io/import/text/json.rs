//! JSON: our instance file, and other programs' lists.

use super::{json_lists, skp};
use crate::error::Error;
use crate::io::import::dialogue::{Dialogue, Halt};
use crate::io::import::items::Contents;
use crate::io::import::layout::{Settings, Source, Stated};
use crate::io::json::{InstanceFile, check_version};

pub enum Opened<'a> {
    Grid(Source<'a>),
    /// Our instance file leaves nothing to search for.
    Ours(Contents),
}

pub fn recognises(text: &str) -> bool {
    let text = text.trim_start();
    // A table's title may start with a bracket too.
    let opens_list = |rest: &str| rest.trim_start().starts_with(['{', '[', ']']);
    // JSON has no comments, and the error should say where one is.
    let is_commented = text.starts_with("//") || text.starts_with("/*");
    text.starts_with('{')
        || (is_commented && text.trim_end().ends_with('}'))
        || text.strip_prefix('[').is_some_and(opens_list)
}

pub fn open<'a>(text: &'a str, dialogue: &mut Dialogue) -> Result<Opened<'a>, Halt> {
    let source = match InstanceFile::parse(text) {
        Ok(file) => return Ok(Opened::Ours(read_ours(file, dialogue)?)),
        Err(_) if skp::recognises(text) => skp::open(text, dialogue)?,
        // Our own format stays strict, so that a misspelt field is never passed over.
        Err(error) => json_lists::open(text, dialogue).unwrap_or(Err(error))?,
    };
    Ok(Opened::Grid(source))
}

fn read_ours(file: InstanceFile, dialogue: &mut Dialogue) -> Result<Contents, Error> {
    check_version(file.version)?;
    dialogue.layout = "Reverse Points instance";
    let items = file.items.into_iter().enumerate().map(|(index, row)| row.into_item(index));
    let items = items.collect::<Result<_, _>>()?;
    let mut settings = Settings::default();
    settings.name = file.name;
    settings.capacity = file.capacity.and_then(|capacity| Stated::new("capacity", capacity));
    if let Some(risk) = file.risk {
        // The format is strict: 95 is no probability here.
        dialogue.given.risk(Some(risk)).map_or(Ok(()), |risk| risk.check())?;
        settings.set_risk(risk);
    }
    Ok(Contents { items, settings, ..Contents::default() })
}
