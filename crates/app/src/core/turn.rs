//! How a figure in three dimensions is turned.

/// Both are in degrees: around without end, and from level to straight above.
pub fn turned(turn: [f64; 2], [around, down]: [f64; 2]) -> [f64; 2] {
    [(turn[0] + around).round().rem_euclid(360.0), (turn[1] + down).round().clamp(0.0, 90.0)]
}
