//! What the user has told the reader, and what the reader asks and remarks in return.

mod key;
mod marks;
#[cfg(feature = "worker")]
mod preview;
mod question;
mod record;
mod understood;

pub use key::Key;
#[cfg(feature = "worker")]
pub use marks::Marks;
pub use marks::{ColumnRole, Fault};
#[cfg(feature = "worker")]
pub use preview::preview;
pub use question::{Answer, Choice, Question};
pub use record::{Dialogue, Halt, MOST_INSTANCES, for_command, guess};
pub use understood::Import;
