//! What the page shows, whichever tab is open. All of it travels in the link.

use std::ops::RangeInclusive;

use subpixel_color::Codes;
use subpixel_jobs::{Bounds, Plane, Selection};
use subpixel_scenario::{Fields, Slot};
use subpixel_settings::{Named, Switch};

use super::link_values::{Pairs, hex, id, list, numbers, pixel, take, take_choice};
use super::presentation::Presentation;
use crate::places::{Embed, Tab};

/// In CSS pixels for each image pixel.
pub const MAX_ZOOM: f64 = 96.0;

const PIXELS: RangeInclusive<f64> = 0.0..=65_535.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct View {
    pub tab: Tab,
    /// The view of that tab which a lesson, a presentation or the page of figures shows.
    pub figure: Embed,
    /// Whether the tab shows all its views, figures and settings, in place of its overview.
    pub closer: Switch,
    /// Whether the settings stand beside the overview.
    pub settings: Switch,
    /// The panel whose screen is open over the tab.
    pub editor: Option<Slot>,
    pub framing: Framing,
    /// Explained in place of the chosen pixel.
    pub colour: Option<Codes>,
    pub presentation: Presentation,
}

/// The part of a view that points into one image, and means nothing on another.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Framing {
    /// CSS pixels for each image pixel; `None` fits the image.
    pub zoom: Option<f64>,
    /// The image point in the middle; `None` for the chosen pixel.
    pub at: Option<[f64; 2]>,
    pub pixel: Option<[u32; 2]>,
    pub select: Option<Selection>,
    /// The middle of the part of the image that stands in for typed text.
    pub text_at: Option<[u32; 2]>,
}

impl View {
    /// Its keys that mean something only to a closer look.
    pub(crate) const CLOSER_KEYS: [&str; 2] = ["colour", "select"];

    /// Goes to a tab's overview.
    pub fn open_tab(&mut self, tab: Tab) {
        (self.tab, self.closer, self.settings) = (tab, Switch::Off, Switch::Off);
        (self.figure, self.editor) = (Embed::Off, None);
    }

    /// Drops what pointed into another image.
    pub fn forget_image(&mut self) {
        self.framing = Framing::default();
    }

    /// A link that does not say so opens the closer look if it `names_closer`: any part of that.
    pub(crate) fn take_from(fields: &mut Fields, names_closer: bool) -> Self {
        let (presentation, tab) = (Presentation::take_from(fields), take_choice(fields, "tab"));
        let figure: Embed = take_choice(fields, "figure").unwrap_or_default();
        Self {
            tab: presentation.embed.tab().or(figure.tab()).or(tab).unwrap_or_default(),
            figure,
            closer: take_choice(fields, "closer").unwrap_or(Switch::ALL[usize::from(names_closer)]),
            settings: take_choice(fields, "settings").unwrap_or_default(),
            editor: take_choice(fields, "editor"),
            framing: Framing {
                zoom: take(fields, "zoom", &format!("a number from 0.001 to {MAX_ZOOM}"), |text| {
                    numbers(text, 0.001..=MAX_ZOOM).map(|[zoom]| zoom)
                }),
                at: take(fields, "at", "a point such as 200,100", |text| numbers(text, PIXELS)),
                pixel: fields.take_pixel("pixel", "200,100"),
                select: take(fields, "select", "image, uv or xy, then two corners", selection),
                text_at: fields.take_pixel("text-at", "200,100"),
            },
            colour: fields.take("colour", str::parse),
            presentation,
        }
    }

    /// All but `closer`, whose default follows from the other keys.
    pub(crate) fn pairs(&self) -> Pairs {
        let Framing { zoom, at, select, text_at, .. } = self.framing;
        let select = select.map(|selection| match selection {
            Selection::Region(bounds) => format!("image,{}", list(bounds.as_flattened())),
            Selection::Colours(plane, bounds) => {
                format!("{},{}", id(plane), list(bounds.as_flattened()))
            }
        });
        let mut pairs = vec![
            ("tab", id(self.tab)),
            ("figure", id(self.figure)),
            ("settings", id(self.settings)),
            ("editor", self.editor.map(id).unwrap_or_default()),
            ("zoom", list(zoom.as_slice())),
            ("at", list(at.as_slice().as_flattened())),
            ("pixel", pixel(self.framing.pixel)),
            ("select", select.unwrap_or_default()),
            ("text-at", pixel(text_at)),
            ("colour", self.colour.map(hex).unwrap_or_default()),
        ];
        pairs.extend(self.presentation.pairs());
        pairs
    }
}

fn selection(text: &str) -> Option<Selection> {
    let (space, corners) = text.split_once(',')?;
    let [left, top, right, bottom] = numbers(corners, -10.0..=*PIXELS.end())?;
    let bounds = bounds([left, top], [right, bottom]);
    match space {
        "image" => Some(Selection::Region(bounds)),
        _ => Some(Selection::Colours(Plane::from_id(space)?, bounds)),
    }
}

/// The rectangle with these opposite corners.
pub fn bounds(a: [f64; 2], b: [f64; 2]) -> Bounds {
    [[a[0].min(b[0]), a[1].min(b[1])], [a[0].max(b[0]), a[1].max(b[1])]]
}
