//! One emitter's light and power over its whole range.

use subpixel_color::{Response, Xy, Xyz};

use super::{Emitter, Measurement};

/// An emitter at one drive.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Knot {
    /// The light that the response alone would give, 0..1.
    pub nominal: f64,
    /// The light that it does give; R+G+B at full drive has luminance 1.
    pub light: Xyz,
    /// Its power.
    pub power_mw: f64,
}

/// Knots from no drive to full drive. Between two, light and power follow the response.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve(Vec<Knot>);

impl Curve {
    pub(super) fn new(emitter: &Emitter, response: Response, white_luminance: f64) -> Self {
        let knot = |row: &Measurement| Knot {
            nominal: response.light(row.drive),
            light: if row.luminance > 0.0 {
                Xy::new(row.x, row.y).with_luminance(row.luminance / white_luminance)
            } else {
                Xyz::default()
            },
            power_mw: row.power_mw,
        };
        let &Emitter { x, y, luminance, power_mw, .. } = emitter;
        let full = [Measurement { drive: 1.0, x, y, luminance, power_mw }];
        let rows = if emitter.table.is_empty() { &full[..] } else { &emitter.table };
        let black = (rows[0].drive > 0.0).then(Knot::default);
        let mut knots: Vec<Knot> = black.into_iter().chain(rows.iter().map(knot)).collect();
        // Drives so close that the response cannot tell them apart would divide by zero.
        knots.dedup_by(|later, earlier| later.nominal <= earlier.nominal);
        Self(knots)
    }

    /// Stands in for an emitter that a panel lacks: no light and no power at any drive.
    pub(super) fn absent() -> Self {
        Self(vec![Knot::default(), Knot { nominal: 1.0, ..Knot::default() }])
    }

    /// At least two, by rising drive.
    pub fn knots(&self) -> &[Knot] {
        &self.0
    }

    /// The emitter at no drive.
    pub fn black(&self) -> Knot {
        self.0[0]
    }

    /// The emitter at full drive.
    pub fn full(&self) -> Knot {
        self.0[self.0.len() - 1]
    }

    /// The emitter at a nominal light, 0..1.
    #[inline]
    pub fn at(&self, nominal: f64) -> Knot {
        self.between(nominal, |knot| knot.nominal)
    }

    /// The emitter where it gives a luminance.
    pub fn at_luminance(&self, luminance: f64) -> Knot {
        self.between(luminance, |knot| knot.light.luminance())
    }

    #[inline]
    fn between(&self, wanted: f64, key: impl Fn(&Knot) -> f64) -> Knot {
        let index = self.0[1..self.0.len() - 1].partition_point(|knot| key(knot) < wanted);
        let (low, high) = (&self.0[index], &self.0[index + 1]);
        let span = key(high) - key(low);
        let share = if span > 0.0 { (wanted - key(low)) / span } else { 0.0 };
        Knot {
            nominal: low.nominal + (high.nominal - low.nominal) * share,
            light: low.light + (high.light - low.light) * share,
            power_mw: low.power_mw + (high.power_mw - low.power_mw) * share,
        }
    }
}
