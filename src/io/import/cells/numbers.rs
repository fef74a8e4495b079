//! The numbers in one file’s cells.

use super::number::{Notation, is_dash, seconds};
use super::row::{Cell, Row, quoted};
use crate::error::Error;
use crate::io::number::{narrow, shifted, with_mark};
use crate::io::overrides::DecimalMark::{self, Comma, Point};
use crate::model::Quantity;

/// A column of numbers, all written in one way.
#[derive(Clone, Copy)]
pub struct Source {
    pub column: usize,
    pub notation: Notation,
}

/// Reads the numbers of one file, and keeps what they show about its decimal mark.
pub struct Numbers {
    pub mark: DecimalMark,
    pub saw_point: bool,
    pub saw_comma: bool,
    /// A number with two readings, one with a comma if there is any.
    pub doubtful: Option<String>,
    pub saw_dash: bool,
    /// Whether times were typed as h:mm, and as h:mm:ss.
    pub saw_times: [bool; 2],
}

impl Numbers {
    pub fn new(mark: DecimalMark) -> Self {
        Self {
            mark,
            saw_point: false,
            saw_comma: false,
            doubtful: None,
            saw_dash: false,
            saw_times: [false; 2],
        }
    }

    /// The value and its notation, or the cause of its refusal. Times are in minutes.
    pub fn read(&mut self, cell: &Cell) -> Result<(f64, Notation), String> {
        let text = &*narrow(cell.trimmed());
        let mut plain = |text: &str| self.plain(text.trim(), cell.stored_number);
        if let Some(value) = plain(text) {
            Ok((value, Notation::Plain))
        } else if let Some(value) = text.strip_suffix('%').and_then(&mut plain) {
            Ok((shifted(value, -2), Notation::Percent))
        } else if let Some(loss) = in_brackets(text).and_then(&mut plain) {
            Ok((-loss, Notation::Plain))
        } else if let Some(seconds) = seconds(text) {
            self.saw_times[usize::from(text.matches(':').count() == 2)] |= !cell.stored_number;
            Ok((seconds / 60.0, Notation::Time))
        } else if is_dash(text) {
            self.saw_dash = true;
            Ok((0.0, Notation::Plain))
        } else if cell.is_uncomputed() {
            Err("is a formula with no computed result; open the file in a spreadsheet program, \
                 let it recalculate, and save it"
                .into())
        } else {
            Err(format!("{} is not a number", quoted(cell.trimmed())))
        }
    }

    fn plain(&mut self, text: &str, is_stored: bool) -> Option<f64> {
        if is_stored || !text.contains(['.', ',']) {
            return with_mark(text, Point);
        }
        match (with_mark(text, Point), with_mark(text, Comma)) {
            (Some(with_point), Some(with_comma)) => {
                let replaces = |earlier: &String| text.contains(',') && !earlier.contains(',');
                if self.doubtful.as_ref().is_none_or(replaces) {
                    self.doubtful = Some(text.into());
                }
                Some(if self.mark == Point { with_point } else { with_comma })
            }
            (Some(value), None) => {
                self.saw_point = true;
                Some(value)
            }
            (None, Some(value)) => {
                self.saw_comma = true;
                Some(value)
            }
            (None, None) => None,
        }
    }

    /// The number in one cell of an item's row, in the range of its quantity.
    pub fn quantity(&mut self, row: &Row, source: Source, of: Quantity) -> Result<f64, Error> {
        let place = || row.place(source.column, &format!("{of:?}").to_ascii_lowercase());
        let refuse = |cause: String| Error::invalid(place(), cause);
        let cell = row.get(source.column).ok_or_else(|| refuse("is empty".into()))?;
        let (value, notation) = self.read(cell).map_err(refuse)?;
        if notation != source.notation && value != 0.0 {
            let others = match source.notation {
                Notation::Plain => "a number",
                Notation::Percent => "a percentage",
                Notation::Time => "a time",
            };
            let (text, line) = (quoted(cell.trimmed()), row.line.across());
            return Err(refuse(format!("{text} is not {others} like the others in its {line}")));
        }
        of.check(value, place)?;
        Ok(value)
    }
}

/// Accounts show a loss in brackets.
fn in_brackets(text: &str) -> Option<&str> {
    text.trim_start_matches(['$', '€', '£', ' ']).strip_prefix('(')?.strip_suffix(')')
}
