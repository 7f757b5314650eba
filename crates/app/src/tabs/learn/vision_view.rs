//! The link keys of the figures about the eye and about measuring colour.

use subpixel_color::Codes;
use subpixel_color::figures::deficiency::Deficiency;
use subpixel_color::figures::pairs::Picked;
use subpixel_color::figures::spectral::{Spectral, wavelengths};
use subpixel_color::figures::{Grey, Lights};
use subpixel_scenario::Fields;

use crate::core::link_values::{hex, id, list, numbers, take, take_choice};

/// The least of the red lamp and the most of any, in hundredths.
pub const LAMP_RANGE: [f64; 2] = [-10.0, 35.0];

fn wavelength(text: &str) -> Option<u16> {
    text.trim().parse().ok().filter(|&nm| wavelengths().any(|it| it == nm))
}

pub(crate) fn lamps(text: &str) -> Option<[f64; 3]> {
    numbers(text, LAMP_RANGE[0]..=LAMP_RANGE[1]).filter(|it| it[1] >= 0.0 && it[2] >= 0.0)
}

/// The other figures' lights are as at first.
pub(super) fn take_from(fields: &mut Fields) -> Lights {
    let first = Lights::default();
    let nm = take(fields, "wavelength", "400 to 700 nm, in steps of 5", wavelength);
    let amounts =
        take(fields, "lamps", "three amounts up to 35, of which red may go down to −10", lamps);
    let matched = take(fields, "matched", "wavelengths such as 450,580", |text| {
        text.split_terminator(',').map(wavelength).collect::<Option<Vec<_>>>()
    });
    let colours = take(fields, "colours", "two colours such as c87840,be8732", |text| {
        let (left, right) = text.split_once(',')?;
        Some(Picked([left.parse::<Codes>().ok()?, right.parse().ok()?]))
    });
    let severity = take(fields, "severity", "0 to 100, in steps of 10", |text| {
        text.parse().ok().filter(|&it: &u8| it <= 100 && it.is_multiple_of(10))
    });
    Lights {
        spectral: Spectral::new(
            nm.unwrap_or(first.spectral.nm),
            amounts.unwrap_or(first.spectral.lamps),
            &matched.unwrap_or_default(),
        ),
        standard: take_choice(fields, "standard").unwrap_or_default(),
        grey: take(fields, "grey-code", "a code from 0 to 255", |text| text.parse().ok().map(Grey))
            .unwrap_or_default(),
        picked: colours.unwrap_or_default(),
        deficiency: Deficiency {
            kind: take_choice(fields, "deficiency").unwrap_or_default(),
            severity: severity.unwrap_or(first.deficiency.severity),
        },
        ..first
    }
}

pub(super) fn pairs(
    Lights { spectral, standard, grey, picked, deficiency, .. }: &Lights,
) -> [(&'static str, String); 8] {
    [
        ("wavelength", spectral.nm.to_string()),
        ("lamps", list(&spectral.lamps)),
        ("matched", list(&spectral.matched().map(f64::from).collect::<Vec<_>>())),
        ("standard", id(*standard)),
        ("grey-code", grey.0.to_string()),
        ("colours", picked.0.map(hex).join(",")),
        ("deficiency", id(deficiency.kind)),
        ("severity", deficiency.severity.to_string()),
    ]
}
