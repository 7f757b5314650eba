//! The readings in one unit, and the terms that they can tell apart.

use subpixel_color::quantize::round_u8;
use subpixel_formats::readings::{Power, Reading};
use subpixel_jobs::fit::FitError;

use super::least_squares::{Sums, Terms};

/// The places of power and of luminance among a row's values. X and Z stand around the latter.
pub const POWER: usize = 0;
pub const LUMINANCE: usize = 2;

/// From a drive to its share of full light.
pub type Curve<'a> = &'a dyn Fn(f64) -> f64;

/// A reading in milliwatts.
#[derive(Clone, Copy)]
pub struct Row {
    pub drives: [f64; 4],
    pub brightness: f64,
    /// Power, X, Y and Z.
    pub values: [Option<f64>; 4],
    /// Whether the display gives the grey part of R, G and B to its W, by Kodak's rule.
    pub hides_white: bool,
    /// The share of the screen that it covered, if that is known. Power is read on the whole screen.
    pub area: Option<f64>,
    /// The share of its light that a table of windows left it.
    pub dimming: f64,
}

impl Row {
    pub fn of(reading: &Reading, volts: Option<f64>) -> Result<Self, FitError> {
        let milliwatts = reading.power.map(|power| match power {
            Power::Milliwatts(own) => Ok(own),
            Power::Milliamps(own) => volts.map(|it| it * own).ok_or(FitError::NoVoltage),
        });
        let [x, y, z] = reading.light;
        Ok(Self {
            drives: reading.drives,
            brightness: reading.brightness.unwrap_or(1.0),
            values: [milliwatts.transpose()?, x, y, z],
            hides_white: false,
            area: reading.window.map(|it| it / 100.0).or(reading.power.map(|_| 1.0)),
            dimming: 1.0,
        })
    }

    pub fn levels(&self) -> [u8; 4] {
        self.drives.map(|it| round_u8(255.0 * it))
    }

    /// Each emitter's share of its full light. A hidden W has all of white, so the curve may end above 1,
    /// and a colour that R, G and B cannot reach is dimmed.
    pub fn shares(&self, curve: Curve) -> [f64; 4] {
        let own @ [r, g, b, _] = self.drives.map(curve);
        if !self.hides_white {
            return own;
        }
        let grey = r.min(g).min(b);
        let over = (r.max(g).max(b) - grey).max(1.0);
        [r - grey, g - grey, b - grey, grey / curve(1.0)].map(|it| it / over)
    }

    pub fn terms(&self, curve: Curve, has_idle: bool) -> Terms {
        let [r, g, b, w] = self.shares(curve).map(|it| self.brightness * self.dimming * it);
        Terms::new(u8::from(has_idle).into(), r, g, b, w)
    }

    /// What the error of one of its values counts as a share of. Near zero a meter's error is not
    /// relative: in the dark, and in a red's Z.
    pub fn error_scale(&self, value: usize, shape: Shape) -> f64 {
        let light: f64 = self.values[1..].iter().flatten().sum();
        let floor = (1e-3 * shape.top).max(if value == POWER { 0.0 } else { 0.02 * light });
        self.values[value].unwrap_or(0.0).max(floor)
    }

    fn is_black(&self) -> bool {
        self.brightness * self.drives.iter().sum::<f64>() == 0.0
    }
}

/// Which terms one of the four values has, by all the readings.
#[derive(Clone, Copy)]
pub struct Shape {
    /// Light has this term only if black was read.
    pub has_idle: bool,
    pub has_white: bool,
    /// The largest reading.
    pub top: f64,
}

pub type Shapes = [Option<Shape>; 4];

impl Shape {
    /// `None` if no row has that value.
    pub fn of(rows: &[Row], value: usize) -> Option<Self> {
        let own = || rows.iter().filter(|it| it.values[value].is_some());
        Some(Self {
            top: own().filter_map(|it| it.values[value]).reduce(f64::max)?.max(1e-9),
            has_idle: value == POWER || own().any(Row::is_black),
            has_white: own().any(|it| it.hides_white || it.drives[3] > 0.0),
        })
    }

    /// The patches, as places among black, R, G, B, W and white, that have to be read before the rows tell all apart.
    pub fn missing(self, rows: &[Row], value: usize) -> Vec<usize> {
        let (mut sums, square) = (Sums::default(), |drive: f64| drive * drive);
        for row in rows.iter().filter(|it| it.values[value].is_some()) {
            sums.add(row.terms(&square, self.has_idle), 0.0, 1.0);
        }
        let first = rows.first().copied();
        let hides_white = first.is_some_and(|it| it.hides_white);
        let adds_rank = |&term: &usize| {
            let drives = [1, 2, 3, 4].map(|it| u8::from(it == term || term == 5 && it < 4).into());
            let Some(patch) = first.map(|it| Row { drives, brightness: 1.0, ..it }) else {
                return true;
            };
            let mut more = sums;
            more.add(patch.terms(&square, self.has_idle), 0.0, 1.0);
            let is_needed = more.rank() > sums.rank();
            sums = if is_needed { more } else { sums };
            is_needed
        };
        (0..4)
            .chain(self.has_white.then_some(4 + usize::from(hides_white)))
            .filter(adds_rank)
            .collect()
    }
}

/// The normal equations of each of the four values, for relative error.
pub fn sums(rows: &[Row], shapes: &Shapes, curve: Curve) -> [Sums; 4] {
    let mut sums = [Sums::default(); 4];
    for row in rows {
        let mut terms = row.terms(curve, true);
        for (value, (own, shape)) in row.values.iter().zip(shapes).enumerate() {
            let Some((own, shape)) = own.zip(*shape) else { continue };
            terms[0] = u8::from(shape.has_idle).into();
            sums[value].add(terms, own, row.error_scale(value, shape));
        }
    }
    sums
}

/// The least sum of squared relative errors, over all four values.
pub fn misfit(rows: &[Row], shapes: &Shapes, curve: Curve) -> f64 {
    sums(rows, shapes, curve).iter().map(|it| it.solve().1.max(0.0)).sum()
}
