//! The items' ratios of variance to mean, which limit the standard deviation (sd) s = √V that a
//! full knapsack can have.

use super::fixing::SAFETY_FACTOR;
use crate::solver::sweep::knapsack::{Knapsack, Load};

/// The least and the greatest κ = σ²/a of some items.
#[derive(Debug, Clone, Copy)]
pub struct Dispersions {
    least: f64,
    most: f64,
}

impl Dispersions {
    pub const NONE: Self = Self { least: f64::INFINITY, most: 0.0 };

    pub fn of(loads: impl Iterator<Item = Load>) -> Self {
        loads.fold(Self::NONE, Self::with)
    }

    pub fn with(self, load: Load) -> Self {
        // An item with neither mean nor variance has no κ, and its 0/0 fails both tests.
        let kappa = load.variance / load.mean;
        Self {
            least: if kappa < self.least { kappa } else { self.least },
            most: if kappa > self.most { kappa } else { self.most },
        }
    }

    /// A wider range, to allow for the items that a sample missed.
    pub fn widened(self) -> Self {
        Self { least: self.least / 2.0, most: self.most * 2.0 }
    }

    pub fn contains(self, other: Self) -> bool {
        self.least <= other.least && other.most <= self.most
    }

    /// Bounds on the sd when such items fill the knapsack. Were σ²/a = κ for all of them, and
    /// A₀ and V₀ the base, s would solve (s² − V₀)/κ + Φs = b − A₀.
    pub fn sds(self, knapsack: &Knapsack) -> [f64; 2] {
        let Knapsack { capacity, phi, base, .. } = *knapsack;
        let sd = |kappa: f64| {
            let room = capacity - base.mean + base.variance / kappa;
            if kappa == 0.0 || room <= 0.0 {
                return base.variance.sqrt();
            }
            2.0 * room / (phi + (phi * phi + 4.0 * room / kappa).sqrt())
        };
        [sd(self.least) / SAFETY_FACTOR, sd(self.most) * SAFETY_FACTOR]
    }

    /// The prices of variance at those sds, or `None` if risk takes no room, so that every δ
    /// gives the same order.
    pub fn prices(self, knapsack: &Knapsack) -> Option<[f64; 2]> {
        let (sds, phi) = (self.sds(knapsack), knapsack.phi);
        (phi != 0.0 && sds[1] != 0.0).then(|| sds.map(|sd| phi / (2.0 * sd)))
    }
}
