//! Why each television preset can be trusted, and how far.

use subpixel_jobs::fit::Predicted;
use subpixel_rgbw::panel::Preset;
use subpixel_versus::evidence::{Checked, field_watts, peak_nits, window_groups};

use crate::glossary::Unit;

/// A preset's readings beside its predictions, and the words on them.
#[derive(Debug)]
pub struct Evidence {
    pub readings: Vec<Predicted>,
    /// What was read, and its unit, as [`crate::fit::chart`] takes them.
    pub quantity: [&'static str; 2],
    /// How well they agree, and what that shows.
    pub agreement: String,
    pub not_measured: &'static [&'static str],
}

fn dot(([r, g, b], [measured, predicted]): Checked) -> Predicted {
    Predicted { levels: [r, g, b, 0], measured, predicted, is_held_out: false }
}

fn worst(readings: &[Checked]) -> String {
    let errors = readings.iter().map(|(_, [measured, own])| 100.0 * (own / measured - 1.0).abs());
    Unit::Percent(1).show(errors.reduce(f64::max).map(|it| it.max(0.1)))
}

/// `None` unless it is one of the three.
pub fn of(preset: &Preset) -> Option<Evidence> {
    let (readings, quantity, agreement, not_measured): (_, _, _, &[&str]) = match preset.id {
        "woled-tv" => {
            let own = field_watts(&preset.panel());
            let words = format!(
                "It gives all five fields within {}. Its five powers were fitted to them, so none is left to check it.",
                worst(&own)
            );
            (
                own,
                ["power", ", W"],
                words,
                &[
                    "Luminance. Its red, green and blue fields are assumed to add up to the white one.",
                    "W alone. Its power rests on the white patch standing in for its colour.",
                    "The picture mode, the gamma, and the limiter, which takes 3 W off red.",
                ],
            )
        }
        "woled-hdr" => {
            let own = peak_nits(&preset.panel());
            let words = format!(
                "It gives all four within {}, since it was made from them. Against its authors’ model, its cyan \
                 and magenta are within 1%, and its yellow is 15% too bright.",
                worst(&own)
            );
            (
                own,
                ["light", ", nits"],
                words,
                &[
                    "Watts, and the limiter. Its curve of white against window size is assumed.",
                    "Raw readings. These are points of a model of that display, in a window that is not stated.",
                    "W alone, which nobody can drive on a television.",
                ],
            )
        }
        "qd-oled" => {
            let groups = window_groups();
            let count: f64 = groups.iter().map(|it| it[0]).sum();
            let error = groups.iter().map(|it| it[0] * it[3]).sum::<f64>() / count;
            let words = format!(
                "From its white windows alone, it predicts {count} coloured windows to {} on average. Each dot \
                 is the mean of a group of them.",
                Unit::Percent(1).show(Some(error))
            );
            let own = groups.iter().map(|it| ([160; 3], [it[1], it[2]])).collect();
            (
                own,
                ["light", ", nits"],
                words,
                &[
                    "Watts, and the primaries.",
                    "Real pictures. Every reading is of one colour on black.",
                    "Any television. This is a 32-inch monitor.",
                ],
            )
        }
        _ => return None,
    };
    let readings = readings.into_iter().map(dot).collect();
    Some(Evidence { readings, quantity, agreement, not_measured })
}
