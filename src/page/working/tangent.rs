//! Lines about one guess δ: its tangent, the ratios that follow, and the fill under it.

use super::fills::fill_total;
use super::items::{MOST_WRITTEN, item_line, item_numbers};
use super::line::{Line, capitalised, line, name, names, order};
use super::rules::{item_symbols, price, ratio, tangent_capacity};
use crate::page::formula::equation::Equation;
use crate::page::formula::expression::{indexed, num, sum, sym};
use crate::page::narration::special::without_risk;
use crate::plot::solved::Solved;
use crate::plot::text::number::{among, usual};

pub fn price_line(solved: &Solved, delta: f64) -> Line {
    if solved.instance.phi() == 0.0 {
        return line("With $Φ$ = 0 variance takes no room, so its price $t$ is 0 whatever $δ$ is.");
    }
    if delta == 0.0 {
        return line("At $δ$ = 0 the tangent is upright, so the price of variance is infinite.");
    }
    let rule = sym('t').equals(price(sym('Φ'), sym('δ')));
    let numbers = price(num(solved.instance.phi()), num(delta));
    line("Price of variance:")
        .math(rule.equals(numbers).gives(usual(solved.sweep.lines.price(delta))))
}

pub fn capacity_line(solved: &Solved, delta: f64) -> Line {
    let numbers =
        tangent_capacity([solved.instance.capacity(), solved.instance.phi(), delta].map(num));
    let left = usual(solved.sweep.tangent_capacity(delta));
    line("Capacity left:")
        .math(tangent_capacity(['b', 'Φ', 'δ'].map(sym)).equals(numbers).gives(left))
}

/// The price of variance, if there is one to pay, and the ratios of `items`, at a δ above 0.
pub fn ranking(solved: &Solved, delta: f64, items: &[usize]) -> Vec<Line> {
    let opening = match without_risk(solved) {
        Some(opening) => line(format!("{opening} an item’s ratio is its profit per mean.")),
        None => price_line(solved, delta),
    };
    [vec![opening], ratios(solved, delta, items)].concat()
}

/// pⱼ(δ) for each of `items`, at a δ above 0.
pub fn ratios(solved: &Solved, delta: f64, items: &[usize]) -> Vec<Line> {
    let values = Vec::from_iter(items.iter().map(|&item| solved.sweep.ratio(item, delta)));
    let t = num(solved.sweep.lines.price(delta));
    let one = |(&item, &value): (&usize, &f64)| {
        if value.is_infinite() {
            return item_line(solved, item).say("it weighs nothing, so it comes first.");
        }
        let ([c, a, sigma_squared], [profit, mean, variance]) =
            (item_symbols(item + 1), item_numbers(solved, item));
        let [rule, numbers] = match without_risk(solved) {
            Some(_) => [c / a, profit / mean],
            None => {
                [ratio([c, a, sym('t'), sigma_squared]), ratio([profit, mean, t.clone(), variance])]
            }
        };
        let rule = indexed('p', item + 1).equals(rule);
        item_line(solved, item).math(rule.equals(numbers).gives(among(value, &values)))
    };
    items.iter().zip(&values).map(one).collect()
}

pub fn order_line(solved: &Solved, delta: f64) -> Line {
    line(format!(
        "By falling ratio, the order $τ(δ)$ is {}.",
        order(solved, &solved.sweep.order(delta))
    ))
}

/// Greedy up to the tangent, and its profit L(δ).
pub fn tangent_fill(solved: &Solved, delta: f64) -> Vec<Line> {
    let (sweep, lower) = (&solved.sweep, sym('L').of(sym('δ')));
    let (fill, capacity) =
        (sweep.tangent_fill(delta, &sweep.order(delta)), sweep.tangent_capacity(delta));
    if capacity <= 0.0 {
        return vec![line("This tangent leaves no capacity, so nothing is packed and $L(δ)$ = 0.")];
    }
    let price = if delta > 0.0 { sweep.lines.price(delta) } else { 0.0 };
    let weight =
        |item: usize| sweep.knapsack.items[item].mean + price * sweep.knapsack.items[item].variance;
    let mut lines = Vec::new();
    if delta == 0.0 {
        lines.push(line("At $δ$ = 0 only items without variance count as under the tangent."));
    }
    let taken =
        Vec::from_iter(fill.whole.iter().copied().chain(fill.fractional.map(|(item, _)| item)));
    if taken.is_empty() {
        lines.push(line("There is none, so $L(δ)$ = 0."));
        return lines;
    }
    if taken.len() <= MOST_WRITTEN {
        let mut weights = line("Weights $a + tσ^{2}$:").lighting(&taken);
        for (place, &item) in taken.iter().enumerate() {
            let [_, mean, variance] = item_numbers(solved, item);
            let numbers = Equation::from(mean + num(price) * variance);
            let stop = if place + 1 == taken.len() { '.' } else { ',' };
            weights = (weights.math(numbers.gives(usual(weight(item)))))
                .say(format!("for {}{stop}", name(solved, item)));
        }
        lines.push(weights);
    }
    let whole = names(solved, &fill.whole);
    if let Some((item, share)) = fill.fractional {
        let used = || fill.whole.iter().copied().map(weight);
        let room = capacity - used().sum::<f64>();
        let opening = match fill.whole.len() {
            0 => line(format!(
                "{} alone outweighs the capacity, so its share is",
                capitalised(&name(solved, item))
            )),
            count => {
                let used =
                    if count <= MOST_WRITTEN { sum(used().map(num)) } else { num(used().sum()) };
                line(format!("{} leave{}", capitalised(&whole), if count == 1 { "s" } else { "" }))
                    .math(Equation::from(num(capacity) - used).gives(usual(room)))
                    .say(format!("of the capacity, so the share of {} is", name(solved, item)))
            }
        };
        let share = sym('θ').equals(num(room) / num(weight(item))).gives(usual(share));
        lines.push(opening.math(share).lighting(&[item]));
    }
    let earners = match (&fill.whole[..], fill.fractional) {
        ([], _) => "that share".into(),
        (_, Some(_)) => format!("{whole} and of that share"),
        (_, None) => whole,
    };
    let profit = fill_total(solved, &fill, lower, ('C', 0), |load| load.profit);
    lines.push(
        line(format!("Profit of {earners}:")).math(profit.gives(solved.show_profit(fill.profit))),
    );
    lines
}
