//! The passive OLED's part of a scenario.

mod finding;
pub mod settings;

use std::rc::Rc;

use subpixel_color::quantize::{round_u8, round_u32};
use subpixel_pmoled::Display;
use subpixel_pmoled::design::Design;
use subpixel_pmoled::scan::Faults;
use subpixel_pmoled::tables::Measured;
use subpixel_rgbw::setting::Setting;

use crate::{Error, Scenario, files};
pub use finding::*;
use settings::{self as of, DriveScheme, Model};

#[doc(hidden)]
impl Scenario {
    /// The passive OLED.
    pub fn display(&self) -> &Display {
        &self.display
    }

    /// The chosen driving scheme.
    pub fn scheme(&self) -> DriveScheme {
        self.values.choice(&of::SCHEME)
    }

    /// How the real display differs from that one.
    pub fn faults(&self) -> Faults {
        let [current, capacitance, noise] = of::FAULTS.map(|setting| self.number(setting) / 100.0);
        Faults { current, capacitance, noise }
    }

    /// With several of the passive OLED's settings changed at once.
    ///
    /// # Errors
    /// If a value is refused, or the display that they give would stay dark.
    pub fn with_passive(&self, changes: &[(&Setting, &str)]) -> Result<Self, Error> {
        let mut next = self.clone();
        for &(setting, text) in changes {
            // The usual current follows the size, so one that is given stays even if it equals that.
            if setting.name == of::CURRENT.name {
                let given = Some(text.trim()).filter(|it| !it.is_empty());
                next.values.put(
                    setting,
                    given.map(|it| setting.parse(it, self.panel())).transpose().map_err(Error)?,
                );
                continue;
            }
            let value = setting.parse(text, self.panel()).map_err(Error)?;
            if setting.name == of::DISPLAY.name {
                for own in of::SET_BY_DISPLAY {
                    next.values.put(own, None);
                }
            }
            next.put(setting, value);
        }
        next.with_tables(self.display.measured().clone())
    }

    /// With as many of the changes as work. Those that do not are reported.
    pub(crate) fn with_each_passive(
        mut self,
        mut changes: Vec<(&Setting, &str)>,
        problems: &mut Vec<String>,
    ) -> Self {
        let mut refusal =
            |it: &(&Setting, &str)| it.0.parse(it.1, self.panel()).map_err(|it| problems.push(it));
        changes.retain(|change| refusal(change).is_ok());
        if let Ok(next) = self.with_passive(&changes) {
            return next;
        }
        for (setting, text) in changes {
            match self.with_passive(&[(setting, text)]) {
                Ok(next) => self = next,
                Err(cause) => problems.push(format!("{} cannot be {text}: {cause}", setting.name)),
            }
        }
        self
    }

    /// Whether a scheme goes by tables that were loaded.
    pub fn has_tables_for(&self, scheme: DriveScheme) -> bool {
        let Measured { curves, grid } = self.display.measured();
        scheme == DriveScheme::Sqc1d && curves.is_some()
            || scheme == DriveScheme::Sqc2d && grid.is_some()
    }

    /// With these measured tables for SQC.
    ///
    /// # Errors
    /// If the display would stay dark.
    pub fn with_tables(&self, measured: Measured) -> Result<Self, Error> {
        let display = Rc::new(Display::new(self.design(), measured).map_err(Error)?);
        let mut next = self.clone();
        next.display = display;
        Ok(next)
    }

    /// With the 1D or 2D tables in a file, in place of those of that kind.
    ///
    /// # Errors
    /// Names the line or the place in the table, and the cause.
    pub fn with_tables_file(&self, bytes: &[u8]) -> Result<Self, String> {
        self.with_tables(files::tables::read(bytes, self.display.measured())?).map_err(|it| it.0)
    }

    /// Only the passive OLED, how an image is fitted to it, and the `other` settings.
    pub fn passive_only(&self, other: &[&'static Setting]) -> Self {
        let mut next = Self::default();
        next.display = self.display.clone();
        for setting in of::of_picture().chain(other.iter().copied()) {
            next.values.put(setting, self.values.get(setting));
        }
        next
    }

    /// The default of a setting that follows the chosen display.
    pub(crate) fn passive_default(&self, setting: &Setting) -> Option<f64> {
        let index = of::SET_BY_DISPLAY.iter().position(|it| it.name == setting.name)?;
        let model = self.values.choice::<Model>(&of::DISPLAY).design();
        let own = [model.columns.into(), model.rows.into(), model.series_ohms, model.pixel_pf];
        Some(own.get(index).copied().unwrap_or_else(|| self.design().usual_current_ua()))
    }

    fn design(&self) -> Design {
        let count = |setting| u16::try_from(round_u32(self.number(setting))).unwrap_or(u16::MAX);
        Design {
            columns: count(&of::COLUMNS),
            rows: count(&of::ROWS),
            grey_bits: round_u8(self.number(&of::GREY_BITS)),
            frame_hz: self.number(&of::FRAME_RATE),
            current_ua: self.values.get(&of::CURRENT).map(|_| self.number(&of::CURRENT)),
            brightness_percent: self.number(&of::BRIGHTNESS),
            series_ohms: self.number(&of::SERIES_OHMS),
            pixel_pf: self.number(&of::PIXEL_PF),
            saturation_na: self.number(&of::SATURATION),
            emission: self.number(&of::EMISSION),
            thermal_mv: self.number(&of::THERMAL),
            threshold_v: self.number(&of::THRESHOLD),
            supply_v: self.number(&of::SUPPLY),
            anode_ohms: self.number(&of::ANODE_OHMS),
            cathode_ohms: self.number(&of::CATHODE_OHMS),
        }
    }
}
