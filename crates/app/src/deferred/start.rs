//! Starts the deferred code, and hands it its actions and its links.

use std::collections::BTreeMap;
use std::rc::Rc;

use subpixel_scenario::{Fields, Scenario};

use super::files;
use crate::action::{Action, Code, DeferredAction, DeferredCode, Origin, Reload};
use crate::core::work::Item;
use crate::core::{Effect, InStore, LoadedFile, Notice, Topic};
use crate::course::LinkedStep;
use crate::state::State;
use crate::tabs::AllTabs;
use crate::your_work::{self, Earlier};

/// What the browser holds when the page asks for this code.
pub struct Stored {
    /// Each item's record.
    pub records: Vec<String>,
    /// What is left in the storage that came before the list of work.
    pub earlier: BTreeMap<String, Earlier>,
    /// For new ids.
    pub seed: u64,
    /// Gives milliseconds since 1970.
    pub clock: fn() -> u64,
}

/// The answer to `Effect::LoadCode`.
pub fn start(Stored { records, earlier, seed, clock }: Stored) -> Action {
    let begin = move |state: &mut State| {
        state.registry = Some(&AllTabs);
        // A record that cannot be read may be from a later version, so it stays where it is.
        let items = records.iter().filter_map(|it| Item::read(it, |_| Rc::new(InStore)).ok());
        state.work.start(items.map(Rc::new).collect(), seed, clock);
        let keys = your_work::migrate(&mut state.work, &earlier, clock());
        state.migrated = (!keys.is_empty()).then(|| keys.into());
        if state.has_basic_worker() && !state.is_embedded() {
            state.ask_browser(Effect::PrepareWorker);
        }
    };
    Action::CodeLoaded(Code(&All, Box::new(begin)))
}

struct All;

impl DeferredCode for All {
    fn follow(&self, state: &mut State, fragment: &str, origin: Origin) {
        let is_new = matches!(origin, Origin::Link | Origin::Start(None));
        let (record, image) = match origin {
            Origin::Link | Origin::Start(None) => (None, None),
            Origin::Entry(key) => (None, state.images.find(&key)),
            Origin::Start(Some(Reload { image, record })) => {
                let record = record.and_then(|it| state.reopen_browser_tab(&it));
                // A link that waits for its image has only a sample on show.
                (
                    record,
                    image.and_then(|it| state.images.find(&it)).filter(|it| it.own().is_some()),
                )
            }
        };
        let long_link = record.as_ref().and_then(|it| it.link.as_deref());
        let mut fields = long_link.map_or_else(|| Fields::read(fragment), Fields::read_unlimited);
        let (step, panels) = (
            LinkedStep::take_from(&mut fields),
            if is_new { Scenario::panels_in(&fields) } else { Vec::new() },
        );
        let (scenario, brings_image) =
            (Scenario::take_from(&mut fields), step.is_some() || image.is_some());
        state.place = None;
        state.follow(scenario.clone(), fields, image, brings_image);
        if let Some(text) = state.compare().ask_for_awaited() {
            state.notify(Notice::remark(Topic::Settings, text));
        }
        record.inspect(|it| state.take_unlinked(it));
        match step {
            Some(step) => state.take_linked_step(step),
            None if is_new => {
                for it in panels {
                    state.work.keep(Item::of_panel(it, None));
                }
                state.keep_own_data(&scenario, None);
            }
            None => {}
        }
        state.offer_linked_images();
    }

    fn apply(&self, state: &mut State, action: DeferredAction) {
        match action {
            DeferredAction::OpenTab(tab, changes) => state.open_tab_with(tab, changes),
            DeferredAction::Tab(action) => action.apply(&mut state.tabs, &mut state.core),
            DeferredAction::File(action) => files::apply(state, action),
            DeferredAction::Work(action) => action.apply(state),
            DeferredAction::Course(action) => action.apply(state),
        }
    }

    fn take_file(&self, state: &mut State, file: LoadedFile) {
        files::take(state, file);
    }

    fn catch_up(&self, state: &mut State) {
        state.catch_up_course();
        state.end_met_offer();
    }

    fn store(&self, state: &mut State, has_changed: bool) {
        state.store(has_changed);
    }
}
