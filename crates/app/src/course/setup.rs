//! Sets the page up for a step, and tells what still differs from that.

use std::rc::Rc;

use subpixel_course::Place;
use subpixel_formats::lesson::Step;
use subpixel_jobs::{Measure, Request};
use subpixel_scenario::settings::passive::DISPLAY;
use subpixel_scenario::settings::versus::OF_SOURCE;
use subpixel_scenario::{Fields, LinkedQuestion, Scenario, settings};
use subpixel_settings::{Named, Setting};

use super::controls::Control;
use crate::learning::Setup;
use crate::notice::{Notice, Topic};
use crate::source::Source;
use crate::state::State;
use crate::view::{Overlay, Presentation, Tab, View, take_choice};

/// The whole link of a step, with `more` on top. A later key wins, so the sample is a default.
pub(super) fn link(step: &Step, more: &str) -> String {
    format!("v=1&sample=astronaut&{}&{more}", step.setup)
}

fn read(link: &str) -> (Setup, Fields) {
    let mut fields = Fields::read(link);
    let (scenario, view) = (Scenario::take_from(&mut fields), View::take_from(&mut fields));
    let image = take_choice(&mut fields, "sample").map(Source::Sample);
    (Setup { scenario, view, image }, fields)
}

/// Refuses a step that the page could not set up. The error is a clause.
pub(super) fn check(step: &Step) -> Result<(), String> {
    Control::parse("control", &step.control)
        .map_err(|_| format!("there is no control called “{}”", step.control))?;
    let (_, mut fields) = read(&link(step, step.question.as_ref().map_or("", |it| &it.then)));
    LinkedQuestion::take_from(&mut fields);
    fields.problems().into_iter().next().map_or(Ok(()), Err)
}

impl State {
    /// With `more` on top of its set-up.
    pub(super) fn set_up(&mut self, place: Place, more: &str) {
        self.learning.place = Some(place);
        let Some(step) = self.step().map(|it| it.1.clone()) else { return };
        let presentation = self.view.presentation;
        self.editing_panel = false;
        self.notices.retain(|it| ![Topic::Images, Topic::Colour].contains(&it.topic));
        self.follow_fields(Fields::read(&link(&step, more)), None);
        self.view.presentation = presentation;
        self.view.figure = self.view.likeliest_figure();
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
        if let Some(source) = self.learning.course.images.get(&image.file).cloned() {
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
        let view = View {
            figure: self.view.likeliest_figure(),
            presentation: Presentation::default(),
            settings: View::default().settings,
            ..self.view.clone()
        };
        let is_own = self.images.chosen().is_some_and(|it| it.own().is_some());
        let has_own_screen = self.asks_of_own_images();
        let is_kept = |pair: &&str| match pair.split('=').next() {
            Some("v") => false,
            Some("crop") => !is_own,
            Some("screens") => !has_own_screen,
            _ => *pair != "sample=astronaut",
        };
        self.link_with(&view).split('&').filter(is_kept).collect::<Vec<_>>().join("&")
    }

    /// Keeps the page before and after the task of the step on show, since reading a link is slow.
    pub(super) fn note_task(&mut self) {
        let Some((_, step)) = self.step() else { return };
        let after = link(step, step.question.as_ref().map_or("", |it| &it.then));
        if self.learning.course.task.as_ref().is_none_or(|it| it.0 != after) {
            let both = Rc::new([read(&link(step, "")).0, read(&after).0]);
            self.course_mut().task = Some((after, both));
        }
    }

    /// What differs from the step's set-up (0) or from its finished task (1), each as a clause.
    /// Of the view, only what the task changes counts, and a layer more does no harm.
    pub(super) fn differences(&self, which: usize) -> Vec<String> {
        let Some(((_, step), (_, both))) = self.step().zip(self.learning.course.task.as_ref())
        else {
            return Vec::new();
        };
        let Setup { scenario, view, image } = &both[which];
        let differs = |name: &str, now: &str, wanted: &str| {
            (now != wanted).then(|| format!("{name} is {now}, and should be {wanted}"))
        };
        let of_setting = |setting: &'static Setting| {
            let [now, wanted] =
                [&self.scenario, scenario].map(|it| setting.in_words(it.value(setting)));
            // A size that was typed is as good as its preset.
            let is_met = *setting == DISPLAY && self.scenario.display() == scenario.display();
            let counts = scenario.applies(setting)
                || view.tab == Tab::Versus && OF_SOURCE.contains(&setting);
            differs(setting.title(), &now, &wanted).filter(|_| counts && !is_met)
        };
        let of_view = |key: &str| {
            let [now, wanted] = [self.view.value_of(key)?, view.value_of(key)?]
                .map(|it| if it.is_empty() { "not set".into() } else { it.replace(',', ", ") });
            let is_enough = key == "layers"
                && view.layers.is_subset(&self.view.layers)
                && view.has(Overlay::MacAdam) == self.view.has(Overlay::MacAdam);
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

    /// A quantity on the page as it is, once the chosen image has opened.
    pub(super) fn measuring(&self, quantity: &str) -> Option<Request> {
        let is_open = self.images.opening().is_none() && self.images.shown().is_some();
        (is_open && !quantity.is_empty())
            .then(|| self.request(Measure(self.view.quantity(quantity))))
    }
}
