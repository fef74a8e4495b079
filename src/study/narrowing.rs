//! Narrowing the window: V(x(δ)) never falls and equals δ at δ*, so each end can move to the
//! variance of its own fill.

use super::Study;
use crate::tolerance::nearly_equal;

/// More would not be visible in a picture.
const MOST_ROUNDS: usize = 30;

impl Study {
    /// The guesses from each end of the window, until one repeats.
    pub fn narrowing(&self) -> &[Vec<f64>; 2] {
        let from = |end: f64| {
            let mut guesses = vec![end];
            for round in 0..MOST_ROUNDS {
                let next =
                    self.sweep.knapsack.fill(self.sweep.lines.order_from(guesses[round])).variance;
                guesses.push(next);
                if nearly_equal(next, guesses[round]) {
                    break;
                }
            }
            guesses
        };
        self.narrowing.get_or_init(|| [self.window.lower, self.window.upper].map(from))
    }

    /// Whether both ends arrive at one point. With several peaks they do not.
    pub fn narrowing_closes(&self) -> bool {
        let [lower, upper] = self.narrowing().each_ref().map(|guesses| guesses[guesses.len() - 1]);
        nearly_equal(lower, upper)
    }
}
