//! The Color Interop Forum's ids of colour spaces, such as `lin_rec2020_scene`: a curve, a gamut, and what the light is of.

use moxcms::ColorProfile;

use crate::chromaticities::{SRGB, profile_of};

/// Each id with its name, and x and y of white, red, green and blue.
const GAMUTS: [(&str, &str, [f32; 8]); 6] = [
    ("rec709", "BT.709", SRGB),
    ("p3d65", "Display P3", [0.3127, 0.329, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06]),
    ("rec2020", "BT.2020", [0.3127, 0.329, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046]),
    ("adobergb", "Adobe RGB", [0.3127, 0.329, 0.64, 0.33, 0.21, 0.71, 0.15, 0.06]),
    ("ap0", "ACES AP0", [0.32168, 0.33767, 0.7347, 0.2653, 0.0, 1.0, 0.0001, -0.077]),
    ("ap1", "ACES AP1", [0.32168, 0.33767, 0.713, 0.293, 0.165, 0.83, 0.128, 0.044]),
];

/// Each id with its exponent. sRGB's curve has none.
const CURVES: [(&str, Option<f32>); 6] = [
    ("lin", Some(1.0)),
    ("srgb", None),
    ("g18", Some(1.8)),
    ("g22", Some(2.2)),
    ("g24", Some(2.4)),
    ("g26", Some(2.6)),
];

/// The curve and the gamut, without any namespace before them.
fn parts(id: &str) -> Option<(&str, &str)> {
    let mut words = id.rsplit(':').next()?.split('_');
    words.next().zip(words.next())
}

pub fn is_linear(id: &str) -> bool {
    parts(id).is_some_and(|it| it.0 == "lin")
}

/// With the name of its colours. `None` if its curve or its gamut is not known.
pub fn profile(id: &str) -> Option<(ColorProfile, String)> {
    let (curve, gamut) = parts(id)?;
    let &(_, gamma) = CURVES.iter().find(|it| it.0 == curve)?;
    let &(_, name, chromaticities) = GAMUTS.iter().find(|it| it.0 == gamut)?;
    let profile = profile_of(gamma, (gamut != "rec709").then_some(chromaticities))?;
    Some((profile, if is_linear(id) { name } else { id }.into()))
}
