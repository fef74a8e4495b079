//! The exact search, under a time limit and Ctrl-C.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use revpoint::{Exact, Instance, solve_exact};

use crate::progress::ProgressLine;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub fn search(instance: &Instance, time_limit: f64) -> Exact {
    // If the handler cannot be set, Ctrl-C just ends the command as usual.
    let _ = ctrlc::set_handler(|| {
        if INTERRUPTED.swap(true, Ordering::Relaxed) {
            std::process::exit(130);
        }
    });
    let (start, mut line) = (Instant::now(), ProgressLine::new());
    solve_exact(instance, |progress| {
        let seconds = start.elapsed().as_secs_f64();
        line.show(|| format!("{seconds:.0} s: best {}, bound {}", progress.value, progress.bound));
        seconds < time_limit && !INTERRUPTED.load(Ordering::Relaxed)
    })
}
