//! What each of the story's figures asks of the engine, in the article and on its own.

use subpixel_color::Codes;
use subpixel_course::Place;
use subpixel_jobs::{
    AnyJob, ConvertColours, Job, PlaceColours, Request, ShowBoxes, ShowBright, ShowDots,
    ShowElsewhere, ShowMethods, SimulateDeficiency, SplitGrey, Swatch, TintWhite,
};
use subpixel_report::figures::cil::corners;
use subpixel_rgbw::converters::canon::CANON;
use subpixel_rgbw::converters::ce_rrc::{CE_RRC, LEVELS, WEIGHTS, Weights};
use subpixel_rgbw::converters::kodak::KODAK;
use subpixel_rgbw::driver::{BITS, MANAGE};
use subpixel_rgbw::panel::PRESETS;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::versus::BEYOND;
use subpixel_scenario::settings::{CONVERTER, PANEL};
use subpixel_settings::{Named, Switch};
use subpixel_versus::drive::Beyond;

use super::story_view::StoryView;
use super::view::Learn;
use crate::core::View;
use crate::places::{Embed, Tab};
use crate::tabs::descriptor::TabRef;
use crate::tabs::wall::first_wall;

/// Where a box's shifts are shown, this one's is chosen at first: a skin colour.
const FIRST_COLOUR: Codes = Codes([224, 172, 140]);

/// Outside this tab, the figures are the article's.
fn is_article(view: &View) -> bool {
    view.tab != Tab::Learn
}

pub(super) fn shows_image(figure: Embed) -> bool {
    [Embed::Gamuts, Embed::Deficiency].contains(&figure)
        || figure.is_of_story()
            && ![Embed::FourDots, Embed::Layers, Embed::Losses, Embed::Fields].contains(&figure)
}

impl Learn {
    /// The controls of the figures that are on show.
    pub fn story_view_mut(&mut self, view: &View) -> &mut StoryView {
        if is_article(view) { &mut self.article.view } else { &mut self.story }
    }

    pub fn choose_box(&mut self, view: &mut View, colour: Codes) {
        *if is_article(view) { &mut self.article.colour } else { &mut view.colour } = Some(colour);
    }

    /// Whether a figure's chapter of the article is in view or close to it.
    pub fn is_near(&self, figure: Embed) -> bool {
        self.article.near >> figure as u8 & 1 == 1
    }
}

impl<'a> TabRef<'a, Learn> {
    pub fn story_view(&self) -> StoryView {
        if is_article(&self.core.view) { self.own.article.view } else { self.own.story }
    }

    pub fn beyond(&self) -> Beyond {
        if is_article(&self.core.view) {
            self.own.article.beyond
        } else {
            self.core.scenario.get(&BEYOND)
        }
    }

    /// What a figure is modelled on. Only the cube follows the page's settings, and not in the article.
    pub fn story_scenario(&self, figure: Embed) -> Scenario {
        let tuned = WEIGHTS.to(Weights::Tuned);
        let changes = match figure {
            Embed::Dots => vec![PANEL.to("woled-tv"), CONVERTER.to(&KODAK), MANAGE.to(Switch::On)],
            Embed::Whites => vec![PANEL.to("ideal"), CONVERTER.to(&CANON)],
            Embed::Methods => vec![tuned],
            Embed::Cil if is_article(&self.core.view) => {
                vec![tuned, LEVELS.to(self.own.article.levels)]
            }
            Embed::Cil => {
                let own = &self.core.scenario;
                let panel = (!own.panel().has_white()).then(|| PANEL.to(PRESETS[0].id));
                return own.with(panel.as_slice()).with(&[CONVERTER.to(&CE_RRC)]).rgbw_only();
            }
            Embed::Bright => vec![BEYOND.to(self.beyond())],
            Embed::Elsewhere => first_wall().into(),
            _ => Vec::new(),
        };
        Scenario::default().with(&changes)
    }

    pub(super) fn story_jobs(&self) -> Vec<Request> {
        let core = self.core;
        let is_shown = |figure: Embed| {
            if is_article(&core.view) {
                self.own.is_near(figure)
            } else {
                core.likeliest_figure() == figure || core.alone() == figure
            }
        };
        let job = |figure: Embed| {
            let view = self.story_view();
            Some(match figure {
                Embed::Dots => ShowDots(view.zoom, core.telling_pixel()?).into(),
                Embed::Gamuts => PlaceColours.into(),
                Embed::Deficiency => SimulateDeficiency(self.own.lights.deficiency).into(),
                Embed::Grey => SplitGrey.into(),
                Embed::Whites => TintWhite(view.tint / 1000.0).into(),
                Embed::Methods => ShowMethods.into(),
                Embed::Cil => ShowBoxes(self.box_colour()).into(),
                Embed::Bright => ShowBright.into(),
                Embed::Elsewhere => ShowElsewhere.into(),
                _ => return None::<AnyJob>,
            })
        };
        let shown = Embed::ALL.iter().copied().filter(|&it| is_shown(it));
        let shifts = self.shift_jobs().filter(|_| is_shown(Embed::Cil)).into_iter().flatten();
        shown
            .filter_map(|it| job(it).map(|job| core.request_under(self.story_scenario(it), job)))
            .chain(shifts.map(|(scenario, job)| core.request_under(scenario, job)))
            .collect()
    }

    /// A figure's output and whether it belongs to the inputs. Until it does, an earlier one holds its place.
    pub fn story_answer<J: Job + 'static>(&self) -> Option<(&'a J::Output, bool)> {
        let answers = &self.core.answers;
        let fresh = answers.current::<J>().map(|it| (it, true));
        fresh.or_else(|| Some((answers.latest::<J>()?.1, false)))
    }

    /// The story leaves them to the lesson on CIL resolution.
    fn shows_shifts(&self) -> bool {
        !is_article(&self.core.view) && !self.core.place.as_ref().is_some_and(Place::is_story)
    }

    fn box_colour(&self) -> Option<Codes> {
        let chosen = if is_article(&self.core.view) {
            self.own.article.colour
        } else {
            self.core.view.colour
        };
        chosen.or(self.shows_shifts().then_some(FIRST_COLOUR))
    }

    /// With the group's weight, and with all of the grey part on W. Tuning comes before rounding.
    fn shift_jobs(&self) -> Option<[(Scenario, ConvertColours); 2]> {
        let colour = self.box_colour().filter(|_| self.shows_shifts())?;
        let own = self.story_scenario(Embed::Cil).with(&[BITS.to(12.0)]);
        let job = ConvertColours(corners(own.shape()?, colour));
        Some([(own.clone(), job.clone()), (own.with(&[CONVERTER.to(&CANON)]), job)])
    }

    /// The chosen box's extreme colours under those two, if they are shown. They are empty until they have come.
    pub fn box_shifts(&self) -> Option<[&'a [Swatch]; 2]> {
        let answer =
            |(scenario, job)| self.core.answer_under(scenario, job).map_or(&[][..], Vec::as_slice);
        Some(self.shift_jobs()?.map(answer))
    }
}
