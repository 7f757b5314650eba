//! The colours that stand out in a mix of screens: by their power, or by their area.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_jobs::what_if::CostlyColour;
use subpixel_tokens::Palette;
use subpixel_whatif::Hex;

use super::panel_costs::PanelCosts;
use super::screen::ScreenImage;

/// The most that are listed.
const COSTLIEST: usize = 6;

/// Below this share of the power, only the costliest is.
const LEAST_PERCENT: f64 = 0.05;

/// Of screens with their shares of the time. `whole_mw` is their mean power above idle.
pub fn costliest(
    screens: &[(f64, &ScreenImage)],
    costs: &Rc<PanelCosts>,
    tokens: Option<&Palette>,
    whole_mw: f64,
) -> Vec<CostlyColour> {
    let mut found: Vec<CostlyColour> = Vec::new();
    let mut candidates: Vec<Codes> = screens.iter().flat_map(|it| it.1.costliest(costs)).collect();
    let mut seen = rustc_hash::FxHashSet::default();
    candidates.retain(|it| seen.insert(it.0));
    for colour in candidates {
        let area = |(share, screen): &(f64, &ScreenImage)| {
            let counted = &screen.own.histogram;
            let count = counted.position(colour).map_or(0, |place| counted.colours()[place].1);
            share * f64::from(count) / counted.pixels() as f64
        };
        let area_percent = 100.0 * screens.iter().map(area).sum::<f64>();
        let power_percent = area_percent * costs.power.of(colour) / whole_mw;
        let place = found.partition_point(|it| it.power_percent >= power_percent);
        if place < COSTLIEST {
            let names = tokens.map(|it| it.names_of(colour)).unwrap_or_default();
            found.insert(
                place,
                CostlyColour { colour: Hex(colour), names, power_percent, area_percent },
            );
        }
    }
    found.truncate(
        found.partition_point(|it| it.power_percent >= LEAST_PERCENT).clamp(1, COSTLIEST),
    );
    found
}
