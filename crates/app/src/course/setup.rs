//! Sets the page up for a step, and tells what still differs from that.

use std::rc::Rc;

use subpixel_course::Place;
use subpixel_formats::Sample;
use subpixel_formats::lesson::Step;
use subpixel_jobs::{Measure, Quantity, Request};
use subpixel_scenario::settings::passive::DISPLAY;
use subpixel_scenario::settings::versus::OF_SOURCE;
use subpixel_scenario::{Fields, LinkedQuestion, Scenario, settings};
use subpixel_settings::{Named, Setting, Switch};

use super::controls::Control;
use super::error::CourseError;
use super::hunts::hunt;
use crate::core::link_values::{Pairs, take_choice};
use crate::core::{Notice, Presentation, Source, Topic};
use crate::places::Tab;
use crate::state::{Setup, State};
use crate::tabs::rgbw::Overlay;

/// The whole link of a step, with `more` on top. A later key wins, so the sample is a default.
pub(super) fn link(step: &Step, more: &str) -> String {
    format!("v=1&sample=astronaut&{}&{more}", step.setup)
}

fn value_of<'a>(pairs: &'a Pairs, key: &str) -> Option<&'a str> {
    pairs.iter().find(|it| it.0 == key).map(|it| &*it.1)
}

/// Whether the layers that are shown `now` are all that are `wanted`. One more does no harm, but for the ellipses.
fn has_layers(now: &str, wanted: &str) -> bool {
    let has = |all: &str, layer: &str| all.split(',').any(|it| it == layer);
    let ellipses = Overlay::MacAdam.choice().id;
    wanted.split(',').all(|it| it.is_empty() || has(now, it))
        && has(now, ellipses) == has(wanted, ellipses)
}

impl State {
    fn read_setup(&self, link: &str) -> (Setup, Fields) {
        let (mut fields, mut page) = (Fields::read(link), self.blank());
        let scenario = Scenario::take_from(&mut fields);
        page.take_views(&mut fields, &|_| true);
        let image = take_choice(&mut fields, "sample").map(Source::Sample);
        (Setup { scenario, tab: page.view.tab, view: page.view_pairs(), image }, fields)
    }

    /// Refuses the step of this number if the page could not set it up.
    pub(super) fn check_step(&self, number: usize, step: &Step) -> Result<(), CourseError> {
        Control::parse("control", &step.control)
            .map_err(|_| CourseError::NoControl(number, step.control.clone()))?;
        let (_, mut fields) =
            self.read_setup(&link(step, step.question.as_ref().map_or("", |it| &it.then)));
        LinkedQuestion::take_from(&mut fields);
        fields
            .problems()
            .into_iter()
            .next()
            .map_or(Ok(()), |it| Err(CourseError::SetUp(number, it)))
    }

    /// Opens a link in the present theme and size, perhaps on the image that is on show.
    pub(super) fn open_setup(&mut self, link: &str, keeps_image: bool) {
        let presentation = self.view.presentation;
        let is_kept = |it: &&Source| keeps_image && **it != Source::Sample(Sample::Hdr);
        let image = self.images.chosen().filter(is_kept).cloned();
        let crop =
            image.as_ref().and_then(|it| self.images.crop(it)).map(|it| format!("&crop={it}"));
        let mut fields = Fields::read(&format!("{link}{}", crop.unwrap_or_default()));
        self.follow(Scenario::take_from(&mut fields), fields, image, true);
        self.view.presentation = presentation;
    }

    /// With `more` on top of its set-up. The story is told on the visitor's picture.
    pub(super) fn set_up(&mut self, place: Place, more: &str) {
        self.course.has_refused_answer = false;
        let is_story = self.place.insert(place).is_story();
        let Some(step) = self.step().map(|it| it.1.clone()) else { return };
        self.notices.retain(|it| ![Topic::Images, Topic::Colour].contains(&it.topic));
        self.open_setup(&link(&step, more), is_story);
        self.view.figure = self.likeliest_figure();
        self.show_image_of(&step);
        if self.view.tab == Tab::Compare {
            let own = self.images.chosen().cloned();
            for source in self.images.files() {
                let entry = self.set.entry_of(&source).0;
                self.set.place(&source, (Some(&source) == own.as_ref()).then_some(&entry));
            }
        }
    }

    /// The teacher's own, if it has one.
    pub(super) fn show_image_of(&mut self, step: &Step) {
        let Some(image) = &step.image else { return };
        self.clear(Topic::Images);
        if let Some(source) = self.course.copying.get(&step.id).cloned() {
            self.choose(source, true);
        } else if let Some(source) = self.lesson_image(&image.file).cloned() {
            self.images.set_crop(&source, None);
            self.choose(source, true);
        } else {
            let text = format!(
                "This step's image, “{}”, is not in this browser, so you see a sample. Drop the lesson's file again.",
                image.name
            );
            self.notify(Notice::error(Topic::Images, text));
        }
    }

    /// The page as a step's set-up. One's own image is copied as it is cropped, and is then the only one.
    pub(super) fn as_setup(&self) -> String {
        let link = self.link_with(|page| {
            let view = &mut page.core.view;
            (view.figure, view.presentation) = (self.likeliest_figure(), Presentation::default());
            (view.settings, view.editor) = (Switch::Off, None);
        });
        let is_own = self.images.chosen().is_some_and(|it| it.own().is_some());
        let has_own_screen = self.what_if().question().images().any(|it| it.1.own().is_some());
        let is_kept = |pair: &&str| match pair.split('=').next() {
            Some("v") => false,
            Some("crop") => !is_own,
            Some("screens") => !has_own_screen,
            _ => *pair != "sample=astronaut",
        };
        link.split('&').filter(is_kept).collect::<Vec<_>>().join("&")
    }

    /// Keeps the page before and after the task of the step on show, since reading a link is slow.
    pub(super) fn note_task(&mut self) {
        let Some((_, step)) = self.step() else { return };
        let after = link(step, step.question.as_ref().map_or("", |it| &it.then));
        if self.course.task.as_ref().is_none_or(|it| it.0 != after) {
            let both = [self.read_setup(&link(step, "")).0, self.read_setup(&after).0];
            self.course.task = Some(Rc::new((after, both)));
        }
    }

    /// What differs from the step's set-up (0) or from its finished task (1), each as a clause.
    /// Of the view, only what the task changes counts.
    pub(super) fn differences(&self, which: usize) -> Vec<String> {
        let Some(((_, step), (_, both))) = self.step().zip(self.course.task.as_deref()) else {
            return Vec::new();
        };
        let Setup { scenario, tab, view, image } = &both[which];
        let differs = |name: &str, now: &str, wanted: &str| {
            (now != wanted).then(|| format!("{name} is {now}, and should be {wanted}"))
        };
        let of_setting = |setting: &'static Setting| {
            let [now, wanted] =
                [&self.scenario, scenario].map(|it| setting.in_words(it.value(setting)));
            // A size that was typed is as good as its preset.
            let is_met = *setting == DISPLAY && self.scenario.display() == scenario.display();
            let counts =
                scenario.applies(setting) || *tab == Tab::Versus && OF_SOURCE.contains(&setting);
            differs(setting.title(), &now, &wanted).filter(|_| counts && !is_met)
        };
        let shown = self.view_pairs();
        let of_view = |key: &str| {
            let both = [value_of(&shown, key)?, value_of(view, key)?];
            if let Some((is_found, hint)) =
                hunt(&self.tabs.learn.lights, key, both[1]).filter(|_| which == 1)
            {
                return (!is_found).then(|| hint.into());
            }
            let is_enough = key == "layers" && has_layers(both[0], both[1]);
            let [now, wanted] =
                both.map(|it| if it.is_empty() { "not set".into() } else { it.replace(',', ", ") });
            differs(Control::from_id(key).map_or(key, |it| it.choice().label), &now, &wanted)
                .filter(|_| !is_enough)
        };
        let then = step.question.iter().flat_map(|it| it.then.split('&'));
        let mut found: Vec<String> = settings::all().filter_map(of_setting).collect();
        found.extend(then.filter_map(|pair| of_view(pair.split('=').next()?)));
        if let Some((now, wanted)) =
            self.images.chosen().zip(image.as_ref()).filter(|_| step.image.is_none())
        {
            found.extend(differs("The image", &now.name(), &wanted.name()));
        }
        found
    }

    /// A quantity by its name, on what the tabs have chosen.
    pub fn quantity(&self, name: &str) -> Quantity {
        Quantity {
            name: name.into(),
            colour: self.view.colour,
            plane: self.tabs.rgbw.plot.plane,
            lights: self.tabs.learn.lights,
            text: self.tabs.versus.text.clone(),
            oled_pixel: self.tabs.passive.pixel,
        }
    }

    /// A quantity on the page as it is, once the chosen image has opened.
    pub(super) fn measuring(&self, quantity: &str) -> Option<Request> {
        let is_open = self.images.opening().is_none() && self.images.shown().is_some();
        (is_open && !quantity.is_empty()).then(|| self.request(Measure(self.quantity(quantity))))
    }
}
