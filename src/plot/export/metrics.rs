//! Text widths in Arial and Times New Roman, which slide programs have and the page's fonts may
//! not be. Measured on the Liberation fonts, which share their metrics.

use crate::plot::label::{Font, Ruler};
use crate::plot::text::Face;

/// The characters that follow printable ASCII in the tables, which hold hundredths of an em.
const SYMBOLS: &str = "δτρσθΦΔ·×−…‹›’≤";
const SANS: [u8; 110] = [
    28, 28, 35, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56,
    56, 56, 28, 28, 58, 58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72,
    78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28,
    56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
    56, 40, 57, 62, 56, 80, 67, 28, 58, 58, 100, 33, 33, 22, 55,
];
const SANS_BOLD: [u8; 110] = [
    28, 33, 47, 56, 56, 89, 72, 24, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56,
    56, 56, 33, 33, 58, 58, 58, 61, 98, 72, 72, 72, 72, 67, 61, 78, 72, 28, 56, 72, 61, 83, 72, 78,
    67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 33, 28, 33, 58, 56, 33, 56, 61, 56, 61, 56, 33, 61,
    61, 28, 28, 56, 28, 89, 61, 61, 61, 61, 39, 56, 33, 61, 56, 78, 56, 56, 50, 39, 28, 39, 58, 61,
    45, 62, 68, 54, 82, 72, 28, 58, 58, 100, 33, 33, 28, 55,
];
const SERIF: [u8; 110] = [
    25, 33, 41, 50, 50, 83, 78, 18, 33, 33, 50, 56, 25, 33, 25, 28, 50, 50, 50, 50, 50, 50, 50, 50,
    50, 50, 28, 28, 56, 56, 56, 44, 92, 72, 67, 67, 72, 61, 56, 72, 72, 33, 39, 72, 61, 89, 72, 72,
    56, 72, 67, 56, 61, 72, 72, 94, 72, 72, 61, 33, 28, 33, 47, 50, 33, 44, 50, 44, 50, 44, 33, 50,
    50, 28, 28, 50, 28, 78, 50, 50, 50, 50, 33, 39, 28, 50, 50, 72, 50, 50, 44, 48, 20, 48, 54, 47,
    40, 50, 54, 48, 73, 64, 25, 56, 56, 100, 33, 33, 33, 55,
];
const SERIF_ITALIC: [u8; 110] = [
    25, 33, 42, 50, 50, 83, 78, 21, 33, 33, 50, 67, 25, 33, 25, 28, 50, 50, 50, 50, 50, 50, 50, 50,
    50, 50, 33, 33, 67, 67, 67, 50, 92, 61, 61, 67, 72, 61, 61, 72, 72, 33, 44, 67, 56, 83, 67, 72,
    61, 72, 61, 50, 56, 72, 61, 83, 61, 56, 56, 39, 28, 39, 42, 50, 33, 50, 50, 44, 50, 44, 28, 50,
    50, 28, 28, 44, 28, 72, 50, 50, 50, 50, 39, 39, 28, 50, 44, 67, 44, 44, 39, 40, 27, 40, 54, 46,
    36, 48, 49, 49, 76, 59, 25, 67, 67, 89, 33, 33, 33, 55,
];

pub struct StandardFonts;

impl Ruler for StandardFonts {
    fn width(&self, text: &str, font: Font) -> f64 {
        let table = match font.face {
            Face::Plain => &SANS,
            Face::Strong => &SANS_BOLD,
            Face::Upright => &SERIF,
            Face::Italic => &SERIF_ITALIC,
        };
        let width = |character: char| match character {
            ' '..='~' => table[character as usize - 32],
            '\u{a0}' => table[0],
            '\u{202f}' => 20,
            // East Asian characters and emoji are square.
            '\u{2e80}'.. => 100,
            _ => SYMBOLS
                .chars()
                .position(|symbol| symbol == character)
                .map_or(60, |place| table[95 + place]),
        };
        text.chars().map(|character| f64::from(width(character))).sum::<f64>() * font.size / 100.0
    }
}
