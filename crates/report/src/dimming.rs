//! Says so where CE-RRC on code values loses light.

use subpixel_jobs::Swatch;
use subpixel_rgbw::Figures;
use subpixel_rgbw::checker::{self, Patch};
use subpixel_rgbw::driver::Domain;
use subpixel_scenario::Scenario;

use crate::glossary::Unit;

/// A smaller gain prints as less than 1.00×.
const DIMMER: f64 = 0.995;

/// A warning, if the figures of the exported circuit show a dimmer picture than white off.
pub fn of_export(circuit: &Figures) -> Option<String> {
    let gain = circuit.luminance_gain.filter(|&gain| gain < DIMMER)?;
    Some(format!(
        "The exported code makes this image only {} times as bright as with white off. It has no \
         gamma tables, and on most panels subtracting code values takes away more light than \
         white gives back.",
        Unit::Plain.show(Some(gain))
    ))
}

/// How many of the ColorChecker's patches dim, in the model's `swatches` and as Can measured them.
pub fn of_checker(swatches: &[Swatch], scenario: &Scenario) -> String {
    let patches = checker::patches();
    let modelled = swatches.iter().filter_map(Swatch::gain).filter(|&it| it < DIMMER).count();
    let measured = patches.iter().map(Patch::measured_gain).filter(|&it| it < DIMMER).count();
    let counts = format!(
        "With your settings the model dims {modelled} of the {} patches. In Can's measurement, \
         {measured} got dimmer.",
        patches.len()
    );
    let is_departure = modelled > measured
        && scenario.shape().is_some()
        && scenario.domain() == Domain::Code
        && scenario.preset().is_some_and(|it| it.id == "microoled");
    if is_departure { format!("{counts} {}", cause(&patches)) } else { counts }
}

fn cause(patches: &[Patch]) -> String {
    // The chart's last row is its greys, from white to black.
    let [.., white, _, _, _, _, black] = patches else { return String::new() };
    let share = 100.0 * black.measured_luminance[0] / white.measured_luminance[0];
    format!(
        "Here the model departs from his display. We assume a gamma of 2.2, at which subtracting \
         code values loses light. His greys rose far less steeply: code {} already gave {} of the \
         white patch's luminance.",
        black.codes.min(),
        Unit::Percent(0).show(Some(share))
    )
}
