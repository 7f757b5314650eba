//! How each action changes the state.

use std::rc::Rc;

use subpixel_rgbw::panel::{Description, Panel};
use subpixel_scenario::link::{self, Fields};
use subpixel_scenario::protocol::{Answer, Lane, Request};
use subpixel_scenario::{Scenario, files};

use super::view_link::take_choice;
use super::{Action, Answered, Notice, Source, State, Table, Topic, View};

/// What the page opens on without a link: with tuned weights, the CIL control visibly matters.
const FIRST_LINK: &str = "v=1&weights=tuned";

/// Room in a link for the view and the page's own address.
const LINK_RESERVE: usize = 2048;

const MAX_IMAGES: usize = 500;

impl State {
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Follow(fragment) => self.follow(&fragment),
            Action::Set(setting, text, _) => match self.scenario.adjusted(setting, &text) {
                Ok(adjusted) => self.adopt(adjusted),
                Err(error) => {
                    self.notify(Notice::error(Topic::Settings, format!("Not changed: {error}.")));
                }
            },
            Action::Look(view, _) => {
                self.view = view;
                self.notices.retain(|notice| notice.is_error && notice.topic != Topic::Colour);
            }
            Action::EditPanel(description, _) => {
                if let Err(cause) = self.edit_panel(*description) {
                    self.notify(Notice::error(Topic::Panel, format!("Not changed: {cause}.")));
                }
            }
            Action::EditWeights(table) => {
                self.adopt((self.scenario.with_weights(table), Vec::new()));
            }
            Action::ShowEditor(shown) => self.editing_panel = shown,
            Action::Choose(source) => {
                self.clear(Topic::Images);
                self.choose(source, false);
            }
            Action::AddImages(files) if self.images.own.len() + files.len() > MAX_IMAGES => {
                let text =
                    format!("That would be over the limit of {MAX_IMAGES} images. Add fewer.");
                self.notify(Notice::error(Topic::Images, text));
            }
            Action::AddImages(files) => {
                self.clear(Topic::Images);
                // Backwards, so that the first one stays on screen.
                self.images.open(files.into_iter().rev().map(Source::Own), false);
            }
            Action::Reading => self.files_being_read += 1,
            Action::Load(table, name, bytes) => {
                self.files_being_read = self.files_being_read.saturating_sub(1);
                if let Err(cause) = bytes.and_then(|bytes| self.load(table, &bytes)) {
                    let topic =
                        if table == Table::Weights { Topic::Settings } else { Topic::Panel };
                    self.notify(Notice::error(topic, format!("Could not load “{name}”: {cause}.")));
                }
            }
            Action::StageSize(size) => {
                self.screen.stage = Some(size);
                self.screen.ratio = crate::browser::pixel_ratio();
            }
            Action::PlotSize(side) => self.screen.plot = Some(side),
            Action::Hover(hovering) => self.hovering = hovering,
            Action::Notify(notice) => self.notify(notice),
            Action::Dismiss(index) if index < self.notices.len() => {
                drop(self.notices.remove(index));
            }
            Action::Cancel => self.cancel(),
            Action::Progress(doing, share) => self.progress = Some((doing, share)),
            Action::Answered(Lane::Open, request, result) => self.opened(&request, result),
            Action::Answered(lane, request, result) => self.answered(lane, request, result),
            Action::Lost(cause, restarted) => self.lost(cause, restarted),
            Action::Dismiss(_) | Action::Worker(_) => {}
        }
        self.wanted = Rc::new(self.requests());
        if self.is_ready() {
            (self.settled, self.progress) = (Some(self.scenario.clone()), None);
        }
    }

    fn clear(&mut self, topic: Topic) {
        self.notices.retain(|notice| notice.topic != topic);
    }

    fn notify(&mut self, notice: Notice) {
        self.clear(notice.topic);
        self.notices.push(notice);
    }

    fn follow(&mut self, fragment: &str) {
        let mut fields = Fields::read(if fragment.is_empty() { FIRST_LINK } else { fragment });
        self.adopt((Scenario::take_from(&mut fields), Vec::new()));
        self.view = View::take_from(&mut fields);
        let sample = take_choice(&mut fields, "sample").map(Source::Sample);
        self.choose(sample.unwrap_or_else(|| self.images.implied()), true);
        let problems = fields.problems().join("; ");
        if !problems.is_empty() {
            let text =
                format!("Part of the link was not understood, so defaults are used: {problems}.");
            self.notify(Notice::error(Topic::Link, text));
        }
    }

    fn choose(&mut self, source: Source, keeps_view: bool) {
        if self.images.chosen() != Some(&source) {
            self.images.open([source], keeps_view);
        }
    }

    /// Takes a scenario, with the notes on what gave way in it.
    fn adopt(&mut self, (scenario, moved): (Scenario, Vec<String>)) {
        self.scenario = scenario;
        self.notices.retain(|notice| matches!(notice.topic, Topic::Images | Topic::Worker));
        if !moved.is_empty() {
            self.notify(Notice::remark(Topic::Settings, moved.join(" ")));
        }
    }

    fn edit_panel(&mut self, mut description: Description) -> Result<(), String> {
        if self.scenario.preset().is_some_and(|preset| preset.name == description.name) {
            description.name += ", edited";
        }
        self.adopt_panel(Panel::new(description)?)
    }

    fn adopt_panel(&mut self, panel: Panel) -> Result<(), String> {
        let adjusted = self.scenario.with_panel(panel);
        if adjusted.0.to_link().len() + LINK_RESERVE > link::LIMIT {
            let limit = link::LIMIT / 1024;
            return Err(format!("the panel would not fit a link of {limit} KB; use fewer rows"));
        }
        self.adopt(adjusted);
        Ok(())
    }

    fn load(&mut self, table: Table, bytes: &[u8]) -> Result<(), String> {
        match table {
            Table::Either => {
                let has_groups = files::decode(bytes)?.to_lowercase().contains("group");
                return self
                    .load(if has_groups { Table::Weights } else { Table::Measurements }, bytes);
            }
            Table::Weights => {
                let mut scenario = self.scenario.with_weights(files::weights::read(bytes)?);
                scenario.set("converter", "ce-rrc").map_err(|error| error.to_string())?;
                self.adopt((scenario, Vec::new()));
                return Ok(());
            }
            Table::Panel => self.adopt_panel(files::panel::read(bytes)?)?,
            Table::Measurements => {
                let panel = files::measurements::read(bytes, self.scenario.panel())?;
                self.edit_panel(panel.description().clone())?;
            }
        }
        self.editing_panel = true;
        Ok(())
    }

    fn cancel(&mut self) {
        if self.images.opening().is_some() {
            // The bridge has restarted the worker, since a decoder cannot be interrupted.
            self.images.cancel();
            self.images.reopen();
        }
        if let Some(scenario) = self.settled.clone() {
            self.scenario = scenario;
        }
    }

    fn opened(&mut self, request: &Request, result: Result<Answer, String>) {
        if self.wanted.get(&Lane::Open) != Some(request) {
            return;
        }
        match result {
            Ok(Answer::Opened(info)) => {
                if self.images.finish(Some(info)).is_some_and(|opened| !opened.keeps_view) {
                    self.view.forget_image();
                }
            }
            Ok(_) => {}
            Err(cause) => self.fail_opening(&cause),
        }
    }

    fn fail_opening(&mut self, cause: &str) {
        if let Some(failed) = self.images.finish(None) {
            let text = format!("Could not open “{}”: {cause}.", failed.source.name());
            self.notices.push(Notice::error(Topic::Images, text));
        }
    }

    fn answered(&mut self, lane: Lane, request: Request, result: Result<Answer, String>) {
        let answer = result.map_err(|cause| {
            self.notify(Notice::error(Topic::Worker, format!("Could not finish: {cause}.")));
        });
        self.answers.insert(lane, Rc::new(Answered { request, answer: answer.ok() }));
    }

    /// What was being done counts as failed, so that it cannot stop the next worker too.
    fn lost(&mut self, cause: &str, restarted: bool) {
        let shown = self.images.shown().map(|shown| shown.id);
        let opening = self.images.opening().map(|opening| opening.id);
        if !restarted {
            self.worker_is_gone = true;
            return self.notify(Notice::error(
                Topic::Worker,
                format!("Nothing can be computed: {cause}."),
            ));
        }
        if opening.is_some() {
            self.fail_opening(cause);
        }
        for (&lane, request) in self.wanted.clone().iter().filter(|it| *it.0 != Lane::Open) {
            if self.current(lane).is_none() {
                self.answered(lane, request.clone(), Err(cause.into()));
            }
        }
        if opening != shown {
            self.images.reopen();
        }
    }
}
