//! The RGBW tab's sentence, for the page and for its slide.

/// What can be said of a picture on a panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claim {
    /// The panel has no white sub-pixel, so the number is its power.
    Draws,
    /// There is no number.
    TooDark,
    Costs,
    Saves,
}

impl Claim {
    /// On a panel with a white sub-pixel. A cost that rounds to 0% is none.
    pub fn of_saving(percent: f64) -> Self {
        if percent <= -0.5 { Self::Costs } else { Self::Saves }
    }

    /// What stands before the number, and after it.
    pub fn words(self) -> [&'static str; 2] {
        match self {
            Self::Draws => ["On this panel, the picture draws ", ""],
            Self::TooDark => {
                ["This picture is too dark for a white sub-pixel to save anything", ""]
            }
            Self::Costs => ["With a white sub-pixel, this picture takes ", " more power"],
            Self::Saves => ["A white sub-pixel saves ", " of this picture’s power"],
        }
    }
}
