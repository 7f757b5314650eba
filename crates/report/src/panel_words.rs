//! What is said of a panel: where its numbers come from, and what its load limit and nits give.

use subpixel_rgbw::Figures;
use subpixel_rgbw::panel::{Aspect, Description, Origin, Panel};
use subpixel_scenario::Scenario;
use subpixel_versus::drive::Driven;

use crate::unit::Unit;

/// Stands where a converter would.
pub const NO_WHITE: &str =
    "This panel has only red, green and blue sub-pixels, so it needs no converter.";

/// What is measured, declared and assumed of the chosen panel, in a sentence or two.
pub fn origins(scenario: &Scenario) -> String {
    if let Some(preset) = scenario.preset() {
        return preset.summary.into();
    }
    let own = scenario.panel().description();
    let [power, colour, response] =
        [Aspect::Power, Aspect::Colour, Aspect::Response].map(|it| own.weakest(it).word());
    let source = own.source.replace(char::is_control, " ");
    let source = source.trim().trim_end_matches('.');
    let source = if source.is_empty() { String::new() } else { format!(" Source: {source}.") };
    format!(
        "Its numbers are yours. Milliwatts {power}, colours {colour}, gamma {response}.{source}"
    )
}

/// What a panel's milliwatts are of, as a sentence.
pub fn scale(panel: &Description) -> String {
    let of = match (panel.leds, panel.whole_device) {
        (Some(1), _) => "one LED".into(),
        (Some(leds), _) => format!("{leds} LEDs"),
        (None, Some(true)) => "the whole device".into(),
        (None, None) if panel.lacks_device_scale() => {
            return "The panel does not say yet what its milliwatts are of.".into();
        }
        (None, _) => "the display alone".into(),
    };
    let at = match panel.volts.filter(|_| panel.leds.is_some()) {
        Some(volts) => format!(" at {volts} V"),
        None if panel.has_fixed_brightness() => ", at the brightness that it was read at".into(),
        None => String::new(),
    };
    format!("The milliwatts are for {of}{at}.")
}

/// The sizes in a panel's table, each with the nits that the panel gives there. They follow its `nits`.
pub fn windows(panel: &Description) -> Vec<[f64; 2]> {
    let driven = Driven::at_own_nits(panel);
    let row = |&[percent, nits]: &[f64; 2]| {
        [percent, driven.as_ref().map_or(nits, |it| it.window_nits(percent / 100.0))]
    };
    panel.windows.iter().map(row).collect()
}

/// A panel's table of windows as a sentence; `None` if it has none.
pub fn window_table(panel: &Description) -> Option<String> {
    let row =
        |[percent, nits]: &[f64; 2]| format!("{} at {percent}%", Unit::Whole.show(Some(*nits)));
    let rows: Vec<String> = windows(panel).iter().map(row).collect();
    let origin = panel.origin("windows").word();
    (!rows.is_empty()).then(|| format!("White’s nits by window, {origin}: {}.", rows.join(", ")))
}

/// What a figure is of, and so which of a panel's numbers it rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Power,
    /// The share of light that the load limit leaves.
    Load,
    /// The same two with W off.
    ReferencePower,
    ReferenceLoad,
    Colour,
    Gain,
    Nits,
    /// The passive OLED's, which has no such panel.
    Circuit,
}

/// The weakest origin among the panel's numbers that such a figure rests on.
pub fn origin_of(basis: Basis, panel: &Panel) -> Origin {
    let is_of_reference = matches!(basis, Basis::ReferencePower | Basis::ReferenceLoad);
    let is_of_power = is_of_reference || matches!(basis, Basis::Power | Basis::Load);
    let is_dimmed = panel.description().has_limiter() && matches!(basis, Basis::Nits | Basis::Gain);
    // What a converter drives may follow the panel's colours. Plain RGB never does.
    let is_converted = panel.has_white() && !is_of_reference;
    let aspects = [
        (Aspect::Response, true),
        (Aspect::Power, is_of_power || is_dimmed),
        (Aspect::Colour, !is_of_power || is_converted),
        (Aspect::Nits, basis == Basis::Nits),
    ];
    let origins = aspects.into_iter().filter(|it| it.1).map(|it| panel.description().weakest(it.0));
    origins.fold(Origin::Measured, Origin::min)
}

/// How far the load limit dims a picture, and its luminance, where the panel has those. Each
/// sentence comes after a space.
pub fn brightness(figures: &Figures, panel: &Panel) -> String {
    let by = |share: Option<f64>| match share.map(|it| 100.0 - it) {
        Some(loss @ 0.5..) => format!("by {}", Unit::Percent(0).show(Some(loss))),
        Some(loss) if loss > 0.0 => "by under 1%".into(),
        _ => "not at all".into(),
    };
    let [off, on] = [figures.reference_load_share_percent, figures.load_share_percent];
    let limit = if off.into_iter().chain(on).all(|share| share >= 100.0) {
        String::new()
    } else if panel.has_white() {
        let [off, on] = [off, on].map(by);
        format!(" The load limit dims this picture {off} with white off, and {on} with white on.")
    } else {
        format!(" The load limit dims this picture {}.", by(off))
    };
    let nits = figures.mean_nits.map(|nits| {
        format!(" The picture’s mean luminance is {}.", Unit::Of("nits").show(Some(nits)))
    });
    limit + &nits.unwrap_or_default()
}

/// The user's panels, chosen or not, by the words of theirs that a link holds packed.
pub fn packed_in_link(scenario: &Scenario) -> Vec<String> {
    let words = |panel: &Panel| {
        let Description { name, source, .. } = panel.description();
        let source = if source.is_empty() { String::new() } else { format!(" (source: {source})") };
        format!("the panel “{name}”{source}")
    };
    scenario.own_panels().into_iter().map(|it| words(it)).collect()
}

/// A sentence, after a space, that lists what a link or a file holds unseen; `None` if that is nothing.
pub fn also_holds(things: &[String]) -> Option<String> {
    (!things.is_empty()).then(|| format!(" It also holds {}.", things.join(", and ")))
}
