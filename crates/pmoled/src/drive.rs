//! Pictures, and the drives that show them.

use crate::{Display, Level, Scheme, Ticks};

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

    pub(crate) fn column(&self, display: &Display, column: u16) -> Vec<Level> {
        self.0.iter().skip(column.into()).step_by(display.size()[0].into()).copied().collect()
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
