//! One line on standard error that says how long work is going, if a person is watching.

use std::io::{IsTerminal, stderr};
use std::time::{Duration, Instant};

const REFRESH: Duration = Duration::from_millis(250);
const CLEAR_LINE: &str = "\r\x1b[K";

pub struct ProgressLine {
    last: Instant,
    is_shown: bool,
}

impl ProgressLine {
    pub fn new() -> Self {
        Self { last: Instant::now(), is_shown: false }
    }

    pub fn show(&mut self, text: impl FnOnce() -> String) {
        if self.last.elapsed() > REFRESH && stderr().is_terminal() {
            eprint!("{CLEAR_LINE}{}", text());
            (self.last, self.is_shown) = (Instant::now(), true);
        }
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        if self.is_shown {
            eprint!("{CLEAR_LINE}");
        }
    }
}
