//! Which column counts the copies of each item.

use super::column::Column;
use super::survey::Survey;
use crate::io::import::dialogue::{ColumnRole, Dialogue, Halt, Key};
use crate::io::import::layout::Role;

pub fn choose(survey: &mut Survey, dialogue: &mut Dialogue) -> Result<Option<usize>, Halt> {
    let given = dialogue.given.copies_column;
    let counts = |column: &&Column| {
        column.is(Role::Copies)
            && column.is_spare()
            && column.values.iter().all(|value| value.fract() == 0.0)
    };
    let found = survey.columns.iter().find(counts);
    let open = found.filter(|_| given.is_none()).map(|column| column.position);
    let prompt = match (given, found) {
        (None, None) => return Ok(None),
        (None, Some(column)) if column.values.iter().all(|&count| count == 1.0) => {
            return Ok(None);
        }
        (None, Some(column)) => {
            format!("Does {} count copies of each item, with independent weights?", column.title)
        }
        (Some(_), _) => survey.which("number of copies, with independent weights"),
    };
    survey.ask(Key::CopiesColumn, prompt, Some("None: there is one of each"), given, dialogue)?;
    // While the question is open, the column is not also reported as unused.
    open.into_iter().for_each(|position| survey.reserve(position));
    Ok(given
        .filter(|&at| at > 0)
        .map(|at| survey.take(at, ColumnRole::Copies, "copies", dialogue).position))
}
