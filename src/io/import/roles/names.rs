//! Which column names the items.

use super::column::Column;
use super::survey::Survey;
use crate::io::import::dialogue::{ColumnRole, Dialogue, Halt, Key};
use crate::io::import::layout::Role;

pub fn choose(
    survey: &mut Survey,
    is_log: bool,
    dialogue: &mut Dialogue,
) -> Result<Option<usize>, Halt> {
    let given = dialogue.given.name_column;
    let candidates = if is_log {
        of_a_log(survey)
    } else {
        // Text further right is more often a remark.
        let is_text = |column: &&Column| {
            !column.taken
                && !column.has_numbers
                && column.role.is_none_or(|role| role.0 == Role::Id)
        };
        let first = survey.first().filter(is_text).map(|column| column.position);
        survey.best(Role::Name).first().copied().or(first).into_iter().collect()
    };
    let answer =
        given.or((candidates.len() == 1).then(|| candidates[0])).filter(|&at| at > 0 || !is_log);
    if given.is_some() || is_log && answer.is_none() {
        let none = (!is_log).then_some("None");
        survey.ask(Key::NameColumn, survey.which("name"), none, answer, dialogue)?;
    }
    if is_log && answer.is_none() {
        return Err(Halt::OpenQuestion);
    }
    Ok(answer
        .filter(|&at| at > 0)
        .map(|at| survey.take(at, ColumnRole::Name, "name", dialogue).position))
}

/// The columns that could tell a log's items apart.
pub fn of_a_log(survey: &Survey) -> Vec<usize> {
    let named = survey.best(Role::Name);
    if !named.is_empty() {
        return named;
    }
    let is_free =
        |column: &Column| !column.taken && column.role.is_none_or(|role| role.0 == Role::Id);
    let repeating = survey.positions(|column| {
        is_free(column) && column.repeats && (column.has_words || column.is(Role::Id))
    });
    if repeating.is_empty() {
        survey.positions(|column| is_free(column) && column.has_words)
    } else {
        repeating
    }
}
