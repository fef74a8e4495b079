//! What `revpoint solve` prints for a person.

mod caveats;
mod comparison;
mod names;
mod rows;
mod simulation;
mod solution;

pub use caveats::warnings;
pub use comparison::comparator_name;
pub use rows::percent;

use revpoint::Instance;
use revpoint::report::FullReport;

use names::Names;

pub fn to_text(report: &FullReport, instance: &Instance) -> String {
    let names = Names::new(instance);
    let sections = [
        Some(solution::section(report, instance, &names)),
        simulation::section(report, instance, &names),
        comparison::comparators(report),
        comparison::cover(report, &names),
    ];
    sections.into_iter().flatten().collect::<Vec<_>>().join("\n")
}
