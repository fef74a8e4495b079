//! What the pointer needs to know about a drawn illustration.

use serde::Serialize;

use crate::plot::scale::Plot;

#[derive(Debug, Default, Serialize, tsify::Tsify)]
pub struct DrawnIllustration {
    pub plot: Option<Plot>,
    pub handles: Vec<Handle>,
}

#[derive(Debug, Serialize, tsify::Tsify)]
pub struct Handle {
    pub item: usize,
    pub x: f64,
    pub y: f64,
}

impl From<Plot> for DrawnIllustration {
    fn from(plot: Plot) -> Self {
        Self { plot: Some(plot), handles: Vec::new() }
    }
}
