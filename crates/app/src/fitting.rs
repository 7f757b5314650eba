//! The files of readings that were dropped, and whether their fit is to become the panel.

use std::rc::Rc;
use std::sync::Arc;

use subpixel_formats::readings::Reading;
use subpixel_rgbw::panel::Panel;

#[derive(Clone, Default)]
pub struct Fitting {
    /// Each with its name.
    pub files: Vec<(String, Rc<[Reading]>)>,
    /// How many of them came before the last drop.
    pub(crate) earlier: usize,
    /// Whether someone has changed the readings since the last fit was used.
    pub(crate) is_due: bool,
    /// That fit's panel, which a later one replaces without a word.
    pub(crate) used: Option<Arc<Panel>>,
}

/// Whether some have power, and whether some have light.
pub(crate) fn kinds(readings: &[Reading]) -> [bool; 2] {
    [readings.iter().any(|it| it.power.is_some()), readings.iter().any(|it| it.light[1].is_some())]
}

impl Fitting {
    /// Files that come together are of one display. A later one replaces those of its kind.
    pub(crate) fn add(&mut self, name: &str, readings: Vec<Reading>) {
        let [power, light] = kinds(&readings);
        let mut later = self.files.split_off(self.earlier.min(self.files.len()));
        self.files.retain(|(_, own)| {
            let [has_power, has_light] = kinds(own);
            !(power && has_power || light && has_light)
        });
        later.push((name.into(), readings.into()));
        (self.earlier, self.is_due) = (self.files.len(), true);
        self.files.append(&mut later);
    }

    pub(crate) fn remove(&mut self, place: usize) {
        if place < self.files.len() {
            self.files.remove(place);
            self.is_due = true;
        }
    }
}
