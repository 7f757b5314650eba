//! D. L. MacAdam, "Visual Sensitivities to Color Differences in Daylight", 1942.

use std::f64::consts::TAU;

use crate::Xy;
use crate::table::numeric_rows;

const OUTLINE_POINTS: u8 = 32;

/// The outlines of the 25 observed ellipses, with their axes multiplied by `enlargement`.
pub fn macadam_ellipses(enlargement: f64) -> Vec<Vec<Xy>> {
    let outline = |[x, y, major, minor, degrees]: [f64; 5]| {
        // The table's semi-axes are × 1000.
        let (major, minor) = (major * enlargement / 1000.0, minor * enlargement / 1000.0);
        let (sin, cos) = degrees.to_radians().sin_cos();
        let point = |step: u8| {
            let angle = TAU * f64::from(step) / f64::from(OUTLINE_POINTS);
            let (along, across) = (major * angle.cos(), minor * angle.sin());
            Xy::new(x + along * cos - across * sin, y + along * sin + across * cos)
        };
        (0..OUTLINE_POINTS).map(point).collect()
    };
    numeric_rows(include_str!("../data/macadam-ellipses.csv"), 0).map(outline).collect()
}
