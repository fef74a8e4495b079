//! Why a pair has a reverse point or lacks one: the paper's Proposition 8.

use crate::page::narration::special::without_risk;
use crate::plot::solved::Solved;
use crate::plot::text::number;
use crate::text::capitalised;

pub fn pair_reason(solved: &Solved, [k, l]: [usize; 2], name: impl Fn(usize) -> String) -> String {
    let lines = &solved.sweep.lines.lines;
    let key = |item: usize| (lines[item].slope, lines[item].intercept);
    let (calm, risky) = if key(k) <= key(l) { (k, l) } else { (l, k) };
    let against =
        |values: [f64; 2]| values.map(|value| number::among(value, &values)).join(" against ");
    let risks = against([lines[risky].slope, lines[calm].slope]);
    let means = against([lines[risky].intercept, lines[calm].intercept]);
    let (first, second) = (capitalised(&name(risky)), name(calm));
    let both = format!("{} and {}", capitalised(&name(k)), name(l));
    if let Some(opening) = without_risk(solved) {
        format!("{opening} the curves are level, so they cannot cross.")
    } else if key(k) == key(l) {
        format!("{both} have the same curve: no reverse point.")
    } else if lines[k].slope == lines[l].slope {
        format!(
            "{both} have the same $σ^{{2}}/c$, so the smaller $a/c$ always leads: no reverse point."
        )
    } else if solved.sweep.lines.crossing(calm, risky).is_some() {
        format!(
            "{first} has more $σ^{{2}}/c$ than {second} ({risks}) but less $a/c$ ({means}), so it passes it."
        )
    } else {
        format!(
            "{first} has more $σ^{{2}}/c$ than {second} ({risks}) and no less $a/c$ ({means}): no reverse point."
        )
    }
}
