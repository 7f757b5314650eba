//! How far a panel dims a bright picture: to a cap on its power, or by a table of white windows.

use std::ops::Mul;

use super::Panel;

/// What a picture asks of a panel, before it is dimmed.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Load {
    /// What the emitters would draw.
    pub emitters_mw: f64,
    /// The mean over its pixels of the largest of R, G and B, as a share of peak white.
    pub of_peak: f64,
}

impl Mul<f64> for Load {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self { emitters_mw: factor * self.emitters_mw, of_peak: factor * self.of_peak }
    }
}

/// A table's nits at a load over those of its first row, interpolated on logarithms of both. Beyond
/// either end, the nearest row holds.
pub fn window_share(windows: &[[f64; 2]], of_peak: f64) -> f64 {
    let (percent, Some(&[_, first])) = (100.0 * of_peak, windows.first()) else { return 1.0 };
    let (below, above) = windows.split_at(windows.partition_point(|row| row[0] < percent));
    match (below.last(), above.first()) {
        (Some(&[from, nits]), Some(&[to, next])) => {
            nits * (next / nits).powf((percent / from).ln() / (to / from).ln()) / first
        }
        (Some(&[_, nits]), None) => nits / first,
        (None, _) => 1.0,
    }
}

impl Panel {
    /// The factor by which the limiter scales a picture's light and the emitters' power.
    pub fn load_share(&self, Load { emitters_mw, of_peak }: Load) -> f64 {
        let exceeded = self.description.load_limit_mw.filter(|&limit| emitters_mw > limit);
        exceeded.map_or_else(
            || window_share(&self.description.windows, of_peak),
            |limit| limit / emitters_mw,
        )
    }

    /// Its brightest white of the colour of R+G+B, as a multiple of that sum.
    pub fn peak_white(&self) -> f64 {
        let own = &self.description;
        let cap = own.peak_nits.zip(own.nits).map_or(f64::INFINITY, |(peak, nits)| peak / nits);
        (1.0 + self.white_as_rgb().min_element().max(0.0)).min(cap)
    }
}
