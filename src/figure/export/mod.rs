//! Figures as files.

mod metrics;
mod svg;
mod tex;

pub use metrics::StandardFonts;
pub use svg::svg;
pub use tex::tex;

use super::Picture;
use super::sweep::SweepView;
use super::theme::Shade;
use crate::Instance;
use crate::study::Study;

/// A file format for [`plot`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum PlotFormat {
    /// The picture that the page draws.
    Svg,
    /// A standalone pgfplots document for pdflatex, with the curves as formulas.
    Tex,
}

/// The ratio curves, their reverse points, the window and the greedy profit, with the cursor at δ*.
///
/// ```
/// use revpoint::{Family, PlotFormat, generate, plot};
///
/// let instance = generate(Family::InverselyCorrelated, 6, 1, 0.9)?;
/// assert!(plot(&instance, PlotFormat::Svg).starts_with("<svg"));
/// # Ok::<(), revpoint::Error>(())
/// ```
pub fn plot(instance: &Instance, format: PlotFormat) -> String {
    let study = Study::new(instance.clone());
    let view = SweepView { delta: study.best.variance, ..SweepView::default() };
    match format {
        PlotFormat::Svg => svg(&study, &Picture::Sweep(view), (1000.0, 660.0).into(), Shade::Light),
        PlotFormat::Tex => tex(&study, &view),
    }
}
