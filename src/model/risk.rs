use serde::{Deserialize, Serialize};

use super::normal::score_of_tail;
use super::quantity::Quantity;
use crate::error::Error;

/// How sure a packing must be to fit. Every model comes down to one multiplier Φ.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(tag = "model", rename_all = "kebab-case", deny_unknown_fields)]
#[non_exhaustive]
pub enum Risk {
    /// Independent normal weights: Φ is the standard normal quantile of ρ.
    Normal {
        /// The probability ρ of fitting, in [0.5, 1).
        rho: f64,
    },
    /// Only means and variances are known: Φ = √(ρ / (1 − ρ)).
    DistributionFree {
        /// The probability ρ of fitting, in [0.5, 1).
        rho: f64,
    },
    /// Φ is given, as for an ellipsoidal uncertainty set.
    Multiplier {
        /// Φ ≥ 0.
        phi: f64,
    },
}

impl Risk {
    /// Φ, for a model that passed [`Self::check`].
    pub(crate) fn phi(self) -> f64 {
        match self {
            // 1 − ρ is exact for ρ in [0.5, 1), so the upper tail loses no digits.
            Self::Normal { rho } => score_of_tail(1.0 - rho).abs(),
            Self::DistributionFree { rho } => (rho / (1.0 - rho)).sqrt(),
            Self::Multiplier { phi } => phi.abs(),
        }
    }

    pub(crate) fn check(self) -> Result<(), Error> {
        match self {
            Self::Normal { rho } | Self::DistributionFree { rho } => {
                Quantity::Rho.check(rho, || "rho".into())
            }
            Self::Multiplier { phi } => Quantity::Phi.check(phi, || "phi".into()),
        }
    }
}
