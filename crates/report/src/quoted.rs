//! What the theses report, to stand beside our own figures. None of it is computed.

/// §7.1 of Can's thesis, on the estimate of its Eq. 4.18.
pub const CAN_DRIVE_LEVELS: &str = "Can reports at least 20% on saturated pictures, and over 50% on \
    those with much white (quoted from §7.1 of his thesis).";

/// §6.2.3 and Table 6.3 of Can's thesis.
pub const CAN_CRITERION: &str = "Can accepts a colour shift of up to 0.04, and measured at most 0.024 \
    (quoted from §6.2.3).";

/// §6.2 and Table 6.7 of Codrea's thesis.
pub const CODREA_SAVINGS: &str = "On a real 96×64 display, Codrea measured that SQC saves 58% on \
    photographs and 43% on graphics (quoted from Table 6.7 of his thesis).";

/// §5.2.2 and §5.2.3.2 of Shlayan's thesis.
pub const SHLAYAN_GREYS: &str = "Shlayan puts her poor results for white and the greys down to her \
    prototype: its white LEDs could not be calibrated apart from the coloured ones, so the two whites \
    were hard to make equally bright (§5.2 of her thesis).";
