//! The result of reading a file.

use serde::Serialize;

use super::question::Question;
use crate::model::Instance;

/// What was understood of a file.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Import {
    /// The kind of file, in a few words for a person.
    pub layout: String,
    /// Sentences on how the file was read.
    pub notes: Vec<String>,
    /// Sentences on what may be wrong with the file, or with the way it was read.
    pub warnings: Vec<String>,
    /// The number of items, unless an open question keeps them from being read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub items: Option<usize>,
    /// For a table of observations, how many of them each item has. Otherwise it is empty.
    #[serde(skip)]
    pub observations: Vec<usize>,
    /// What the file does not settle, answered or not. An answer may bring up further questions.
    pub questions: Vec<Question>,
    /// The instance, once every question has an answer.
    #[serde(skip)]
    pub instance: Option<Instance>,
}
