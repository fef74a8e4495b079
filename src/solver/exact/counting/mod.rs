//! Branch and bound on how many items a packing takes from each range of weights.
//!
//! Where profit is a smooth function of weight, any item can be replaced by one of nearly the same
//! weight at almost no loss. Forcing a single item in or out then hardly lowers a bound, so this
//! search fixes numbers of items instead. A node divides the items into groups, and says how many
//! are packed from each.
//!
//! A node's fractional optimum is a mixture of two packings with those counts: a *light* one that
//! fits and a *heavy* one that does not. They usually differ by one exchange, of a lighter item for
//! a heavier one in the same group. Splitting that group between the two weights forbids the
//! exchange, and so lowers the bound.

mod branching;
mod group;
mod node;
mod search;

pub use search::CountSearch;
