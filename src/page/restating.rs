//! Restating a risk level in another model.

use crate::model::Risk;
use crate::model::normal::normal_chance;
use crate::page::number::simplest;

impl Risk {
    /// This level in each of the three models. A probability stays the same probability; a
    /// multiplier becomes a short probability that means about the same.
    pub(crate) fn restated(self) -> [Self; 3] {
        let phi = self.phi();
        let tidy = |rho: f64| simplest(rho, 1e-3 * (1.0 - rho)).clamp(0.5, 0.999_999);
        let (normal, free) = match self {
            Self::Normal { rho } | Self::DistributionFree { rho } => (rho, rho),
            Self::Multiplier { .. } => {
                (tidy(normal_chance(phi)), tidy(1.0 - 1.0 / (1.0 + phi * phi)))
            }
        };
        [
            Self::Normal { rho: normal },
            Self::DistributionFree { rho: free },
            Self::Multiplier { phi: simplest(phi, 1e-4 * phi) },
        ]
    }
}
