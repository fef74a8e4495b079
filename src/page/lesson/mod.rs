//! The numbers behind the lesson.

pub mod facts;
pub mod relaxations;
pub mod room;
pub mod trial;
