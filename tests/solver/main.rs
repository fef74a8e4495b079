//! The library and the command, tested from outside. One binary, so that it links once.

mod brute_force;
#[cfg(feature = "cli")]
mod command;
#[cfg(feature = "plot")]
mod figures;
mod files;
mod numerics;
mod properties;
mod reference;
mod support;
