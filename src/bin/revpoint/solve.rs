//! What `revpoint solve` does, step by step.

use std::time::Instant;

use revpoint::report::{FullReport, Report};
use revpoint::{Comparator, Error, Progress, calibrate, solve_exact};

use crate::arguments::Wanted;
use crate::input::{self, Source};
use crate::output;
use crate::report::{self, comparator_name, percent};
use crate::stopping::until_stopped;

const COMPARATORS: [Comparator; 4] =
    [Comparator::Robust, Comparator::Han, Comparator::HanFeasible, Comparator::Ptas];

pub fn run(source: &Source, wanted: &Wanted, as_json: bool) -> Result<String, String> {
    let instance = input::read(source)?;
    // Whatever would be refused is refused now, and not after a long search.
    if let Some(path) = &wanted.output {
        if path.extension().is_some_and(|ending| !ending.eq_ignore_ascii_case("csv")) {
            return Err(format!("--output: {} must end in .csv", path.display()));
        }
        output::check(path, &source.file)?;
    }
    let model = wanted.weight_model();
    let cannot_calibrate = |error: Error| format!("--calibrate: {error}");
    if let Some(model) = model.filter(|_| wanted.calibrate) {
        calibrate(&instance, model, |_| false).map_err(cannot_calibrate)?;
    }

    let (start, limit) = (Instant::now(), wanted.time_limit);
    let clock = || start.elapsed().as_secs_f64();
    let describe = |at: Progress| format!("best {}, bound {}", at.value, at.bound);
    let search = wanted.exact.then_some(|| {
        let mut keep_going = until_stopped(limit, describe);
        solve_exact(&instance, |progress| progress.gap() >= wanted.gap && keep_going(progress))
    });
    let solved = Report::new(&instance, wanted.method, wanted.bounds, search, &clock);
    let mut full = FullReport::new(&instance, solved, &clock);
    let share_of = |step: &'static str| {
        until_stopped(limit, move |done: f64| format!("{step}, {} done", percent(done, 0)))
    };
    if let Some(model) = model {
        let checked = full.add_check(model, share_of("simulating"));
        checked.map_err(|error| format!("--{error}"))?;
        if wanted.calibrate {
            let calibrated = full.add_calibration(model, share_of("calibrating"));
            calibrated.map_err(cannot_calibrate)?;
        }
    }
    for comparator in COMPARATORS.into_iter().filter(|_| wanted.compare) {
        let describe = |best: f64| format!("{}, best {best}", comparator_name(comparator));
        full.add_comparator(comparator, until_stopped(limit, describe));
    }
    if wanted.cover {
        full.add_cover(share_of("lifting"));
    }
    for warning in report::warnings(&full, wanted.output.is_some()) {
        eprintln!("warning: {warning}");
    }
    let text = if as_json { full.to_json() } else { report::to_text(&full, &instance) };
    if let Some(path) = &wanted.output {
        let table = full.to_csv().map_err(|error| error.to_string())?;
        // Writing can still fail, as on a full disk. The result is then at least printed.
        output::write(path, &table).or_else(|error| output::print(&text).and(Err(error)))?;
    }
    Ok(text)
}
