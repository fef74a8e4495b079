use crate::Risk;

/// Values that replace those in a file, or supply what it lacks.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct Overrides {
    /// The capacity b.
    pub capacity: Option<f64>,
    /// The probability ρ. A distribution-free file keeps its model; any other becomes normal.
    pub rho: Option<f64>,
    /// The multiplier Φ. It wins over `rho`.
    pub phi: Option<f64>,
}

impl Overrides {
    pub(crate) fn risk(&self, in_file: Option<Risk>) -> Option<Risk> {
        match (self.phi, self.rho, in_file) {
            (Some(phi), ..) => Some(Risk::Multiplier { phi }),
            (_, Some(rho), Some(Risk::DistributionFree { .. })) => {
                Some(Risk::DistributionFree { rho })
            }
            (_, Some(rho), _) => Some(Risk::Normal { rho }),
            _ => in_file,
        }
    }
}
