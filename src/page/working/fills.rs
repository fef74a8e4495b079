//! A greedy fill up to the true limit, the window's two fills, and the rounding.

use super::items::{MOST_WRITTEN, fit_test, item_line, item_numbers, shown_profit, total};
use super::line::{FigureMark, Line, Piece, capitalised, line, marked, name, names};
use super::rules::{item_symbols, share_rule, size_with_share, z_nc};
use crate::page::formula::equation::Equation;
use crate::page::formula::expression::{Expr, indexed, num, root, sym};
use crate::page::narration::special::{has_no_variance, window_is_a_point};
use crate::plot::solved::Solved;
use crate::plot::text::Text;
use crate::plot::text::number::{among, usual};
use crate::solver::sweep::Fill;
use crate::solver::sweep::knapsack::Load;
use crate::tolerance::nearly_equal;

/// Which items fit whole, and which is the first that does not.
pub fn fitting(solved: &Solved, fill: &Fill) -> Vec<Line> {
    let ending = if fill.whole.len() == 1 { "s" } else { "" };
    let whole = line(format!("{} fit{ending} whole:", capitalised(&names(solved, &fill.whole))))
        .math(fit_test(solved, &fill.whole))
        .lighting(&fill.whole);
    let Some((item, _)) = fill.fractional else {
        return vec![if fill.whole.len() == solved.items().len() {
            whole.say("and no item is left.")
        } else {
            whole.say(format!("and fill{ending} the knapsack exactly."))
        }];
    };
    let more = fit_test(solved, &[&fill.whole[..], &[item]].concat());
    vec![
        whole,
        line(format!("All of {} would not:", name(solved, item))).math(more).lighting(&[item]),
    ]
}

/// The equation for the split item's share, and its solution. `in_full` shows how to solve it.
pub fn share(solved: &Solved, fill: &Fill, in_full: bool) -> Vec<Line> {
    let Some((item, share)) = fill.fractional else { return Vec::new() };
    let knapsack = &solved.sweep.knapsack;
    let (packed, split) = (knapsack.total(&fill.whole), knapsack.items[item]);
    let (solution, steps) = solving(solved, packed, split, share);
    let numbers = [packed.mean, split.mean, knapsack.phi, packed.variance, split.variance].map(num);
    let equation = size_with_share(numbers).equals(num(knapsack.capacity)).solved_by(share);
    let opening = line(format!("A share $θ$ of {} fills it:", name(solved, item)));
    let lines = if in_full {
        let root = line(if steps.is_some() { "Take the smaller root:" } else { "This is linear:" });
        let first = opening.math(share_rule(item + 1)).say("is here").math(equation);
        [Some(first), steps, Some(root.math(solution))].into_iter().flatten().collect()
    } else {
        vec![opening.math(equation).say("gives").math(sym('θ').equals(Expr::Shown(usual(share))))]
    };
    lines.into_iter().map(|line: Line| line.lighting(&[item])).collect()
}

/// θ, and the quadratic that it solves unless the equation is linear.
fn solving(solved: &Solved, packed: Load, split: Load, share: f64) -> (Equation, Option<Line>) {
    let (phi, theta) = (solved.instance.phi(), || sym('θ'));
    let room = solved.instance.capacity() - packed.mean;
    let solution = |value: Expr| theta().equals(value).gives(usual(share));
    if phi == 0.0 || split.variance == 0.0 {
        let margin = num(phi) * root(num(packed.variance));
        return (solution((num(room) - margin) / num(split.mean)), None);
    }
    if split.mean == 0.0 {
        let allowed = num(room).slash(num(phi)).squared();
        return (solution((allowed - num(packed.variance)) / num(split.variance)), None);
    }
    let square = || num(split.mean * split.mean);
    let linear = || num(2.0 * split.mean * room + phi * phi * split.variance);
    let constant = || num(room * room - phi * phi * packed.variance);
    let discriminant = linear().squared() - num(4.0) * square() * constant();
    let solution = solution((linear() - root(discriminant)) / (num(2.0) * square()));
    let squared = (num(phi).squared() * (num(packed.variance) + num(split.variance) * theta()))
        .equals((num(room) - num(split.mean) * theta()).squared());
    let quadratic =
        (square() * theta().squared() - linear() * theta() + constant()).equals(num(0.0));
    let steps = line("Isolate the root and square:")
        .math(squared.solved_by(share))
        .say("or")
        .math(quadratic.with_digits(solution.digits));
    (solution, Some(steps))
}

/// The whole items' part and the split item's, as symbols and then as numbers. `symbol` is a place
/// in [`item_symbols`].
pub fn fill_total(
    solved: &Solved,
    fill: &Fill,
    result: Expr,
    (letter, symbol): (char, usize),
    part: fn(Load) -> f64,
) -> Equation {
    let packed = total(solved, &fill.whole, part);
    match fill.fractional {
        Some((item, share)) => result
            .equals(indexed(letter, 0) + item_symbols(item + 1)[symbol].clone() * sym('θ'))
            .equals(packed + num(part(solved.sweep.knapsack.items[item])) * num(share)),
        None => result.equals(packed),
    }
}

pub fn profit(solved: &Solved, fill: &Fill, result: Expr) -> Line {
    let sum = fill_total(solved, fill, result, ('C', 0), |load| load.profit);
    line("Its profit:").math(sum.gives(solved.show_profit(fill.profit)))
}

pub fn fill_variance(solved: &Solved, fill: &Fill, result: Expr) -> Line {
    let sum = fill_total(solved, fill, result, ('V', 2), |load| load.variance);
    line("The fill’s variance:").math(sum.gives(solved.show_delta(fill.variance)))
}

fn variance_over_mean(solved: &Solved, item: usize) -> f64 {
    let load = solved.sweep.knapsack.items[item];
    load.variance / load.mean
}

/// σ²/a of each item, by which the window's fills are ordered.
pub fn variance_per_mean(solved: &Solved) -> Vec<Line> {
    let key = |item: usize| variance_over_mean(solved, item);
    let keys = Vec::from_iter(solved.items().iter().map(|&item| key(item)));
    let one = |&item: &usize| {
        if solved.sweep.knapsack.is_weightless(item) {
            return item_line(solved, item).say("it takes no room, and is in every fill.");
        }
        if key(item).is_infinite() {
            return item_line(solved, item)
                .say("its mean is 0, so it has the most variance per mean.");
        }
        let ([_, a, sigma_squared], [_, mean, variance]) =
            (item_symbols(item + 1), item_numbers(solved, item));
        item_line(solved, item)
            .math((sigma_squared / a).equals(variance / mean).gives(among(key(item), &keys)))
    };
    solved.items().iter().map(one).collect()
}

/// δ_L and δ_U, worked in full. Of many items, σ²/a is not listed.
pub fn window(solved: &Solved) -> Vec<Line> {
    let end = |letter: &str, value: f64| {
        indexed('δ', letter).equals(Expr::Shown(solved.show_delta(value)))
    };
    let upper = end("U", solved.window.upper);
    if let Some(reason) = window_is_a_point(solved) {
        let lower = if has_no_variance(solved) {
            end("L", 0.0)
        } else {
            fill_total(solved, &solved.best, indexed('δ', "L"), ('V', 2), |load| load.variance)
                .gives(solved.show_delta(solved.window.lower))
        };
        return vec![line(format!("{reason}, so")).math(lower).say("and").math(upper)];
    }
    let mut lines =
        if solved.items().len() <= MOST_WRITTEN { variance_per_mean(solved) } else { Vec::new() };
    lines.extend(window_end(solved, 0, true));
    let key = |&item: &usize| variance_over_mean(solved, item);
    if solved.items().iter().all(|item| nearly_equal(key(item), key(&solved.items()[0]))) {
        let reason =
            "All the items have the same $σ^{2}/a$, so every full knapsack has that variance:";
        lines.push(line(reason).math(upper));
    } else {
        lines.extend(window_end(solved, 1, true));
    }
    lines
}

/// The fill that gives δ_L, for `end` 0, or δ_U, for 1.
pub fn window_end(solved: &Solved, end: u8, in_full: bool) -> Vec<Line> {
    let [lower, upper] = solved.window_fills();
    let (fill, first, letter) = if end == 0 { (lower, "Least", "L") } else { (upper, "Most", "U") };
    let taken =
        Vec::from_iter(fill.whole.iter().copied().chain(fill.fractional.map(|(item, _)| item)));
    let opening = format!("**{first}** $σ^{{2}}/a$ **first** takes {}", names(solved, &taken));
    let stop = if in_full || fill.fractional.is_some() { '.' } else { ',' };
    let mut lines = vec![line(format!("{opening}{stop}")).lighting(&taken)];
    if in_full {
        lines.extend(fitting(solved, &fill));
    }
    lines.extend(share(solved, &fill, in_full));
    let mut variance = fill_variance(solved, &fill, indexed('δ', letter));
    if in_full {
        lines.push(variance);
    } else {
        // One line for each end, so that the two can stand together under a figure.
        variance.pieces[0] = Piece::Words(Text::new("and so"));
        let pieces = lines.into_iter().chain([variance]).flat_map(|line| line.pieces).collect();
        lines = vec![Line { pieces, ..Line::default() }];
    }
    marked(
        lines,
        &FigureMark { window_end: Some(end), delta: Some(fill.variance), ..FigureMark::default() },
    )
}

/// The paper's Algorithm 2.
pub fn rounding(solved: &Solved) -> Vec<Line> {
    let (best, rounded) = (&solved.best, &solved.rounded);
    let packing = |mut line: Line, items: &[usize]| {
        line.mark.packing = Some(items.into());
        line.lighting(items)
    };
    let worth = |words: String, items: &[usize]| {
        let value = solved.show_profit(solved.sweep.knapsack.total(items).profit);
        let line = match items.len() {
            2..=MOST_WRITTEN => line(format!("{words}, worth"))
                .math(Equation::from(total(solved, items, |load| load.profit)).gives(value)),
            _ => line(format!("{words}, worth {value}.")),
        };
        packing(line, items)
    };
    let Some((item, _)) = best.fractional else {
        return vec![worth(
            format!(
                "No item is split, so the best fill is the best packing: {}",
                names(solved, &best.whole)
            ),
            &best.whole,
        )];
    };
    let alone = solved.sweep.knapsack.items[item].profit;
    let is_tie = nearly_equal(alone, solved.sweep.knapsack.total(&best.whole).profit);
    let verdict = if is_tie { "Either will do; take" } else { "The better is" };
    let guarantee = shown_profit(solved, rounded.value)
        .is('≥', z_nc() / num(2.0))
        .equals(num(best.profit) / num(2.0))
        .gives(solved.show_profit(best.profit / 2.0));
    vec![
        worth(
            format!("Dropping the split item leaves {}", names(solved, &best.whole)),
            &best.whole,
        ),
        worth(format!("Or take {} alone", name(solved, item)), &[item]),
        packing(
            line(format!("{verdict} {}:", names(solved, &rounded.items))).math(guarantee),
            &rounded.items,
        ),
    ]
}
