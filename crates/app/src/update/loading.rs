//! How loaded files change the scenario.

use std::rc::Rc;

use subpixel_jobs::{FileKind, JobError, Loaded, ReadFile, Request};
use subpixel_rgbw::panel::{Panel, Preset};
use subpixel_scenario::Pair;
use subpixel_scenario::Saved;
use subpixel_scenario::settings::compare::{Subject, USE};
use subpixel_scenario::settings::versus::{SIGNAL, Signal};
use subpixel_scenario::settings::{EDITED, what_if};

use crate::fitting::kinds;
use crate::learning::Arrival;
use crate::notice::{Notice, Topic};
use crate::source::OwnFile;
use crate::state::State;
use crate::view::{Guide, LearnPage, Tab};

impl State {
    /// A new drop outdates what was said of the last.
    pub(super) fn begin_reading(&mut self) {
        if self.files_being_read == 0 && self.images.opening().is_none() {
            self.clear(Topic::Images);
        }
        self.files_being_read += 1;
        self.chose_since_search = false;
    }

    /// They are read one at a time, each on top of the last: whole settings first, then tables.
    pub(super) fn load(&mut self, mut files: Vec<(FileKind, Rc<OwnFile>)>) {
        if self.loads.is_empty() {
            self.clear(Topic::Files);
            self.fitting.earlier = self.fitting.dropped.files.len();
        }
        files.sort_by(|a, b| (a.0, &a.1.name).cmp(&(b.0, &b.1.name)));
        let on_learn = self.view.tab == Tab::Learn;
        let on_results = on_learn && self.view.learn.page == LearnPage::Results;
        let expected = |kind| match kind {
            FileKind::Panel if on_learn => FileKind::Answers,
            FileKind::Spreadsheet if on_results => FileKind::Answers,
            _ => kind,
        };
        self.loads.extend(files.into_iter().map(|(kind, file)| (expected(kind), file)));
    }

    pub(super) fn load_request(&self) -> Option<Request> {
        let (kind, file) = self.loads.front()?;
        Some(Request {
            scenario: self.scenario.clone(),
            ..Request::of(ReadFile(*kind, file.id.clone()))
        })
    }

    pub(super) fn finish_load(&mut self, result: Result<(Loaded, Vec<String>), JobError>) {
        let Some((_, file)) = self.loads.pop_front() else { return };
        let taken = (result.map_err(|cause| cause.to_string())).and_then(|(loaded, notes)| {
            self.take_loaded(&file.name, loaded).map(|()| notes.join(" "))
        });
        let notice = match taken {
            Ok(notes) if notes.is_empty() => return,
            Ok(notes) => Notice::remark(Topic::Files, format!("Loaded “{}”. {notes}", file.name)),
            Err(cause) => {
                Notice::error(Topic::Files, format!("Could not load “{}”: {cause}.", file.name))
            }
        };
        self.notify_beside(notice);
    }

    fn take_loaded(&mut self, name: &str, loaded: Loaded) -> Result<(), String> {
        match loaded {
            Loaded::Course(file) => {
                self.learning.arrivals.push(Arrival::File(name.into(), file.into()));
            }
            Loaded::Readings(readings) => {
                // Typed readings stay in the link, and count again once their guide is opened.
                if kinds(&readings)[0] {
                    self.view.fit.open(Guide::Off);
                    (self.view.fit.rest_from, self.view.fit.load_limit) = Default::default();
                }
                self.fitting.add(name, readings);
                self.learning.place = None;
                self.view.open_tab(Tab::Fit);
            }
            Loaded::Question(file) => self.load_question(&file)?,
            Loaded::Scenario(saved) => self.restore(saved),
            Loaded::Weights(scenario) => self.adopt((scenario, Vec::new())),
            Loaded::Panel(scenario) if self.view.tab == Tab::WhatIf => {
                self.adopt((scenario.with(&[what_if::PANEL.to(EDITED)]), Vec::new()));
            }
            Loaded::Panel(scenario) if self.view.tab == Tab::Versus => {
                let own = scenario.panel();
                self.adopt((
                    self.scenario.with_side(self.scenario.side_for(own), (**own).clone()),
                    Vec::new(),
                ));
            }
            Loaded::Panel(scenario) => {
                self.adopt((scenario, Vec::new()));
                self.editing_panel = true;
            }
            Loaded::Characterisation(scenario) => {
                self.adopt((scenario, Vec::new()));
                self.view.tab = Tab::Passive;
            }
        }
        Ok(())
    }

    /// The side gets a copy of its own first, so that the other keeps its panel.
    pub(super) fn edit_side(&mut self, side: usize) {
        let mut next = self.scenario.with(&[SIGNAL.to(Signal::Srgb)]);
        if self.view.tab == Tab::Versus {
            let id = next.side_ids(self.pair())[side];
            let mut own = next.panel_of(id).description().clone();
            own.name += if Preset::find(id).is_some() { ", edited" } else { "" };
            let side = if next.side_ids(Pair::Panels)[side] == id { side } else { 1 - side };
            if let Ok(panel) = Panel::new(own) {
                next = next.with_side(side, panel);
            }
        }
        self.adopt((next, Vec::new()));
        self.view.open_tab(Tab::Rgbw);
        (self.editing_panel, self.half_colour) = (true, None);
    }

    /// Takes a scenario's settings and its set, and says what that did beyond the obvious.
    pub(super) fn restore(&mut self, saved: Saved) {
        self.adopt((saved.scenario, Vec::new()));
        let mut taken_out = self.images.files();
        taken_out.retain(|source| self.set.has(source));
        self.set.restore(&saved.images, &self.images.files());
        taken_out.retain(|source| !self.set.has(source));
        self.take_crops_from_set();
        let name = if saved.name.is_empty() {
            "the scenario".into()
        } else {
            format!("“{}”", saved.name)
        };
        let awaited = self.ask_for_awaited();
        let part = if awaited.is_some() { "the settings of " } else { "" };
        let sentences = [
            Some(format!("Loaded {part}{name}.")),
            awaited,
            taken_out.first().map(|first| {
                let names = first_of(&first.name(), taken_out.len());
                format!("Its set does not have {names}, which Undo puts back.")
            }),
            (self.scenario.get(&USE) == Subject::Chosen).then(|| {
                let name = self.scenario.converter().name;
                format!("It fixes Compare's converter at {name}, whichever is recommended.")
            }),
            (self.scenario.to_link_within_limit().is_none())
                .then(|| "It is too large for a link or a reload, so keep its file.".into()),
        ];
        let text = sentences.into_iter().flatten().collect::<Vec<_>>().join(" ");
        self.notify(Notice::remark(Topic::Settings, text));
    }

    /// Says which of the loaded scenario's files are not open, if any are not.
    pub fn ask_for_awaited(&self) -> Option<String> {
        let awaited = self.set.awaited(&self.images.files());
        let names = first_of(&awaited.first()?.name, awaited.len());
        Some(format!("The saved set is not complete: drop {names} to get the same figures."))
    }
}

/// Names the first of `count` files.
fn first_of(name: &str, count: usize) -> String {
    if count > 1 { format!("“{name}” and {} more", count - 1) } else { format!("“{name}”") }
}
