/// Why an instance was refused. The message names the place and the cause.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A value, or a part of a file, cannot be used.
    #[error("{place}: {cause}")]
    #[non_exhaustive]
    Invalid {
        /// Where, such as "item 2, mean".
        place: String,
        /// What is wrong there.
        cause: String,
    },
    /// Neither the file nor the overrides give a capacity.
    #[error("the file gives no capacity")]
    MissingCapacity,
    /// Neither the file nor the overrides give a risk level.
    #[error("the file gives no risk level")]
    MissingRisk,
}

impl Error {
    pub(crate) fn invalid(place: impl Into<String>, cause: impl Into<String>) -> Self {
        Self::Invalid { place: place.into(), cause: cause.into() }
    }
}
