use crate::{ReversePoint, Stretch, Sweep};

/// The state of the sweep at one δ.
pub struct Moment {
    pub delta: f64,
    pub stretch: Stretch,
    pub reverse_point: Option<ReversePoint>,
    /// The nearest reverse points on either side.
    pub previous: Option<f64>,
    pub next: Option<f64>,
}

impl Moment {
    pub fn new(sweep: &Sweep, delta: f64) -> Self {
        let stretch = sweep.stretches_from(delta).next().expect("every δ lies in a stretch");
        let next = Some(stretch.to).filter(|to| to.is_finite());
        if delta <= 0.0 {
            // τ(0) has a rule of its own, so δ = 0 is a stretch of its own.
            let stretch =
                Stretch { from: 0.0, to: 0.0, order: sweep.order(0.0), fill: sweep.fill(0.0) };
            return Self { delta: 0.0, stretch, reverse_point: None, previous: None, next };
        }
        // Looking for swapping pairs takes two more sorts, so it is done near a stretch's start only.
        let at_start = delta < stretch.from * (1.0 + 1e-6);
        let reverse_point = at_start.then(|| sweep.reverse_point_at(delta)).flatten();
        let previous = match reverse_point {
            Some(_) => sweep.previous_crossing(&sweep.lines.order_until(delta), delta),
            None => Some(stretch.from).filter(|&from| from > 0.0),
        };
        Self { delta, stretch, reverse_point, previous, next }
    }
}
