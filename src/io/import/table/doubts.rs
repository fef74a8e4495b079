//! What was left unused in a table, and whether the answer may hang on it.

use super::column_name::Role;
use super::columns::Columns;
use super::survey::Survey;
use super::{spreads, three_point};
use crate::error::Error;
use crate::io::import::draft::gathered::Draft;
use crate::text::capitalised;

const MOST_TITLES: usize = 10;

/// Says which column had which use. The page's grid shows that itself.
pub fn note_uses(survey: &Survey, draft: &mut Draft) {
    if draft.for_page {
        return;
    }
    draft.note(format!("Read: {}.", survey.uses.join(", ")));
    let ignored = survey.positions(|column| !column.taken);
    if !ignored.is_empty() {
        draft.note(format!("Ignored: {}.", titles(survey, &ignored)));
    }
}

/// A column of numbers that is not read may be the spread, and a packing without it is unsafe.
pub fn check_unused(survey: &Survey, columns: &Columns, draft: &mut Draft) -> Result<(), Error> {
    let given = draft.overrides;
    let mut unused = survey.unused();
    // The user has passed over the rivals of a column that they chose.
    let decided = [
        (Role::Profit, given.profit_column.is_some() || given.profit.is_some()),
        (Role::Mean, given.mean_column.is_some()),
        (Role::Copies, draft.has_asked("copies_column")),
    ];
    unused.retain(|&at| {
        survey.find(at).is_some_and(|column| {
            !decided.iter().any(|&(role, is_decided)| is_decided && column.is(role))
                && (draft.ordinary || !column.is_spread())
        })
    });
    if draft.ordinary {
        let is_ignored = |at: usize| draft.edits.ignored.contains(&at);
        unused.extend(
            survey.positions(|column| column.is_no_setting() && !is_ignored(column.position)),
        );
    }
    if unused.is_empty() || given.spread_column.is_some() || given.observations == Some(true) {
        return Ok(());
    }
    let (titles, holds) =
        (titles(survey, &unused), if unused.len() == 1 { "holds" } else { "hold" });
    let finding = format!("{} {holds} numbers that are not used.", capitalised(&titles));
    if !(draft.ordinary && draft.has_risk_level()) {
        let (otherwise, flag) = if draft.ordinary {
            ("For a spread", "spread")
        } else {
            ("For a count of copies", "copies")
        };
        draft.warn_of_guess(&finding, otherwise, &format!("--{flag}-column {}", unused[0]));
        return Ok(());
    }
    let three = three_point::find(survey, columns.profit());
    match three.filter(|three| three[1] == columns.mean.column && given.three_point.is_none()) {
        Some(three) => three_point::ask(survey, three, None, draft),
        None => spreads::ask_column(
            survey,
            &format!("A risk level needs a spread. {finding} "),
            None,
            draft,
        )?,
    }
    Ok(())
}

fn titles(survey: &Survey, positions: &[usize]) -> String {
    let known = positions.iter().take(MOST_TITLES).filter_map(|&at| survey.find(at));
    let more = (positions.len() > MOST_TITLES).then_some("and more");
    known.map(|column| column.title.as_str()).chain(more).collect::<Vec<_>>().join(", ")
}
