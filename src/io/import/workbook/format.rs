//! Number formats that change what a stored number means. A workbook holds 10 % as 0.1, and both
//! times and dates as counts of days.

use std::borrow::Cow;

use crate::io::import::cells::unit::tidy;
use crate::io::number::shifted;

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
                    if !inside.is_empty() && inside.chars().all(|c| "hms".contains(c)) {
                        signs.push('h');
                    }
                }
                _ => signs.push(character),
            }
        }
        match signs {
            _ if signs.contains('%') => Self::Percent,
            _ if signs.contains(['h', 's'])
                && !signs.contains(['d', 'y'])
                && (signs.contains(':') || !signs.contains(['0', '#'])) =>
            {
                Self::Time
            }
            _ if signs.contains(['d', 'm', 'y']) && !signs.contains(['0', '#']) => {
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
            (Self::Time, Some(days @ 0.0..1e9)) => time(days).into(),
            (Self::Date { from_1904 }, Some(days @ 0.0..3e6)) => {
                date(days as i64 + if from_1904 { 1462 } else { 0 }).into()
            }
            _ => stored.into(),
        }
    }
}

fn time(days: f64) -> String {
    let milliseconds = (days * 86_400_000.0).round() as u64;
    let (minutes, rest) = (milliseconds / 60_000, milliseconds % 60_000);
    let start = format!("{}:{:02}", minutes / 60, minutes % 60);
    match (rest / 1000, rest % 1000) {
        (0, 0) => start,
        (seconds, 0) => format!("{start}:{seconds:02}"),
        (seconds, fraction) => format!("{start}:{seconds:02}.{fraction:03}"),
    }
}

/// Counts in years that start in March, so that a leap day comes last (Hinnant's method).
fn date(serial: i64) -> String {
    const DAYS_IN_400_YEARS: i64 = 146_097;
    let days = serial + 693_899;
    let (era, day) = (days / DAYS_IN_400_YEARS, days % DAYS_IN_400_YEARS);
    let year = (day - day / 1460 + day / 36_524 - day / 146_096) / 365;
    let day = day - (365 * year + year / 4 - year / 100);
    let month = (5 * day + 2) / 153;
    let (year, day) = (400 * era + year + i64::from(month >= 10), day - (153 * month + 2) / 5 + 1);
    format!("{year}-{:02}-{day:02}", (month + 2) % 12 + 1)
}
