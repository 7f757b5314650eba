//! The readings that were typed or dropped, and whether their fit is to become the panel.

use std::rc::Rc;
use std::sync::Arc;

use subpixel_formats::readings::Reading;
use subpixel_formats::work::Readings;
use subpixel_rgbw::panel::{Panel, Scale};
use subpixel_scenario::Fields;
use subpixel_settings::choices;

use super::view::{FitView, Guide};

choices! {
    /// The two ways to a panel.
    PanelPart {
        Numbers = "numbers", "Its numbers";
        Readings = "readings", "From readings";
    }
}

choices! {
    /// What the panel's powers are shown and typed in.
    PowerUnit {
        Milliwatts = "mw", "mW";
        Watts = "w", "W";
    }
}

#[derive(Clone, Default)]
pub struct Fit {
    pub view: FitView,
    /// Without one, the tab opens on the readings, and the screen over another tab on the numbers.
    pub part: Option<PanelPart>,
    /// Without one, it follows the size of the panel.
    pub unit: Option<PowerUnit>,
    pub dropped: Dropped,
    /// The key and value of an x or y that was refused on its own.
    pub half_colour: Option<(String, f64)>,
    /// How many of the files came before the last drop.
    pub(super) earlier: usize,
    /// Whether someone has changed the readings since the last fit was used.
    pub(super) is_due: bool,
    /// That fit's panel, of which a later fit of the same readings is a new version.
    pub(super) used: Option<Arc<Panel>>,
    /// The dropped readings as they were last written for a reload, which is slow.
    pub(super) written: Option<(Dropped, Rc<str>)>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Dropped {
    /// Each with its name.
    pub files: Vec<(String, Rc<[Reading]>)>,
    /// What the user has said of those of power. It goes with them.
    pub scale: Scale,
}

/// Whether some have power, whether some have light, and whether some are white windows.
pub(super) fn kinds(readings: &[Reading]) -> [bool; 3] {
    [
        readings.iter().any(|it| it.power.is_some()),
        readings.iter().any(|it| it.light[1].is_some() && it.as_window().is_none()),
        readings.iter().any(|it| it.as_window().is_some()),
    ]
}

impl Dropped {
    pub fn has_power(&self) -> bool {
        self.files.iter().any(|it| kinds(&it.1)[0])
    }

    /// With the keys of a link that are `typed`.
    pub(super) fn write(&self, typed: String) -> Rc<str> {
        let files = self.files.iter().map(|it| (it.0.clone(), it.1.to_vec())).collect();
        Readings { typed, files, scale: self.scale }.write().into()
    }

    /// Gives them with the typed ones; `None` if they are damaged.
    pub(super) fn read(text: &str) -> Option<(Self, FitView)> {
        let Readings { typed, files, scale } = Readings::read(text).ok()?;
        let files = files.into_iter().map(|it| (it.0, it.1.into())).collect();
        Some((Self { files, scale }, FitView::take_from(&mut Fields::read(&typed))))
    }

    fn forget_unused_scale(&mut self) {
        if !self.has_power() {
            self.scale = Scale::default();
        }
    }
}

impl Fit {
    /// Files that come together are of one display. A later one replaces those of its kind.
    pub(crate) fn add(&mut self, name: &str, readings: Vec<Reading>) {
        let (new @ [power, ..], dropped) = (kinds(&readings), &mut self.dropped);
        // Typed readings stay in the link, and count again once their guide is opened.
        if power {
            self.used.take_if(|_| self.view.guide() != Guide::Off);
            self.view.open(Guide::Off);
            (self.view.rest_from, self.view.load_limit) = Default::default();
        }
        let count = dropped.files.len();
        let mut later = dropped.files.split_off(self.earlier.min(dropped.files.len()));
        dropped.files.retain(|(_, own)| !kinds(own).into_iter().zip(new).any(|it| it.0 && it.1));
        dropped.forget_unused_scale();
        // The panel of the readings that are replaced stays as it is.
        self.used.take_if(|_| dropped.files.len() + later.len() < count || count == 0 && power);
        self.part = Some(PanelPart::Readings);
        later.push((name.into(), readings.into()));
        (self.earlier, self.is_due) = (dropped.files.len(), true);
        dropped.files.append(&mut later);
    }

    pub(super) fn remove(&mut self, place: usize) {
        if place < self.dropped.files.len() {
            self.dropped.files.remove(place);
            self.dropped.forget_unused_scale();
            self.is_due = true;
        }
    }
}
