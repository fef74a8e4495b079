//! Rows of cells, whether they come from text or from a sheet.

use std::borrow::Cow;

use super::number::{Notation, notation};
use crate::error::Error;
use crate::io::csv::is_blank;
use crate::io::number::narrow;
use crate::text::shortened;

/// As many as a spreadsheet has. Cells further right are not looked at.
pub const MOST_COLUMNS: usize = 16_384;
/// How many rows are searched for the start of the table.
pub const HEAD_ROWS: usize = 100;
/// The text of a formula with no result.
pub const UNCOMPUTED: &str = "=…";

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Separated(u8),
    Spaced,
    Sheet,
    /// The fields of JSON, or of a benchmark's fixed layout.
    Fields,
}

pub type Rows<'a> = Box<dyn Iterator<Item = Result<Row<'a>, Error>> + 'a>;

pub trait Grid {
    fn origin(&self) -> Origin;

    /// The rows that are not empty, from the top.
    fn rows(&self) -> Rows<'_>;

    fn head(&self) -> Result<Vec<Row<'_>>, Error> {
        self.rows().take(HEAD_ROWS).collect()
    }
}

/// A grid whose rows a function makes afresh for each pass.
pub struct Generated<'a>(pub &'a dyn Fn() -> Rows<'a>);

impl Grid for Generated<'_> {
    fn origin(&self) -> Origin {
        Origin::Fields
    }

    fn rows(&self) -> Rows<'_> {
        // Built anew, a row takes the shorter lifetime of this borrow.
        Box::new((self.0)().map(|row| row.map(|row| Row::new(row.line, row.number, row.cells))))
    }
}

/// What a row is in its file, so that a message names a place that the user can find.
#[derive(Clone, Copy, PartialEq)]
pub enum Line {
    Row,
    Column,
    /// An entry of a JSON list. The keys are number 0.
    Entry,
}

impl Line {
    /// The word for the lines that cross this one.
    pub fn across(self) -> &'static str {
        if self == Self::Column { "row" } else { "column" }
    }

    /// The start of a sentence about one line.
    pub fn title(self, number: usize) -> String {
        match self {
            Self::Row => format!("Row {number}"),
            Self::Column => format!("Column {number}"),
            Self::Entry => format!("Item {number}"),
        }
    }
}

#[derive(Clone)]
pub struct Row<'a> {
    pub line: Line,
    /// Counted from 1, as a spreadsheet shows it.
    pub number: usize,
    /// The number of cells, empty ones included.
    pub width: usize,
    /// Those that are not empty, from left to right.
    pub cells: Vec<Cell<'a>>,
}

#[derive(Clone)]
pub struct Cell<'a> {
    /// Counted from 1.
    pub column: usize,
    pub text: Cow<'a, str>,
    /// A workbook holds it as a number, so its point is a decimal point in every country.
    pub stored_number: bool,
}

impl<'a> Row<'a> {
    pub fn new(line: Line, number: usize, cells: Vec<Cell<'a>>) -> Self {
        Self { line, number, width: cells.last().map_or(0, |last| last.column), cells }
    }

    pub fn title(&self) -> String {
        self.line.title(self.number)
    }

    pub fn get(&self, column: usize) -> Option<&Cell<'a>> {
        let index = self.cells.binary_search_by_key(&column, |cell| cell.column).ok()?;
        self.cells.get(index)
    }

    pub fn count_numbers(&self) -> usize {
        self.cells.iter().filter(|cell| cell.is_number()).count()
    }

    pub fn place(&self, column: usize, content: &str) -> String {
        match self.line {
            Line::Row => format!("row {}, column {column} ({content})", self.number),
            Line::Column => format!("row {column}, column {} ({content})", self.number),
            Line::Entry => format!("item {}, {content}", self.number),
        }
    }
}

impl Cell<'_> {
    pub fn trimmed(&self) -> &str {
        trim(&self.text)
    }

    pub fn is_number(&self) -> bool {
        self.notation().is_some()
    }

    pub fn notation(&self) -> Option<Notation> {
        if self.is_uncomputed() { Some(Notation::Plain) } else { notation(self.trimmed()) }
    }

    /// Whether it is a formula with no result. It stands for a number that is not known.
    pub fn is_uncomputed(&self) -> bool {
        self.stored_number && self.text == UNCOMPUTED
    }

    pub fn whole_number(&self) -> Option<usize> {
        narrow(self.trimmed()).parse::<u32>().ok().map(|number| number as usize)
    }
}

/// Whether the cells count 0, 1, 2, … or 1, 2, 3, …, and are at least `least` in number.
pub fn counts_up<'a>(cells: impl Iterator<Item = &'a Cell<'a>>, least: usize) -> bool {
    let Some(numbers) = cells.map(Cell::whole_number).collect::<Option<Vec<_>>>() else {
        return false;
    };
    numbers.len() >= least
        && numbers[0] <= 1
        && numbers.windows(2).all(|pair| pair[1] == pair[0] + 1)
}

pub fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~'] | [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim_matches(is_blank),
    }
}

/// A file's own words, made short and harmless enough for a message.
pub fn excerpt(text: &str) -> String {
    shortened(text, 41).replace(char::is_control, " ")
}

pub fn quoted(text: &str) -> String {
    format!("“{}”", excerpt(text))
}
