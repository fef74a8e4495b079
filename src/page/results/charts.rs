//! What the charts of the bounds against n and against ρ show, in one sentence each.

use crate::io::browser::Sample;
use crate::page::number::probability;
use crate::plot::text::{listing, number};
use crate::tolerance::nearly_equal;

pub fn growth_headline(samples: &[Sample]) -> String {
    let Some(last) = samples.last() else {
        return "The paper’s Example 1 is being solved…".into();
    };
    let [z_c, z_p, z_nc, best] = [last.z_c, last.z_p, last.z_nc, last.best].map(number::usual);
    format!(
        "In the paper’s Example 1 with {} items, $z_{{C}}$ = {z_c} and $z_{{P}}$ = {z_p}, but \
         $z_{{NC}}$ = **{z_nc}** stays near the best packing{}, {best}.",
        number::exact(last.x),
        if last.optimal { "" } else { " found" },
    )
}

pub fn safety_headline(samples: &[Sample]) -> String {
    let quoted: Vec<&Sample> =
        samples.iter().filter(|sample| [0.5, 0.9, 0.999].contains(&sample.x)).collect();
    if quoted.is_empty() {
        return "Solving at each probability…".into();
    }
    let profits: Vec<f64> = quoted.iter().map(|sample| sample.best).collect();
    let found = if quoted.iter().all(|sample| sample.optimal) { "" } else { " found" };
    if quoted.len() == 3 && samples.iter().all(|sample| nearly_equal(sample.best, profits[0])) {
        let [low, high] = [quoted[0].x, quoted[2].x].map(|rho| probability(rho, true));
        return format!(
            "The best packing{found} earns **{}** at every level from {low} to {high}, so safety \
             costs nothing here.",
            number::usual(profits[0]),
        );
    }
    let at = |sample: &&Sample| {
        format!("**{}** at {}", number::among(sample.best, &profits), probability(sample.x, true))
    };
    format!("The best packing{found} earns {}.", listing(&Vec::from_iter(quoted.iter().map(at))))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_profit_that_never_falls_is_given_once() {
        let headline = |last: f64| {
            let sample =
                |(x, best)| Sample { x, z_nc: 3.0, z_p: 3.0, z_c: 3.0, best, optimal: true };
            safety_headline(&[(0.5, 2.0), (0.9, 2.0), (0.999, last)].map(sample))
        };
        assert!(headline(2.0).contains("**2** at every level"));
        assert!(headline(1.0).contains("and **1** at 99.9"));
    }
}
