//! Why a description gives no panel.

/// Why a description gives no panel. It prints as a clause that names the number.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's message says what it is")]
pub enum PanelError {
    #[error("{what} must be from {} to {}, not {value}", .range[0], .range[1])]
    OutOfRange { what: &'static str, range: [f64; 2], value: f64 },
    #[error("{what} must be at least {least}, or be left out")]
    TooSmall { what: &'static str, least: f64 },
    #[error("{0} is not a number (NaN)")]
    NotANumber(String),
    #[error("{0} is negative ({1})")]
    Negative(String, f64),
    #[error("{0} is over {1:e}")]
    TooLarge(String, f64),
    #[error("{0} has a chromaticity that is not a number")]
    NoChromaticity(String),
    #[error("{what} has y = {y}, but any visible light has y above 0")]
    Invisible { what: String, y: f64 },
    #[error("{what} has x = {x}, y = {y}, but x must be at least 0, and x + y at most 1")]
    OutsideDiagram { what: String, x: f64, y: f64 },
    #[error("{what} (x {x}, y {y}) is outside the spectral locus: no light has that colour")]
    OutsideLocus { what: String, x: f64, y: f64 },
    #[error("a backlit panel cannot have a load limit: it draws the same for any picture")]
    BacklitWithLoadLimit,
    #[error("a panel has either a load limit or a table of windows, not both")]
    TwoLimiters,
    #[error("the window of {0}% is no larger than the one before it")]
    WindowsOutOfOrder(f64),
    #[error("a peak in nits needs the nits of R+G+B beside it")]
    PeakWithoutNits,
    #[error(
        "a panel with tables for red, green or blue cannot also be balanced to a white: the tables fix their luminances"
    )]
    BalancedWithTables,
    #[error(
        "the balanced white lies outside the triangle of red, green and blue, so they cannot mix it"
    )]
    WhiteOutsideGamut,
    #[error("red, green and blue are collinear: on one line, they enclose no gamut")]
    Collinear,
    #[error("{0} gives no light beside the others: raise its luminance")]
    DarkEmitter(&'static str),
    #[error(
        "white is over 100 times as bright as red, green and blue together: put all four luminances on one scale"
    )]
    WhiteOnAnotherScale,
    #[error("{0}'s table has a drive of {1}, outside 0 to 1")]
    Drive(String, f64),
    #[error("{place} is not monotone: {fault}")]
    NotMonotone { place: String, fault: &'static str },
    #[error("{0} ends before full drive")]
    ShortTable(String),
    #[error("{0}'s table is no brighter at full drive than at none")]
    FlatTable(String),
}
