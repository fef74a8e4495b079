//! A line of text and mathematics, and the fonts that show it.

use super::text::{Face, Script, Span, Text};
use super::theme::Color;

/// The size of all ordinary text in a figure.
pub const TEXT_SIZE: f64 = 14.0;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Font {
    pub face: Face,
    pub size: f64,
}

pub const SANS: &str = "Inter, Helvetica, Arial, sans-serif";
pub const SERIF: &str = "'STIX Two Text', 'Times New Roman', serif";

impl Font {
    pub fn family(self) -> &'static str {
        match self.face {
            Face::Plain | Face::Strong => SANS,
            Face::Italic | Face::Upright => SERIF,
        }
    }
}

/// Measures text in the fonts that will show it.
pub trait Ruler {
    fn width(&self, text: &str, font: Font) -> f64;
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Debug, Clone)]
pub struct Label {
    pub text: Text,
    pub color: Color,
    pub size: f64,
}

impl Label {
    pub fn new(markup: impl AsRef<str>, color: Color) -> Self {
        Self { text: Text::new(markup.as_ref()), color, size: TEXT_SIZE }
    }

    pub(super) fn font(&self, span: &Span) -> Font {
        // The serif face has smaller letters than the sans at the same size.
        let face = if matches!(span.face, Face::Italic | Face::Upright) { 1.2 } else { 1.0 };
        let script = if span.script == Script::Base { 1.0 } else { 0.74 };
        Font { face: span.face, size: self.size * face * script }
    }

    /// The room for a root sign before the span with this index, if a root starts there.
    pub(super) fn root_sign(&self, index: usize) -> f64 {
        let spans = &self.text.0;
        let starts = spans[index].under_root && (index == 0 || !spans[index - 1].under_root);
        if starts { 0.8 * self.size } else { 0.0 }
    }
}
