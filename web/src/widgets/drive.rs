//! The words for the passive OLED's bitmaps, which several tabs show.

use subpixel_app::State;
use subpixel_jobs::OledOverview;
use subpixel_jobs::passive::Overview;
use subpixel_pmoled::Scheme;
use subpixel_report::glossary::SchemeWords;

/// What a bitmap's numbers are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Quantity {
    Level,
    /// In levels, but not whole.
    Light,
    Ticks,
    Bit,
}

/// Each bitmap's title, what it means, and what its numbers are.
pub fn captions(shown: Scheme) -> [(String, &'static str, Quantity); 5] {
    [
        ("Source".into(), "The image in the display's grey levels", Quantity::Level),
        (
            "Conventional time".into(),
            "How long current flows for each pixel; white is the longest",
            Quantity::Ticks,
        ),
        (
            format!("{} time", shown.short_name()),
            "The same under the other scheme, on the same scale",
            Quantity::Ticks,
        ),
        ("Time saved".into(), "The first time less the second, on the same scale", Quantity::Ticks),
        (
            format!("{} discharges", shown.short_name()),
            "White where that scheme throws the column's charge away",
            Quantity::Bit,
        ),
    ]
}

/// The last overview, which may be of earlier inputs. Only pictures may use this.
pub fn latest(state: &State) -> Option<&Overview> {
    Some(state.answers.latest::<OledOverview>()?.1)
}

/// Says what was cropped, if anything was.
pub fn cropped(kept: [f64; 2]) -> String {
    let mut kept = kept.iter().zip(["width", "height"]);
    let cut = kept.find(|(share, _)| **share < 0.995);
    let words = |(share, side): (&f64, _)| {
        format!("It shows the middle {}% of the image's {side}.", (100.0 * share).round().max(1.0))
    };
    cut.map(words).unwrap_or_default()
}
