//! Why a design gives no display.

/// It prints as a clause.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum DisplayError {
    /// A named part of the design is zero or less.
    #[error("{0} must be above 0, not {1}")]
    NotPositive(&'static str, f64),
    /// The count of grey bits is out of range.
    #[error("grey must have 1 to 8 bits, not {0}")]
    GreyBits(u8),
    /// The diode passes the whole current at its threshold.
    #[error(
        "at a threshold of {threshold_v} V the diode already passes {glow_ua} µA, so a current of {current_ua} µA is too \
         small to light anything above black. Lower the threshold, or raise the current"
    )]
    Glows {
        /// The design's threshold.
        threshold_v: f64,
        /// What the diode passes there.
        glow_ua: f64,
        /// The design's current.
        current_ua: f64,
    },
    /// A row is too short for the current to light a pixel.
    #[error(
        "a current of {current_ua} µA is too small to light anything: a whole row of it takes a column from \
         {threshold_v} V to only {end_v:.2} V. Raise the current or the brightness"
    )]
    Dark {
        /// The design's current.
        current_ua: f64,
        /// The design's threshold.
        threshold_v: f64,
        /// The column's voltage at the end of the row.
        end_v: f64,
    },
    /// The measured tables give no light from this voltage.
    #[error("the measured tables give no light for the longest injection from {0} V")]
    DarkTables(f64),
}
