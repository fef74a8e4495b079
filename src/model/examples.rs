//! The instances that the page offers.

use super::{Instance, Item, Risk};

pub struct Example {
    pub instance: Instance,
    /// What it shows, as markup. `tests` below holds each claim to the solver.
    pub note: &'static str,
}

fn example(name: &str, items: Vec<Item>, capacity: f64, risk: Risk, note: &'static str) -> Example {
    let instance = Instance::new(items, capacity, risk).expect("the examples are valid");
    Example { instance: instance.named(name), note }
}

fn unnamed(items: &[(f64, f64, f64)]) -> Vec<Item> {
    items.iter().map(|&(profit, mean, variance)| Item::new(profit, mean, variance)).collect()
}

/// The paper's Example 1, for one item or more.
pub fn example_1(items: usize) -> Instance {
    let item = Item::new(1.0, 1.0 / (items as f64).sqrt(), 1.0);
    Instance::new(vec![item; items], 3.0, Risk::Multiplier { phi: 1.5 })
        .expect("the example is valid")
}

pub fn examples() -> [Example; 6] {
    let two = Risk::Multiplier { phi: 2.0 };
    let operations = [
        ("Cataract", 11.0, 30.0, 10.0),
        ("Hernia", 24.0, 65.0, 5.0),
        ("Gallbladder", 34.0, 85.0, 45.0),
        ("Knee", 38.0, 120.0, 20.0),
        ("Bowel", 53.0, 120.0, 75.0),
        ("Spine", 55.0, 175.0, 35.0),
    ];
    [
        example(
            "Example 2: three curves",
            unnamed(&[(1.0, 2.0, 3.0), (1.0, 3.0, 1.0), (1.0, 2.5, 1.5)]),
            8.0,
            two,
            "The paper’s own picture: every pair of curves crosses once. The capacity is ours.",
        ),
        Example {
            instance: example_1(64).named("Example 1: identical items"),
            note: "All curves coincide, so nothing reverses, and the bound stays close to the best packing.",
        },
        example(
            "Two peaks",
            unnamed(&[(10.0, 9.0, 12.0), (9.0, 10.0, 4.0), (9.0, 10.0, 2.0), (12.0, 3.0, 36.0)]),
            16.0,
            two,
            "The profit falls and then rises again, so climbing from the left stops too early.",
        ),
        example(
            "Three curves, one point",
            unnamed(&[(1.0, 1.0, 6.0), (1.0, 2.0, 4.0), (1.0, 3.0, 2.0)]),
            8.0,
            two,
            "Three pairs swap at a single reverse point, which turns the whole order round.",
        ),
        example(
            "Half is nearly tight",
            unnamed(&[(10.0, 5.0, 1.0), (10.0, 3.0, 6.25)]),
            13.3,
            two,
            "The two items just fail to fit together, so rounding keeps barely half of the bound.",
        ),
        example(
            "A day in the operating theatre",
            operations.map(|(name, c, a, sd)| Item::with_sd(c, a, sd).named(name)).into(),
            480.0,
            Risk::Normal { rho: 0.95 },
            "Several reverse points in the window. Weights are minutes, profits are invented priorities.",
        ),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Method, Sweep, solve};

    #[test]
    fn each_example_shows_what_its_note_says() {
        let [three, identical, peaks, one_point, tight, theatre] = examples().map(|e| e.instance);
        let pairs = |instance| Sweep::new(instance).crossing_pairs(0.0, f64::INFINITY);
        let steps = |instance| Sweep::new(instance).stretches_from(0.0).collect::<Vec<_>>();
        let bound_over_packing = |instance| {
            let solution = solve(instance, Method::Fast);
            solution.z_nc / solution.approximation.value
        };
        assert_eq!(pairs(&three), 3);

        assert_eq!(pairs(&identical), 0);
        assert!(bound_over_packing(&identical) < 1.05);

        let profits: Vec<f64> = steps(&peaks).iter().map(|step| step.fill.profit).collect();
        assert!(profits[2] < profits[0] && profits[0] < profits[3]);

        assert_eq!((pairs(&one_point), steps(&one_point).len()), (3, 2));

        assert!(bound_over_packing(&tight) > 1.95);

        let sweep = Sweep::new(&theatre);
        assert!(sweep.crossing_pairs(sweep.window().lower, sweep.window().upper) >= 3);
    }
}
