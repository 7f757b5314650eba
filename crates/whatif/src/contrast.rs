//! WCAG 2 contrast.

use subpixel_color::{Codes, srgb_light};

/// What WCAG 2 asks of ordinary text at level AA (success criterion 1.4.3).
pub const READABLE: f64 = 4.5;

/// What it asks of large text. Fainter colours are taken for surfaces and lines.
pub(crate) const FAINTEST_TEXT: f64 = 3.0;

/// WCAG's relative luminance.
pub(crate) fn luminance(Codes([r, g, b]): Codes) -> f64 {
    0.2126 * srgb_light(r) + 0.7152 * srgb_light(g) + 0.0722 * srgb_light(b)
}

/// From 1 to 21.
pub fn ratio(a: Codes, b: Codes) -> f64 {
    let [a, b] = [a, b].map(|it| luminance(it) + 0.05);
    a.max(b) / a.min(b)
}
