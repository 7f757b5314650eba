//! Pictures, the drives that show them, and the two schemes that start every row afresh.

use crate::{Coulombs, Display, Level, Ticks};

/// How the driver turns a grey level into current.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scheme {
    /// Discharges to threshold as soon as the injection ends.
    Conventional,
    /// Lets the anode float until the discharge slot (§4.2).
    Hz,
    /// Hands the remaining charge to the next row, using four 1D tables (§5.2.4).
    Sqc1d,
}

/// A picture for a display, row by row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Levels(Vec<Level>);

impl Levels {
    /// Asks `level_at(column, row)` for each pixel. Levels above the display's top are clipped.
    pub fn from_fn(display: &Display, mut level_at: impl FnMut(u16, u16) -> Level) -> Self {
        let [columns, rows] = display.size();
        let places = (0..rows).flat_map(|row| (0..columns).map(move |column| (column, row)));
        Self(places.map(|(column, row)| level_at(column, row).min(display.top_level())).collect())
    }

    /// Every pixel, row by row.
    pub fn pixels(&self) -> &[Level] {
        &self.0
    }
}

/// What the driver does for each pixel, row by row.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Drive {
    /// The scheme that chose it.
    pub scheme: Scheme,
    /// How long current flows.
    pub injection: Vec<Ticks>,
    /// Whether the column is discharged after the pixel.
    pub discharge: Vec<bool>,
}

impl Scheme {
    /// When a pixel's light ends, from its row's start.
    pub(crate) fn light_ends(self, display: &Display, injection: Ticks, discharge: bool) -> Ticks {
        match self {
            Self::Conventional => injection,
            Self::Hz | Self::Sqc1d if discharge => display.driving,
            Self::Hz | Self::Sqc1d => display.row,
        }
    }
}

/// Drives each level with its entry of the scheme's linearisation vector (§5.1.2).
pub(crate) fn linearised(display: &Display, scheme: Scheme, levels: &Levels) -> Drive {
    let light = |ticks: Ticks| {
        display.pulse(display.threshold, ticks, scheme.light_ends(display, ticks, true)).light
    };
    let per_level = display.light_per_level();
    let vector: Vec<Ticks> = (0..=display.top_level().0)
        .map(|level| nearest_injection(Level(level), per_level, display.driving, light))
        .collect();
    Drive {
        scheme,
        injection: levels.0.iter().map(|level| vector[usize::from(level.0)]).collect(),
        discharge: vec![true; levels.0.len()],
    }
}

/// Bisects for the injection whose `light` is nearest a level's. Black never injects.
pub(crate) fn nearest_injection(
    level: Level,
    per_level: Coulombs,
    longest: Ticks,
    light: impl Fn(Ticks) -> Coulombs,
) -> Ticks {
    if level == Level::BLACK {
        return Ticks(0);
    }
    let excess = |ticks: u16| light(Ticks(ticks)).0 - f64::from(level.0) * per_level.0;
    let (mut low, mut high) = (0, longest.0);
    while high - low > 1 {
        let middle = low.midpoint(high);
        if excess(middle) < 0.0 {
            low = middle;
        } else {
            high = middle;
        }
    }
    Ticks(if excess(low).abs() <= excess(high).abs() { low } else { high })
}
