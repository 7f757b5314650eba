//! What the Passive OLED tab shows.

use subpixel_report::passive::power::BudgetFor;
use subpixel_scenario::Fields;
use subpixel_settings::{Named, choices, short};

use crate::core::link_values::{list, numbers, take, take_choice};

/// How many times a bitmap can be enlarged.
pub const MAX_OLED_ZOOM: f64 = 64.0;

choices! {
    /// The closer looks.
    Section {
        Curves = "curves", "Curves";
        Power = "power", "Where the power goes";
        Robustness = "robustness", "Robustness";
        Lifetime = "lifetime", "Lifetime";
        Colour = "colour", "In colour";
        Figures = "figures", "Figures and method";
    }
}

choices! {
    /// How many rows the oscilloscope shows.
    ScopeRows {
        Eight = "8", "8 rows";
        Two = "2", "2 rows";
        TwentyFour = "24", "24 rows";
        All = "all", "All";
    }
}

impl ScopeRows {
    pub fn count(self) -> u16 {
        self.choice().id.parse().unwrap_or(u16::MAX)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Passive {
    pub section: Section,
    /// The cursor's column and row.
    pub pixel: Option<[u32; 2]>,
    /// 1 shows a whole bitmap.
    pub zoom: f64,
    /// The point in a bitmap's middle, as shares of its width and height.
    pub at: [f64; 2],
    pub scope_rows: ScopeRows,
    pub budget: BudgetFor,
}

impl Default for Passive {
    fn default() -> Self {
        Self {
            section: Section::default(),
            pixel: None,
            zoom: 1.0,
            at: [0.5; 2],
            scope_rows: ScopeRows::default(),
            budget: BudgetFor::default(),
        }
    }
}

impl Passive {
    /// Zooms and pans, but never beyond the bitmap's edges.
    pub fn look_at(&mut self, at: [f64; 2], zoom: f64) {
        self.zoom = zoom.clamp(1.0, MAX_OLED_ZOOM);
        self.at = at.map(|share| share.clamp(0.5 / self.zoom, 1.0 - 0.5 / self.zoom));
    }

    pub(super) fn take_from(fields: &mut Fields) -> Self {
        let mut view = Self {
            section: take_choice(fields, "section").unwrap_or_default(),
            pixel: fields.take_pixel("oled-pixel", "48,20"),
            scope_rows: take_choice(fields, "scope-rows").unwrap_or_default(),
            budget: take_choice(fields, "budget").unwrap_or_default(),
            ..Self::default()
        };
        let zoom =
            take(fields, "oled-zoom", &format!("a number from 1 to {MAX_OLED_ZOOM}"), |text| {
                numbers(text, 1.0..=MAX_OLED_ZOOM)
            });
        let at =
            take(fields, "oled-at", "two shares such as 0.5,0.25", |text| numbers(text, 0.0..=1.0));
        view.look_at(at.unwrap_or(view.at), zoom.map_or(view.zoom, |[zoom]| zoom));
        view
    }

    pub(super) fn pairs(&self) -> [(&'static str, String); 6] {
        [
            ("section", self.section.choice().id.into()),
            ("oled-pixel", self.pixel.map(|it| list(&it.map(f64::from))).unwrap_or_default()),
            ("oled-zoom", short(self.zoom)),
            ("oled-at", list(&self.at)),
            ("scope-rows", self.scope_rows.choice().id.into()),
            ("budget", self.budget.choice().id.into()),
        ]
    }
}
