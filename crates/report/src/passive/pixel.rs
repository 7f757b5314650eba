//! One pixel's charge balance, and its column's waveforms as CSV.

use subpixel_formats::csv;
use subpixel_jobs::passive::{Account, Probed, Scope};
use subpixel_settings::{Named, short};

use super::by_scheme::{Line, long_sheet, side_by_side};
use crate::glossary::Unit;
use crate::node::Node;

const CHARGE: Unit = Unit::Of("nC");

const LINES: [Line<Account>; 9] = [
    ("Carried in", "charge.carried_in_nc", CHARGE, |it| Some(it.charge.carried_in_nc)),
    ("+ Injected", "charge.injected_nc", CHARGE, |it| Some(it.charge.injected_nc)),
    ("+ Topped up to threshold", "charge.topped_up_nc", CHARGE, |it| Some(it.charge.topped_up_nc)),
    ("= Turned into light", "charge.light_nc", CHARGE, |it| Some(it.charge.light_nc)),
    ("+ Handed on", "charge.handed_on_nc", CHARGE, |it| Some(it.charge.handed_on_nc)),
    ("+ Thrown away", "charge.thrown_away_nc", CHARGE, |it| Some(it.charge.thrown_away_nc)),
    ("Injection, ticks", "injection_ticks", Unit::Whole, |it| Some(it.injection_ticks.into())),
    ("Start voltage", "start_v", Unit::Of("V"), |it| Some(it.start_v)),
    ("Light, grey levels", "light_levels", Unit::Plain, |it| Some(it.light_levels)),
];

/// The terms of Eq. 4.11 under both schemes. A top-up is listed only where there is one.
pub fn balance(pixel: &Probed) -> Node {
    let is_topped_up = pixel.schemes.values().any(|it| it.charge.topped_up_nc > 0.0);
    let lines: Vec<_> =
        LINES.into_iter().filter(|line| is_topped_up || !line.1.contains("topped")).collect();
    side_by_side("Charge", "pixel.schemes", &pixel.schemes, &lines)
}

/// The same numbers, unrounded.
pub fn balance_sheet(pixel: &Probed) -> String {
    long_sheet(&pixel.schemes, &LINES)
}

/// A row for each moment under each scheme.
pub fn waveforms(scope: &Scope) -> String {
    let rows = scope.traces.iter().flat_map(|(scheme, trace)| {
        trace.moments.iter().map(|it| {
            let [at, volts, diode, source] =
                [it.at, it.volts, it.diode_ua, it.source_ua].map(short);
            [scheme.choice().id.into(), at, volts, diode, source]
        })
    });
    csv(["scheme", "row", "anode_v", "diode_ua", "source_ua"], rows)
}
