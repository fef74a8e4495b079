use super::{Study, numeral};
use crate::text::number;

impl Study {
    /// Why a pair has a reverse point or lacks one: the paper's Proposition 8.
    pub fn pair_reason(&self, [k, l]: [usize; 2]) -> String {
        let lines = &self.sweep.lines.lines;
        let key = |item: usize| (lines[item].slope, lines[item].intercept);
        let (calm, risky) = if key(k) <= key(l) { (k, l) } else { (l, k) };
        let against =
            |values: [f64; 2]| values.map(|value| number::among(value, &values)).join(" against ");
        let risks = against([lines[risky].slope, lines[calm].slope]);
        let means = against([lines[risky].intercept, lines[calm].intercept]);
        let (first, second) = (numeral(risky), numeral(calm));
        if self.instance.phi() == 0.0 {
            "With $Φ$ = 0 the curves are level, so they cannot cross.".into()
        } else if key(k) == key(l) {
            format!("Items {second} and {first} have the same curve: no reverse point.")
        } else if lines[k].slope == lines[l].slope {
            format!(
                "Items {first} and {second} have the same $σ^{{2}}/c$, so the smaller $a/c$ always leads: no reverse point."
            )
        } else if self.sweep.lines.crossing(calm, risky).is_some() {
            format!(
                "Item {first} has more $σ^{{2}}/c$ than item {second} ({risks}) but less $a/c$ ({means}), so it passes it."
            )
        } else {
            format!(
                "Item {first} has more $σ^{{2}}/c$ than item {second} ({risks}) and no less $a/c$ ({means}): no reverse point."
            )
        }
    }
}
