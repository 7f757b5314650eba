//! The passive OLED's part of a scenario.

use std::sync::Arc;
use subpixel_pmoled::DisplayError;

use subpixel_color::quantize::floor_u32;
use subpixel_formats::{Noted, TableError, tables};
use subpixel_pmoled::scan::Faults;
use subpixel_pmoled::tables::Measured;
use subpixel_pmoled::{Display, Scheme};
use subpixel_settings::{Change, Setting};

use crate::error::Error;
use crate::scenario::Scenario;
use crate::settings::passive as of;

#[doc(hidden)]
impl Scenario {
    /// The passive OLED.
    pub fn display(&self) -> &Display {
        &self.display
    }

    /// The display's pixel nearest to a `chosen` one. Without one it is two rows above a discharge on the astronaut.
    pub fn cursor(&self, chosen: Option<[u32; 2]>) -> [u16; 2] {
        const ON_ASTRONAUT: [f64; 2] = [0.401, 0.258];
        let size = self.display.size();
        [0, 1].map(|axis| {
            let first = floor_u32(ON_ASTRONAUT[axis] * f64::from(size[axis]));
            let place = chosen.map_or(first, |pixel| pixel[axis]);
            u16::try_from(place).unwrap_or(u16::MAX).min(size[axis] - 1)
        })
    }

    /// The chosen driving scheme.
    pub fn scheme(&self) -> Scheme {
        self.values.get(&of::SCHEME)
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
    pub fn with_passive(&self, changes: &[Change]) -> Result<Self, Error> {
        let mut next = self.clone();
        for &change @ Change { setting, value } in changes {
            self.check(change)?;
            if *setting == of::DISPLAY {
                for own in of::SET_BY_DISPLAY {
                    next.values.put(own, None);
                }
            }
            // The usual current follows the size, so one that is given stays even if it equals that.
            if *setting == of::CURRENT {
                next.values.put(setting, value);
            } else {
                next.put(change);
            }
        }
        next.with_display(self.display.measured().clone()).map_err(Error::Display)
    }

    /// Whether a scheme goes by tables that were loaded.
    pub fn has_tables_for(&self, scheme: Scheme) -> bool {
        let Measured { curves, grid } = self.display.measured();
        scheme == Scheme::Sqc1d && curves.is_some() || scheme == Scheme::Sqc2d && grid.is_some()
    }

    /// With these measured tables for SQC.
    ///
    /// # Errors
    /// If the display would stay dark.
    pub fn with_tables(&self, measured: Measured) -> Result<Self, DisplayError> {
        let mut next = self.with_display(measured)?;
        next.own.pack_tables(next.display.measured());
        Ok(next)
    }

    fn with_display(&self, measured: Measured) -> Result<Self, DisplayError> {
        let display = Arc::new(Display::new(self.design(), measured)?);
        let mut next = self.clone();
        next.display = display;
        Ok(next)
    }

    /// With the 1D or 2D tables in a file, in place of those of that kind.
    ///
    /// # Errors
    /// Names the line or the place in the table, and the cause.
    pub fn with_tables_file(&self, text: &str) -> Result<Noted<Self>, TableError> {
        let (measured, notes) = tables::read(text, self.display.measured())?;
        Ok((self.with_tables(measured)?, notes))
    }

    /// Only the passive OLED, how an image is fitted to it, and the `other` settings.
    pub fn passive_only(&self, other: &[&'static Setting]) -> Self {
        let mut next = Self { display: self.display.clone(), ..Self::default() };
        next.own.tables.clone_from(&self.own.tables);
        for setting in of::of_picture().chain(other.iter().copied()) {
            next.values.put(setting, self.values.given(setting));
        }
        next
    }
}
