//! The files of readings that were dropped, and whether their fit is to become the panel.

use std::rc::Rc;
use std::sync::Arc;

use subpixel_formats::readings::Reading;
use subpixel_rgbw::panel::{Panel, Scale};

#[derive(Clone, Default)]
pub struct Fitting {
    pub dropped: Dropped,
    /// How many of the files came before the last drop.
    pub(crate) earlier: usize,
    /// Whether someone has changed the readings since the last fit was used.
    pub(crate) is_due: bool,
    /// That fit's panel, which a later one replaces without a word.
    pub(crate) used: Option<Arc<Panel>>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Dropped {
    /// Each with its name.
    pub files: Vec<(String, Rc<[Reading]>)>,
    /// What the user has said of those of power. It goes with them.
    pub scale: Scale,
}

/// Whether some have power, and whether some have light.
pub(crate) fn kinds(readings: &[Reading]) -> [bool; 2] {
    [readings.iter().any(|it| it.power.is_some()), readings.iter().any(|it| it.light[1].is_some())]
}

impl Dropped {
    pub fn has_power(&self) -> bool {
        self.files.iter().any(|it| kinds(&it.1)[0])
    }

    fn forget_unused_scale(&mut self) {
        if !self.has_power() {
            self.scale = Scale::default();
        }
    }
}

impl Fitting {
    /// Files that come together are of one display. A later one replaces those of its kind.
    pub(crate) fn add(&mut self, name: &str, readings: Vec<Reading>) {
        let ([power, light], dropped) = (kinds(&readings), &mut self.dropped);
        let mut later = dropped.files.split_off(self.earlier.min(dropped.files.len()));
        dropped.files.retain(|(_, own)| {
            let [has_power, has_light] = kinds(own);
            !(power && has_power || light && has_light)
        });
        dropped.forget_unused_scale();
        later.push((name.into(), readings.into()));
        (self.earlier, self.is_due) = (dropped.files.len(), true);
        dropped.files.append(&mut later);
    }

    pub(crate) fn remove(&mut self, place: usize) {
        if place < self.dropped.files.len() {
            self.dropped.files.remove(place);
            self.dropped.forget_unused_scale();
            self.is_due = true;
        }
    }
}
