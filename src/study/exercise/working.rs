//! The worked solutions, a line at a time.

use super::Exercise;
use crate::solve::paper;
use crate::study::{numeral, numerals};
use crate::text::{listing, number};

impl Exercise {
    pub(super) fn order_working(&self) -> Vec<String> {
        let (sweep, root) = (&self.study.sweep, self.delta.sqrt());
        let cost = |(item, load): (usize, &crate::sweep::knapsack::Load)| {
            let cost = number::usual(1.0 / sweep.ratio(item, self.delta));
            format!(
                "Item {}: ({} + {}/{root})/{} = {cost}",
                numeral(item),
                load.mean,
                load.variance,
                load.profit
            )
        };
        let mut lines =
            vec![format!("Here $Φ/(2√{{δ}})$ = 1/{root}, which gives each $1/p_{{j}}$.")];
        lines.extend(sweep.knapsack.items.iter().enumerate().map(cost));
        lines.push(format!(
            "The smallest goes first: {}.",
            numerals(&sweep.order(self.delta), usize::MAX)
        ));
        lines
    }

    /// "√δ = (6 − 2)/(3 − 1) = 2, so δ = 4", for a pair that crosses at `q`.
    fn crossing_working(&self, pair: [usize; 2], q: f64) -> String {
        let [one, other] = pair.map(|item| self.study.sweep.lines.lines[item]);
        let (calm, risky) = if one.slope < other.slope { (one, other) } else { (other, one) };
        let quotient = format!(
            "({} − {})/({} − {})",
            risky.slope, calm.slope, calm.intercept, risky.intercept
        );
        format!(
            "$√{{δ}}$ = {quotient} = {}, so $δ$ = **{}**",
            number::usual(q.sqrt()),
            number::usual(q)
        )
    }

    pub(super) fn pair_working(&self) -> Vec<String> {
        let place = |q| {
            format!(
                "Setting the two $1/p_{{j}}$ equal gives {}.",
                self.crossing_working(self.pair, q)
            )
        };
        [self.study.pair_reason(self.pair)]
            .into_iter()
            .chain(self.crossing(self.pair).map(place))
            .collect()
    }

    pub(super) fn window_working(&self) -> Vec<String> {
        let line = |pair: [usize; 2]| {
            let working = self.crossing_working(pair, self.crossing(pair)?);
            let side = if self.crosses_in_window(pair) { "**inside**" } else { "outside" };
            Some(format!("Items {}: {working}, {side}.", listing(&pair.map(numeral))))
        };
        let rule =
            "A pair crosses only if one item has more $σ^{2}/c$ and less $a/c$. That leaves:";
        [rule.into()].into_iter().chain(self.pairs().into_iter().filter_map(line)).collect()
    }

    pub(super) fn bound_working(&self) -> Vec<String> {
        let (study, knapsack) = (&self.study, &self.study.sweep.knapsack);
        let mut lines =
            vec!["Fill greedily at $δ_{L}$ and at each reverse point in the window.".to_owned()];
        for q in paper::candidates(&study.sweep, &mut ()) {
            let (order, fill) = (study.sweep.order(q), study.sweep.fill(q));
            let packed = knapsack.total(&fill.whole);
            let share = fill.fractional.map(|(item, share)| {
                let (next, share) = (knapsack.items[item], number::usual(share));
                let size = format!(
                    "{} + {}$θ$ + 2$√{{{} + {}θ}}$",
                    packed.mean, next.mean, packed.variance, next.variance
                );
                format!(
                    "{size} = {} gives $θ$ = {share} of item {}; ",
                    knapsack.capacity,
                    numeral(item)
                )
            });
            let (order, profit) = (numerals(&order, usize::MAX), study.show_profit(fill.profit));
            lines.push(format!(
                "$δ$ = {}: order {order}; {}profit {profit}.",
                study.show_delta(q),
                share.unwrap_or_default()
            ));
        }
        lines.push(format!(
            "The largest is $z_{{NC}}$ = **{}**.",
            study.show_profit(study.best.profit)
        ));
        lines
    }
}
