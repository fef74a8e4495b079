//! Number formats that change what a stored number means. A workbook holds 10 % as 0.1, and both
//! times and dates as counts of days.

use std::borrow::Cow;

use chrono::{Datelike, Days, NaiveDate};

use crate::io::import::cells::unit::tidy;
use crate::io::number::shifted;

/// In milliseconds.
const DAY: u64 = 86_400_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Plain,
    Percent,
    Time,
    /// Days since the start of 1900, or of 1904 in workbooks from old Macs.
    Date {
        from_1904: bool,
    },
}

impl Format {
    /// The formats that ECMA-376 numbers in part 1, section 18.8.30.
    pub fn built_in(id: u32, from_1904: bool) -> Self {
        match id {
            9 | 10 => Self::Percent,
            18..=21 | 32 | 33 | 45..=47 => Self::Time,
            14..=17 | 22 | 27..=31 | 34..=36 | 50..=58 => Self::Date { from_1904 },
            _ => Self::Plain,
        }
    }

    /// A code such as `0.0%` or `[h]:mm`. Quoted and escaped text is only printed.
    pub fn from_code(code: &str, from_1904: bool) -> Self {
        let code = code.to_ascii_lowercase().replace("general", "");
        let (mut characters, mut signs) = (code.chars(), String::new());
        while let Some(character) = characters.next() {
            match character {
                ';' => break,
                '"' => _ = characters.find(|&c| c == '"'),
                '\\' | '_' | '*' => _ = characters.next(),
                '[' => {
                    let inside: String = characters.by_ref().take_while(|&c| c != ']').collect();
                    // [h], [mm] and [ss] count the time elapsed.
                    if !inside.is_empty() && inside.chars().all(|c| "hms".contains(c)) {
                        return Self::Time;
                    }
                }
                _ => signs.push(character),
            }
        }
        // Before the hours, m is the month. A day with no month, as in `d h:mm`, is a count of days.
        let before_hours = signs.split('h').next().unwrap_or_default();
        let has_date = signs.contains('y')
            || signs.contains("ddd")
            || signs.contains('h') && before_hours.contains('m');
        match signs.replace("s.0", "s:") {
            signs if signs.contains('%') => Self::Percent,
            signs
                if signs.contains(['h', 's'])
                    && !has_date
                    && (signs.contains(':') || !signs.contains(['0', '#'])) =>
            {
                Self::Time
            }
            signs
                if signs.contains(['d', 'm', 'y'])
                    && (signs.contains(':') || !signs.contains(['0', '#'])) =>
            {
                Self::Date { from_1904 }
            }
            _ => Self::Plain,
        }
    }

    /// The number as a person would type it.
    pub fn show(self, stored: &str) -> Cow<'_, str> {
        let value = if self == Self::Plain { None } else { stored.trim().parse::<f64>().ok() };
        match (self, value) {
            (Self::Percent, Some(value)) => format!("{}%", tidy(shifted(value, 2))).into(),
            (Self::Time, Some(days @ 0.0..1e9)) => time(milliseconds(days)).into(),
            (Self::Date { from_1904 }, Some(days @ 0.0..3e6)) => {
                date(days, from_1904).map_or(stored.into(), Into::into)
            }
            _ => stored.into(),
        }
    }
}

fn milliseconds(days: f64) -> u64 {
    (days * DAY as f64).round() as u64
}

fn time(milliseconds: u64) -> String {
    let (minutes, rest) = (milliseconds / 60_000, milliseconds % 60_000);
    let start = format!("{}:{:02}", minutes / 60, minutes % 60);
    match (rest / 1000, rest % 1000) {
        (0, 0) => start,
        (seconds, 0) => format!("{start}:{seconds:02}"),
        (seconds, fraction) => format!("{start}:{seconds:02}.{fraction:03}"),
    }
}

/// With its time of day, unless that is midnight.
fn date(days: f64, from_1904: bool) -> Option<String> {
    let (days, clock) = (milliseconds(days) / DAY, milliseconds(days) % DAY);
    // Excel counts a 29 February 1900 that never was, so its day 0 is in effect 30 December.
    let (year, month, day) = if from_1904 { (1904, 1, 1) } else { (1899, 12, 30) };
    let date = NaiveDate::from_ymd_opt(year, month, day)?.checked_add_days(Days::new(days))?;
    let date = format!("{}-{:02}-{:02}", date.year(), date.month(), date.day());
    Some(if clock == 0 { date } else { format!("{date} {}", time(clock)) })
}
