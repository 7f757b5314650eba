//! What the Learn tab shows, and the controls of its figures.

use subpixel_color::figures::Lights;
use subpixel_color::figures::big_pixel::{BigPixel, Drive};
use subpixel_color::figures::drawn::{Drawn, POINTS, STARTS};
use subpixel_color::figures::filters::{Filter, FilterPair};
use subpixel_color::lamps::LampPair;
use subpixel_color::quantize::round_u8;
use subpixel_scenario::Fields;
use subpixel_settings::{Named, Switch, choices};

use super::story_view::{Article, StoryView};
use super::vision_view;
use crate::core::link_values::{list, numbers, take, take_choice};

/// The highest drive of an LED, in percent of its share of white.
pub const MAX_MIX: f64 = 100.0;

choices! {
    /// The pages of the Learn tab. `Spectra` is the page of figures, on the two lamps.
    LearnPage {
        Lessons = "lessons", "Lessons";
        Figures = "figures", "Figures";
        Spectra = "spectra", "Figures";
        Experiment = "experiment", "Class experiment";
        Write = "write", "Write a lesson";
        Results = "results", "Results";
        Notes = "notes", "Teacher's notes";
        Worksheet = "worksheet", "Worksheet";
        Glossary = "glossary", "Glossary";
        Credits = "credits", "Credits";
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Learn {
    pub page: LearnPage,
    pub lights: Lights,
    /// Whether the drawn spectrum has another of the same colour beside it.
    pub metamer: Switch,
    /// Whether the colour-matching curves are drawn before a student has traced them.
    pub curves: Switch,
    pub story: StoryView,
    pub article: Article,
}

impl Learn {
    const KEYS: [&str; 9] =
        ["learn", "mix", "surface", "drive", "match", "spectrum", "metamer", "filters", "pair"];

    pub(super) fn take_from(fields: &mut Fields) -> Self {
        let Lights { lamps, pixel, drawn, filters, .. } = Lights::default();
        let mix =
            take(fields, "mix", "three percentages up to 100", |text| numbers(text, 0.0..=MAX_MIX));
        let drive =
            take(fields, "drive", "four percentages up to 100", |text| numbers(text, 0.0..=100.0));
        let spectrum =
            take(fields, "spectrum", "a name such as flat, or sixteen percentages", |text| {
                let named = STARTS.iter().find(|it| it.0.eq_ignore_ascii_case(text)).map(|it| it.2);
                named.or_else(|| Some(Drawn(numbers::<POINTS>(text, 0.0..=100.0)?.map(round_u8))))
            });
        let two = take(fields, "filters", "two colours such as yellow,cyan", |text| {
            let (first, second) = text.split_once(',')?;
            Some(FilterPair([Filter::from_id(first.trim())?, Filter::from_id(second.trim())?]))
        });
        let lights = Lights {
            lamps: LampPair {
                mix: mix.unwrap_or(lamps.mix),
                surface: take_choice(fields, "surface").unwrap_or_default(),
            },
            pixel: BigPixel {
                drive: drive.map_or(pixel.drive, Drive),
                target: take_choice(fields, "match").unwrap_or_default(),
            },
            drawn: spectrum.unwrap_or(drawn),
            filters: two.unwrap_or(filters),
            pair: take_choice(fields, "pair").unwrap_or_default(),
            ..vision_view::take_from(fields)
        };
        let metamer = take_choice(fields, "metamer").unwrap_or_default();
        let (page, story) =
            (take_choice(fields, "learn").unwrap_or_default(), StoryView::take_from(fields));
        let curves = take_choice(fields, "curves").unwrap_or_default();
        Self { page, lights, metamer, curves, story, article: Article::default() }
    }

    pub(super) fn pairs(&self) -> impl Iterator<Item = (&'static str, String)> + use<> {
        let Lights { lamps, pixel, drawn, filters, pair, .. } = self.lights;
        let start = STARTS.iter().find(|it| it.2 == drawn);
        Self::KEYS
            .into_iter()
            .zip([
                self.page.choice().id.into(),
                list(&lamps.mix),
                lamps.surface.choice().id.into(),
                list(&pixel.drive.0),
                pixel.target.choice().id.into(),
                start.map_or_else(|| list(&drawn.0.map(f64::from)), |it| it.0.into()),
                self.metamer.choice().id.into(),
                filters.0.map(|it| it.choice().id).join(","),
                pair.choice().id.into(),
            ])
            .chain(vision_view::pairs(&self.lights))
            .chain([("curves", self.curves.choice().id.into())])
            .chain(self.story.pairs())
    }
}
