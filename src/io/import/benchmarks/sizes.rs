//! The numbers around a bare list: how many items it has, the capacity and a risk level.

use crate::io::import::cells::row::{Cell, Origin, Row, counts_up, excerpt};
use crate::io::import::draft::gathered::Draft;
use crate::io::import::draft::settings::Setting;
use crate::io::limit::MOST_ITEMS;
use crate::io::number::with_mark;
use crate::io::overrides::{DecimalMark, FirstRow};

pub struct Sizes<'a> {
    pub rows_above: usize,
    /// How many rows lie between the sizes above and whatever ends the file.
    pub rows: usize,
    /// How many cells an item has, if this is a layout of the published benchmarks.
    pub item_cells: Option<usize>,
    /// The count and the capacity in either order, or one of them, each with its row.
    numbers: Vec<(&'a Cell<'a>, &'a Row<'a>)>,
    level: Option<(&'a Cell<'a>, &'a Row<'a>)>,
}

pub fn is_bare(row: &Row) -> bool {
    row.count_numbers() == row.cells.len()
}

fn is_lone(row: &Row) -> bool {
    row.cells.len() == 1 && is_bare(row)
}

/// Gives nothing if the rows have no sizes around them, or while that is an open question.
pub fn find<'a>(
    origin: Origin,
    head: &'a [Row],
    total: usize,
    last: &'a Row,
    draft: &mut Draft,
) -> Option<Sizes<'a>> {
    let (first, given) = (&head[0], draft.overrides.first_row);
    let lone_above = head.iter().take(2).take_while(|row| is_lone(row)).count();
    let ends_lone =
        total > lone_above + 1 && is_lone(last) && last.cells[0].column == first.cells[0].column;
    let item = head.get(lone_above.max(1))?;
    let announced = |count: usize| {
        head[..lone_above.max(1)]
            .iter()
            .flat_map(|row| row.cells.iter().take(2))
            .any(|cell| cell.whole_number() == Some(count))
    };
    let below = total - lone_above.max(1);
    let has_solution = below > 1
        && !(announced(below) && last.cells.len() == item.cells.len())
        && is_solution(last, below - 1, item.cells.len());
    let rows = below - usize::from(has_solution || ends_lone);
    let has_sizes = match first.cells.len() {
        1 if item.count_numbers() < 2 && (lone_above, item.cells.len()) != (2, 2) => return None,
        1 => given != Some(FirstRow::Item),
        width @ (2 | 3) if given.is_some() || width == item.cells.len() => {
            first_row(origin, head, rows, ends_lone && !has_solution, draft)? != FirstRow::Item
        }
        width @ (2 | 3) => {
            width < item.cells.len() && (announced(rows) || announced(item.cells.len()))
        }
        _ => false,
    };
    if given.is_some() && lone_above > 0 {
        ask(first, given, draft);
    }
    let with_row = |row: &'a Row<'a>| row.cells.iter().take(2).map(move |cell| (cell, row));
    if !has_sizes {
        let numbers = with_row(last).collect();
        return (ends_lone && lone_above == 0).then_some(Sizes {
            rows_above: 0,
            rows: total - 1,
            item_cells: None,
            numbers,
            level: None,
        });
    }
    let rows_above = lone_above.max(1);
    let mut numbers: Vec<_> = head[..rows_above].iter().flat_map(with_row).collect();
    let mut rows = rows;
    if has_solution {
        draft.note(format!("{} holds a solution and is ignored.", last.title()));
    } else if ends_lone && numbers.len() == 1 {
        numbers.extend(with_row(last));
    } else if ends_lone && announced(rows) {
        draft.warn(format!("{} holds one number below the items, and is ignored.", last.title()));
    } else {
        // An item that is cut short is to be refused.
        rows = below;
    }
    let item_cells = match lone_above {
        0 => Some(first.cells.len()),
        1 => None,
        _ => Some(2),
    };
    let level = first.cells.get(2).map(|cell| (cell, first));
    Some(Sizes { rows_above, rows, item_cells, numbers, level })
}

/// A last row of zeros and ones, at least one for each item.
fn is_solution(row: &Row, items: usize, item_cells: usize) -> bool {
    row.width >= items
        && row.cells.iter().all(|cell| matches!(cell.trimmed(), "0" | "1"))
        && (row.cells.len() != item_cells || row.cells.iter().take(2).any(|cell| cell.text == "0"))
}

/// Sizes and an item look alike. Benchmark files have spaces and a count that about fits, and
/// cells from a spreadsheet have neither. Anything between is asked.
fn first_row(
    origin: Origin,
    head: &[Row],
    rows: usize,
    ends_lone: bool,
    draft: &mut Draft,
) -> Option<FirstRow> {
    let first = &head[0];
    if let Some(given) = draft.overrides.first_row {
        return ask(first, Some(given), draft);
    }
    let [count, second] = [0, 1].map(|at| first.cells[at].whole_number());
    let about_fits = count.is_some_and(|count| rows.abs_diff(count) <= 1 || rows > MOST_ITEMS);
    let ids = || head.iter().filter(|row| row.cells.len() == 3).map(|row| &row.cells[0]);
    let usual = if counts_up(ids(), 3) {
        Some(FirstRow::Item)
    } else if origin != Origin::Spaced {
        if second == Some(rows) && rows > 2 && count != second {
            let guess =
                "The first row is read as an item, but its second number also counts the rest.";
            draft.warn_of_guess(guess, "If it holds the capacity", "--first-row capacity");
            return ask(first, Some(FirstRow::Item), draft);
        }
        // Outside benchmark files, only an exact or a large count is a reason to ask.
        (!about_fits || count != Some(rows) && count < Some(20)).then_some(FirstRow::Item)
    } else if about_fits {
        (!ends_lone && !counts_up(ids(), 2)).then_some(FirstRow::Sizes)
    } else if second == Some(rows) && !ends_lone {
        return ask(first, Some(FirstRow::Capacity), draft);
    } else {
        (count.is_none() || ends_lone).then_some(FirstRow::Item)
    };
    if usual == Some(FirstRow::Sizes)
        && draft.overrides.capacity.is_some_and(|given| Some(given) != value(&first.cells[1]))
    {
        let guess =
            "The first row is read as the number of items and a capacity, which yours replaces.";
        draft.warn_of_guess(guess, "If it is an item", "--first-row item");
    }
    if usual.is_none() || draft.for_page && usual == Some(FirstRow::Sizes) {
        return ask(first, usual, draft);
    }
    usual
}

fn value(cell: &Cell) -> Option<f64> {
    with_mark(cell.trimmed(), DecimalMark::Point).or(with_mark(cell.trimmed(), DecimalMark::Comma))
}

fn ask(first: &Row, answer: Option<FirstRow>, draft: &mut Draft) -> Option<FirstRow> {
    let prompt =
        format!("What is the {} that starts the first row?", excerpt(first.cells[0].trimmed()));
    let options = [
        (FirstRow::Sizes, "sizes", "The number of items, before the capacity"),
        (FirstRow::Capacity, "capacity", "The capacity"),
        (FirstRow::Item, "item", "Part of the first item"),
    ];
    draft.ask_word("first_row", prompt, options, answer);
    if answer.is_none() {
        draft.waiting = true;
        draft.report.layout = "Rows of numbers".into();
    }
    answer
}

impl<'a> Sizes<'a> {
    pub fn announces(&self, count: usize) -> bool {
        self.numbers.iter().any(|(cell, _)| cell.whole_number() == Some(count))
    }

    pub fn has_risk_level(&self) -> bool {
        self.level.is_some()
    }

    /// The settings among these numbers, for a list that holds `count` items.
    pub fn stated(&self, count: usize, draft: &mut Draft) -> Vec<(Setting, Cell<'a>, String)> {
        let counts =
            |index: usize| self.numbers.get(index).and_then(|(cell, _)| cell.whole_number());
        let given = draft.overrides.first_row.filter(|_| self.rows_above > 0);
        let about_fits = counts(0).is_some_and(|announced| announced.abs_diff(count) <= 1);
        let capacity_is_first = match (given, self.numbers.len()) {
            (Some(given), _) => given == FirstRow::Capacity,
            _ if self.rows_above == 0 => true,
            (_, 1) => counts(0) != Some(count),
            _ => !about_fits && counts(1) == Some(count) || counts(0).is_none(),
        };
        if let Some(announced) = counts(usize::from(capacity_is_first)) {
            draft.check_count(announced, count);
            if given.is_none() && announced != count && self.announces(count) {
                let guess = "The second number would fit as the number of items.";
                draft.warn_of_guess(guess, "If the first is the capacity", "--first-row capacity");
            }
        }
        let mut stated = Vec::new();
        if let Some(&(cell, row)) = self.numbers.get(usize::from(!capacity_is_first)) {
            let place = row.place(cell.column, "capacity");
            let read = format!("Read: {} in {place}.", excerpt(cell.trimmed()));
            match (capacity_is_first && given.is_none(), self.rows_above) {
                (false, _) => draft.note(read),
                (true, 0) => draft.warn_of_guess(&read, "For another capacity", "--capacity"),
                (true, _) => draft.warn_of_guess(
                    &read,
                    "If that is the number of items",
                    "--first-row sizes",
                ),
            }
            stated.push((Setting::Capacity, cell.clone(), place));
        }
        if let Some((cell, row)) = self.level {
            // The layout has Φ here, but is also described as having a confidence level.
            let could_be_rho =
                |value| (0.5..1.0).contains(&value) || (50.0..100.0).contains(&value);
            let setting = if value(cell).is_none_or(could_be_rho) {
                Setting::Level
            } else {
                draft.note("The risk level is the multiplier Φ.");
                Setting::Phi
            };
            stated.push((setting, cell.clone(), row.place(cell.column, "risk level")));
        }
        stated
    }
}
