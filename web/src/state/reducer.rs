//! How each action changes the state.

use std::rc::Rc;

use subpixel_app::view::take_choice;
use subpixel_jobs::{Answer, Lane, Request};
use subpixel_scenario::{ConverterChoice, Scenario};

use super::history::History;
use super::{Action, Answered, Notice, Offline, Source, State, Tab, Topic, View};

/// What the page opens on without a link: with tuned weights, the CIL control visibly matters.
const FIRST_LINK: &str = "v=1&weights=tuned";

impl State {
    /// Opens the page on a link. There is nothing to undo yet.
    pub fn start(&mut self, fragment: &str) {
        self.apply(Action::Follow(fragment.into()));
        self.history = History::default();
    }

    pub fn apply(&mut self, action: Action) {
        self.paused &= !action.asks_anew();
        let (before, dragged) = (action.is_edit().then(|| self.snapshot()), action.dragged());
        self.change(action);
        // Coming back must not switch the camera on.
        self.playing.take_if(|_| self.view.tab != Tab::Live);
        self.catch_up();
        if let Some(before) = before {
            self.record(before, dragged);
        }
        self.wanted = Rc::new(self.requests());
        if self.is_ready() {
            (self.settled, self.progress) = (Some(self.scenario.clone()), None);
        }
    }

    fn change(&mut self, action: Action) {
        match action {
            Action::Follow(fragment) => self.follow(&fragment),
            Action::Set(setting, text, _) => self.set_setting(setting, &text),
            Action::Change(changes) => {
                self.adopt((self.scenario.with(&changes), Vec::new()));
            }
            Action::Inspect(settings, source) => self.inspect(&settings, source),
            Action::Look(change, _) => {
                let mut view = self.view.clone();
                change(self, &mut view);
                self.view = view;
                self.notices.retain(|notice| notice.is_error && notice.topic != Topic::Colour);
            }
            Action::EditPanel(description, _) => {
                if let Err(cause) = self.edit_panel(*description) {
                    self.notify(Notice::error(Topic::Panel, format!("Not changed: {cause}.")));
                }
            }
            Action::EditNumber(key, value) => self.edit_number(key, value),
            Action::EditWeights(table) => {
                self.adopt((self.scenario.with_weights(table), Vec::new()));
            }
            Action::UseTables(measured) => {
                if let Ok(scenario) = self.scenario.with_tables(measured) {
                    self.adopt((scenario, Vec::new()));
                }
            }
            Action::ShowEditor(shown) => (self.editing_panel, self.half_colour) = (shown, None),
            Action::Choose(source) => self.pick(source),
            Action::AddImages(sources) => {
                self.chose_since_search = true;
                self.add_images(sources);
            }
            Action::FoundImages(sources) => self.add_found_images(sources),
            Action::ToggleMember(source) => self.set.toggle(source),
            Action::EditMember(source, entry) => {
                self.clear(Topic::Settings);
                self.set.edit(&source, |member| member.entry = entry);
            }
            Action::Pins(pins) => self.pins = pins,
            Action::Restore(saved) => self.restore(*saved),
            Action::Export(name, task) => {
                let image = self.images.shown().map_or(0, |shown| shown.id);
                self.export =
                    Some((name, Request { image, scenario: self.scenario.to_link(), task }));
            }
            Action::Crop(crop) => self.crop(crop),
            Action::Play(feed) => self.play(feed),
            Action::Unplay => self.playing = None,
            Action::Learn(action) => self.learn(action),
            Action::Offline(Offline::Ready) if self.offline != Offline::Unknown => {}
            Action::Offline(offline) => self.offline = offline,
            Action::Undo => self.undo(),
            Action::Redo => self.redo(),
            Action::Earlier(earlier) => self.earlier = earlier.into(),
            Action::Kept(count) => self.kept = count,
            Action::BringBack(index) => self.bring_back(index),
            Action::Forget => {
                self.earlier = Rc::default();
                let text = "Cleared. Images that are open stay until you leave the page.";
                self.notify(Notice::remark(Topic::Storage, text.into()));
            }
            Action::Reading => {
                self.files_being_read += 1;
                self.chose_since_search = false;
            }
            Action::Read(notice) => {
                self.files_being_read = self.files_being_read.saturating_sub(1);
                if let Some(notice) = notice {
                    self.notify(notice);
                }
            }
            Action::Load(table, name, bytes) => {
                self.files_being_read = self.files_being_read.saturating_sub(1);
                self.load_named(table, &name, bytes);
            }
            Action::StageSize(size) => self.measured().stage = Some(size),
            Action::PlotSize(side) => self.measured().plot = Some(side),
            Action::Hover(hovering) => self.hovering = hovering,
            Action::Notify(notice) => self.notify(notice),
            Action::Dismiss(index) if index < self.notices.len() => {
                drop(self.notices.remove(index));
                self.half_colour = None;
            }
            Action::DismissAll => self.notices.clear(),
            Action::Cancel => self.cancel(),
            Action::Progress(doing, share) => self.progress = Some((doing, share)),
            Action::Interim(request, answer) => {
                self.interim = Some(Rc::new(Answered { request, answer: Some(answer) }));
            }
            Action::Answered(Lane::Open, request, result) => self.opened(&request, result),
            Action::Answered(lane, request, result) => self.answered(lane, request, result),
            Action::Lost(cause, restarted) => self.lost(cause, restarted),
            Action::Resume | Action::Update | Action::Dismiss(_) | Action::Worker(_) => {}
        }
    }

    fn measured(&mut self) -> &mut super::Screen {
        self.screen.ratio = crate::browser::pixel_ratio();
        &mut self.screen
    }

    pub(super) fn clear(&mut self, topic: Topic) {
        self.notices.retain(|notice| notice.topic != topic);
    }

    pub(super) fn notify(&mut self, notice: Notice) {
        self.clear(notice.topic);
        self.notices.push(notice);
    }

    pub(super) fn follow(&mut self, fragment: &str) {
        let mut fields = self.take_place(if fragment.is_empty() { FIRST_LINK } else { fragment });
        self.adopt((Scenario::take_from(&mut fields), Vec::new()));
        self.view = View::take_from(&mut fields);
        self.set.follow(&mut fields);
        let sample = take_choice(&mut fields, "sample").map(Source::Sample);
        self.take_crops_from_set();
        let (source, crop) = (
            sample.clone().unwrap_or_else(|| self.images.implied()),
            fields.take("crop", str::parse),
        );
        // Without a sample, a crop was made on someone's own image, and there is no telling which.
        if source.own().is_none() {
            self.images.set_crop(&source, crop.filter(|_| sample.is_some()));
        }
        self.choose(source, true);
        let problems = fields.problems().join("; ");
        if !problems.is_empty() {
            let text =
                format!("Part of the link was not understood, so defaults are used: {problems}.");
            self.notify(Notice::error(Topic::Link, text));
        }
    }

    /// Takes a scenario, with the notes on what gave way in it.
    pub(super) fn adopt(&mut self, (scenario, moved): (Scenario, Vec<String>)) {
        (self.scenario, self.half_colour) = (scenario, None);
        self.notices.retain(|notice| {
            matches!(notice.topic, Topic::Images | Topic::Worker | Topic::Storage)
        });
        if !moved.is_empty() {
            self.notify(Notice::remark(Topic::Settings, moved.join(" ")));
        }
    }

    /// Shows a converter of the comparison on an image of its set.
    fn inspect(&mut self, settings: &ConverterChoice, source: Option<Source>) {
        let next = settings.applied_to(&self.scenario);
        let replaces =
            self.scenario.own_weights().is_some_and(|own| next.own_weights() != Some(own));
        let note =
            replaces.then(|| "This table replaced your own weights; Undo brings them back.".into());
        self.adopt((next, Vec::from_iter(note)));
        self.view.tab = Tab::Rgbw;
        let shown = self.images.chosen().filter(|chosen| self.set.has(chosen));
        let first = self.set.members.first().map(|member| &member.source);
        if let Some(source) = source.or(shown.or(first).cloned()) {
            self.choose(source, false);
        }
    }

    fn set_setting(&mut self, setting: &'static subpixel_settings::Setting, text: &str) {
        match self.scenario.parse(setting, text).and_then(|it| self.scenario.adjusted(it)) {
            Ok(adjusted) => self.adopt(adjusted),
            Err(error) => {
                self.notify(Notice::error(
                    Topic::Settings,
                    format!("{}: not changed, since {error}.", setting.label),
                ));
            }
        }
    }

    pub(super) fn answered(
        &mut self,
        lane: Lane,
        request: Request,
        result: Result<Answer, String>,
    ) {
        let answer = result.map_err(|cause| {
            self.notify(Notice::error(Topic::Worker, format!("Could not finish: {cause}.")));
        });
        if let Ok(Answer::Measured(value, text)) = answer {
            return self.take_outcome(&request, value, text);
        }
        if lane != Lane::Export {
            self.answers.insert(lane, Rc::new(Answered { request, answer: answer.ok() }));
            return;
        }
        // The app has saved the file.
        self.export = None;
        if let Ok(Answer::File(_, Some(note))) = answer {
            self.notify(Notice::remark(Topic::Link, note));
        }
    }
}
