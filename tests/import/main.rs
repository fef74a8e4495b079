//! The reader, tested from outside with files of our own. One binary, so that it links once.

#![cfg(feature = "import")]

#[cfg(feature = "cli")]
mod command;
mod layouts;
mod limits;
mod properties;
mod questions;
mod support;
mod tables;
mod workbooks;
mod writing;
