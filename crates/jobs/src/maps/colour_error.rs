//! Each pixel's colour shift, against the tolerance.

use subpixel_color::Codes;
use subpixel_scenario::Scenario;
use subpixel_settings::short;

use super::map::{ColourBar, Legend, Map, UNLIT};

pub const MAP: Map = Map {
    id: "error",
    label: "Colour error",
    file: "colour-error",
    export_label: Some("Error map"),
    is_offered: |scenario| scenario.panel().has_white(),
    shader: |scenario, _| {
        let tolerance = scenario.tolerance();
        Box::new(move |pixel| Some(colour(pixel.delta_uv().filter(|_| pixel.lit)? / tolerance)))
    },
    legend,
    caption: |converter| format!("{converter}: colour error"),
};

/// The colour for a shift of 0 to 2 tolerances. It jumps at 1, so that the limit shows as an edge.
pub fn colour(tolerances: f64) -> Codes {
    let colour = if tolerances <= 1.0 {
        colorous::VIRIDIS.eval_continuous(0.15 + 0.35 * tolerances)
    } else {
        colorous::INFERNO.eval_continuous(0.72 + 0.26 * (tolerances - 1.0).min(1.0))
    };
    Codes(colour.into_array())
}

fn legend(scenario: &Scenario) -> Legend {
    let [once, twice] = [1.0, 2.0].map(|times| short(times * scenario.tolerance()));
    let bar = ColourBar {
        title: "Colour shift Δu′v′",
        colour: |share| colour(2.0 * share),
        ticks: ["0".into(), format!("{once}, the tolerance"), format!("≥ {twice}")],
    };
    Legend { bar: Some(bar), keys: vec![(UNLIT, "Not lit".into())], note: None }
}
