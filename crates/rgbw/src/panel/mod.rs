//! Panels: three or four emitters, their response and their power.

mod checks;
mod curve;
mod description;
mod error;
mod limiter;
mod origin;
mod presets;
mod scale;

use glam::DVec3;
use subpixel_color::{Primaries, Response, Xyz};

use crate::layout::Layout;

pub use curve::{Curve, Knot};
pub use description::{Description, EMITTERS, Emitter, Measurement};
pub use error::PanelError;
pub use limiter::{Load, window_share};
pub use origin::{Aspect, Origin};
pub use presets::{PRESETS, Preset, RIVAL};
pub use scale::Scale;

/// A panel that could exist: its numbers are finite and its primaries span a gamut.
#[derive(Clone, Debug, PartialEq)]
pub struct Panel {
    description: Description,
    curves: [Curve; 4],
    primaries: Primaries,
}

/// None of its numbers is NaN. With this, two `Arc`s of one panel are equal without a look at its numbers.
impl Eq for Panel {}

impl Panel {
    /// Checks a description, and fills in what follows from its tables and its balance.
    ///
    /// # Errors
    /// Names the number that is impossible, and why.
    pub fn new(mut description: Description) -> Result<Self, PanelError> {
        for emitter in description.emitters_mut() {
            if let Some(&Measurement { x, y, luminance, power_mw, .. }) = emitter.table.last() {
                (emitter.x, emitter.y) = (x, y);
                (emitter.luminance, emitter.power_mw) = (luminance, power_mw);
            }
        }
        checks::numbers(&description)?;
        // A number that has gone takes its mark with it.
        for key in description.marked() {
            let origin =
                if description.has(&key) { description.origin(&key) } else { Origin::Assumed };
            description.mark(&key, origin);
        }
        if let Some(white) = description.balanced_to {
            let luminances =
                Primaries::balance(description.corners(), white).ok_or(PanelError::Collinear)?;
            if luminances.iter().any(|&luminance| luminance <= 0.0) {
                return Err(PanelError::WhiteOutsideGamut);
            }
            // Beside a sum of 1 such a W is impossible, so it is on the scale of the three that were given.
            if description.white.as_ref().is_some_and(|it| it.luminance > 100.0) {
                description.balance_to(white);
            }
            for (emitter, luminance) in description.emitters_mut().into_iter().zip(luminances) {
                emitter.luminance = luminance;
            }
        }
        let emitters = description.emitters();
        let white: f64 = emitters[..3].iter().map(|emitter| emitter.luminance).sum();
        for (emitter, name) in emitters.iter().zip(EMITTERS) {
            if emitter.luminance <= 1e-5 * white {
                return Err(PanelError::DarkEmitter(name));
            }
        }
        if description.white.as_ref().is_some_and(|it| it.luminance > 100.0 * white) {
            return Err(PanelError::WhiteOnAnotherScale);
        }
        let curve = |emitter: &&Emitter| Curve::new(emitter, description.response, white);
        let curves = [0, 1, 2, 3].map(|at| emitters.get(at).map_or_else(Curve::absent, curve));
        let primaries = Primaries::new([0, 1, 2].map(|index| curves[index].full().light));
        Ok(Self { primaries: primaries.ok_or(PanelError::Collinear)?, curves, description })
    }

    /// Its numbers.
    pub fn description(&self) -> &Description {
        &self.description
    }

    /// How nominal light follows drive.
    pub fn response(&self) -> Response {
        self.description.response
    }

    /// R, G and B at full drive; together they have luminance 1.
    pub fn primaries(&self) -> &Primaries {
        &self.primaries
    }

    /// R, G, B and W over their range. A W that the panel lacks is dark and draws nothing.
    pub fn curves(&self) -> &[Curve; 4] {
        &self.curves
    }

    /// Whether it has a white emitter. No converter acts on a panel without one.
    pub fn has_white(&self) -> bool {
        self.description.white.is_some()
    }

    /// Its own layout, unless that has no place for its W.
    pub fn layout(&self) -> Layout {
        let usual = if self.has_white() { Layout::Quad } else { Layout::RgbStripe };
        self.description.layout.filter(|it| it.has_white() || !self.has_white()).unwrap_or(usual)
    }

    /// Three, or four with white.
    pub fn emitter_count(&self) -> usize {
        3 + usize::from(self.has_white())
    }

    /// Whether any emitter follows a measured table.
    pub fn has_tables(&self) -> bool {
        self.description.emitters().iter().any(|emitter| !emitter.table.is_empty())
    }

    /// Whether a backlight draws its power, rather than the emitters.
    #[inline]
    pub fn is_backlit(&self) -> bool {
        self.description.backlight_mw.is_some()
    }

    /// w: the luminance of full W.
    pub fn white_luminance(&self) -> f64 {
        self.curves[3].full().light.luminance()
    }

    /// a: the linear RGB drive whose light equals full W.
    pub fn white_as_rgb(&self) -> DVec3 {
        self.primaries.rgb(self.curves[3].full().light)
    }

    /// The light of four nominal intensities, each 0..1.
    #[inline]
    pub fn light(&self, [r, g, b, w]: [f64; 4]) -> Xyz {
        let [red, green, blue, white] = &self.curves;
        red.at(r).light + green.at(g).light + blue.at(b).light + white.at(w).light
    }

    /// The share of white's luminance from which a pixel counts as lit.
    #[doc(hidden)]
    pub const LIT_SHARE: f64 = 0.005;

    /// The least reference luminance of a lit pixel: 0.5% of white.
    pub fn lit_luminance(&self) -> f64 {
        Self::LIT_SHARE * self.light([1.0, 1.0, 1.0, 0.0]).luminance()
    }
}
