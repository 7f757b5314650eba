//! Refuses drive levels that may be on another scale, or are no levels at all.

use std::ops::RangeInclusive;

/// A video signal's black and white, as shares of 255, give or take half a level.
const VIDEO_BLACK: RangeInclusive<f64> = 15.5 / 255.0..=16.5 / 255.0;
const VIDEO_WHITE: RangeInclusive<f64> = 234.5 / 255.0..=235.5 / 255.0;

/// Why levels on a scale that nobody stated cannot be taken as they stand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Doubt {
    /// They stay under half of full drive.
    Low,
    /// They begin at a video signal's black, or end at its white.
    Video,
}

/// `shares` are the levels of R, G and B, as shares of the scale that they are taken to be on.
pub fn doubt(shares: impl Iterator<Item = f64>) -> Option<Doubt> {
    let (least, most) = shares.fold((1.0, 0.0), |(least, most), it| (it.min(least), it.max(most)));
    if most > 0.0 && most < 0.5 {
        Some(Doubt::Low)
    } else {
        (VIDEO_BLACK.contains(&least) || VIDEO_WHITE.contains(&most)).then_some(Doubt::Video)
    }
}
