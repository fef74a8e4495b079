//! Figures. Each is laid out once, as a [`Drawing`] in CSS pixels, and then painted on any
//! plotters backend.

pub mod bar;
pub mod illustration;
pub mod paint;
pub mod plot;
pub mod scale;
pub mod scene;
pub mod sweep;
pub mod theme;
pub mod typeset;

pub use scene::{Drawing, Scene, Stroke};
pub use typeset::{Align, Label};
