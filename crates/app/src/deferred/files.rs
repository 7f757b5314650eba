//! Hands each file that comes in to the tab or the list that it is for.

use std::error::Error;

use subpixel_jobs::Loaded;
use subpixel_rgbw::converters::ce_rrc::CE_RRC;
use subpixel_scenario::settings::CONVERTER;
use subpixel_scenario::settings::passive::SCHEME;
use subpixel_scenario::{Scenario, Slot};

use crate::action::FileAction;
use crate::core::work::Item;
use crate::core::{Effect, LoadedFile, Notice, Source, Topic};
use crate::places::Tab;
use crate::state::State;
use crate::tabs::compare::Compare;
use crate::tabs::fit::{Fit, PanelPart};
use crate::tabs::video::{VideoAction, VideoSource};

pub fn apply(state: &mut State, action: FileAction) {
    match action {
        FileAction::AddImages(sources) => {
            state.note_choice();
            add_images(state, sources);
        }
        FileAction::FoundImages(sources) => {
            let later = state.chosen_since_search();
            add_images(state, sources);
            if let Some(it) = later {
                state.choose(it, false);
            }
        }
        FileAction::AddVideos(files) if state.screen_tab() == Tab::WhatIf => {
            for it in files {
                state.ask_browser(Effect::SplitRecording(it));
            }
        }
        FileAction::AddVideos(files) => {
            let notice = Notice::one_at_a_time(files.len());
            if let Some(first) = files.into_iter().next() {
                VideoAction::Play(VideoSource::File(first))
                    .apply(&mut state.tabs.video, &mut state.core);
            }
            if let Some(it) = notice {
                state.notify(it);
            }
        }
        FileAction::Load(files) => state.load(files),
    }
}

fn add_images(state: &mut State, sources: Vec<Source>) {
    state.kept_images.retain(|it| !sources.contains(&it.source));
    let Some((tab, core)) = state.descriptor_mut(state.screen_tab()) else { return };
    let sources = tab.take_images(core, sources);
    if !sources.is_empty() && core.open_own(sources, false) {
        tab.show_image(core);
    }
}

pub fn take(state: &mut State, LoadedFile { name, content }: LoadedFile) {
    let (loaded, mut notes) = *content;
    match take_loaded(state, &name, loaded, &mut notes) {
        Ok(()) if notes.is_empty() => {}
        Ok(()) => state.notify_beside(Notice::remark(
            Topic::Files,
            format!("Loaded “{name}”. {}", notes.join(" ")),
        )),
        Err(cause) => state.refuse_file(&name, &cause),
    }
}

fn take_loaded(
    state: &mut State,
    name: &str,
    loaded: Loaded,
    notes: &mut Vec<String>,
) -> Result<(), Box<dyn Error>> {
    match loaded {
        Loaded::Lesson(file) => state.take_lesson(&file)?,
        Loaded::Answers(text) => state.take_answers(&text)?,
        Loaded::Sheet(text) => state.take_sheet(&text)?,
        Loaded::Work(records, files) => notes
            .push(state.take_work(&records, files.into_iter().map(|it| (it.0, it.1.into_vec())))?),
        Loaded::Readings(readings) => {
            state.tabs.fit.add(name, readings);
            open_panel_screen(state);
        }
        Loaded::Question(file) => state.tabs.what_if.load(&mut state.core, &file),
        Loaded::Tokens(text) => {
            notes.extend(state.tabs.what_if.take_tokens(&mut state.core, name, &text)?);
        }
        Loaded::Scenario(saved) => {
            state.keep_own_data(&saved.scenario, None);
            Compare::restore(state, saved, false);
        }
        Loaded::Panel(read) => {
            let slot = state
                .descriptor(state.screen_tab())
                .map_or(Slot::Main, |it| it.slot_for(state, read.panel()));
            state.use_panel(slot, read.panel().clone());
            if slot == Slot::Main {
                show_numbers(state);
            }
        }
        Loaded::Measurements(read) => {
            Fit::try_edit(state, read.panel().description().clone());
            show_numbers(state);
        }
        Loaded::Weights(read) => {
            let Some(table) = read.own_weights() else { return Ok(()) };
            keep_tables(state, &Scenario::default().with_weights(table.clone()), name);
            let next = state.scenario.with_weights(table.clone()).with(&[CONVERTER.to(&CE_RRC)]);
            state.adopt(next);
        }
        Loaded::Characterisation(read) => {
            let next = state
                .scenario
                .with_tables(read.display().measured().clone())?
                .with(&[SCHEME.to(read.scheme())]);
            keep_tables(state, &read, name);
            state.adopt(next);
            state.view.tab = Tab::Passive;
        }
    }
    Ok(())
}

fn keep_tables(state: &mut State, scenario: &Scenario, file: &str) {
    for it in Item::of_tables(scenario, Some(file)) {
        state.work.keep(it);
    }
}

fn show_numbers(state: &mut State) {
    state.tabs.fit.part = Some(PanelPart::Numbers);
    open_panel_screen(state);
}

/// Over the tab on show if that has a panel, and else on its own.
fn open_panel_screen(state: &mut State) {
    if state.needs.slot.is_none() || state.is_staged() {
        (state.place, state.view.presentation) = (None, state.view.presentation.as_page());
        state.view.open_tab(Tab::Fit);
    } else if state.view.tab != Tab::Fit {
        state.view.editor = Some(state.slot());
    }
}
