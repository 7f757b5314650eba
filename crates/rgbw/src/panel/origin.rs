//! Where a panel's numbers come from, and the weakest origin that a figure rests on.

use super::{Description, EMITTERS};

/// How well a number is known, weakest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Origin {
    /// Someone chose it.
    Assumed,
    /// The maker states it.
    Declared,
    /// Someone measured it.
    Measured,
}

impl Origin {
    /// As the page and the command line say it.
    pub fn word(self) -> &'static str {
        match self {
            Self::Assumed => "assumed",
            Self::Declared => "declared",
            Self::Measured => "measured",
        }
    }
}

/// Numbers that a figure needs together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aspect {
    /// Every power that counts, and the load limit.
    Power,
    /// The emitters' chromaticities and their shares of the light.
    Colour,
    /// How light and power follow drive.
    Response,
    /// The luminance of white, up to its peak.
    Nits,
}

impl Description {
    /// The origin of the number under a key such as `red.x`.
    pub fn origin(&self, key: &str) -> Origin {
        if self.measured.contains(key) {
            Origin::Measured
        } else if self.declared.contains(key) {
            Origin::Declared
        } else {
            Origin::Assumed
        }
    }

    /// The keys that are marked as measured or declared.
    pub fn marked(&self) -> Vec<String> {
        self.measured.iter().chain(&self.declared).cloned().collect()
    }

    /// Without any mark: what was measured on one display is only an assumption about another.
    pub fn all_assumed(mut self) -> Self {
        self.measured.clear();
        self.declared.clear();
        self
    }

    /// Sets the origin of the number under a key.
    pub fn mark(&mut self, key: &str, origin: Origin) {
        self.measured.remove(key);
        self.declared.remove(key);
        match origin {
            Origin::Assumed => false,
            Origin::Declared => self.declared.insert(key.into()),
            Origin::Measured => self.measured.insert(key.into()),
        };
    }

    /// Changes a number. It counts as assumed until someone marks it otherwise.
    pub fn assume(&mut self, key: &str, value: f64) {
        if let Some(number) = self.number_mut(key) {
            *number = value;
            self.mark(key, Origin::Assumed);
        }
    }

    /// The weakest origin among the numbers of one aspect that bear on any figure.
    pub fn weakest(&self, aspect: Aspect) -> Origin {
        let (mut weakest, emitters) = (Origin::Measured, self.emitters());
        let mut rest_on = |key: &str, counts: bool| {
            if counts {
                weakest = weakest.min(self.origin(key));
            }
        };
        let (is_power, is_colour) = (aspect == Aspect::Power, aspect == Aspect::Colour);
        let (is_backlit, is_balanced) = (self.backlight_mw.is_some(), self.balanced_to.is_some());
        for (emitter, name) in emitters.into_iter().zip(EMITTERS) {
            let is_solved = is_balanced && name != "white";
            let parts = [
                ("x", is_colour),
                ("y", is_colour),
                ("luminance", is_colour && !is_solved),
                ("power_mw", is_power && !is_backlit),
            ];
            for (part, counts) in parts {
                rest_on(&format!("{name}.{part}"), counts);
            }
            rest_on("response", aspect == Aspect::Response && emitter.table.is_empty());
        }
        rest_on("balanced_to.x", is_colour && is_balanced);
        rest_on("balanced_to.y", is_colour && is_balanced);
        rest_on("idle_mw", is_power);
        rest_on("backlight_mw", is_power && is_backlit);
        rest_on("load_limit_mw", is_power && self.load_limit_mw.is_some());
        let is_nits = aspect == Aspect::Nits;
        rest_on("windows", (is_power || is_nits) && !self.windows.is_empty());
        rest_on("nits", is_nits);
        rest_on("peak_nits", is_nits && self.peak_nits.is_some());
        rest_on("white.luminance", is_nits && self.white.is_some() && self.peak_nits.is_none());
        weakest
    }
}
