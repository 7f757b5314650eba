//! What can be done with the user's work. Each item is named by its id.

use std::rc::Rc;
use std::sync::Arc;

use subpixel_formats::lesson::{Lesson, MAX_LINE};
use subpixel_rgbw::panel::{Description, Panel};
use subpixel_scenario::{Saved, Slot};
use subpixel_settings::Change;

use crate::core::work::{Content, Item, Shelf};
use crate::core::{InStore, Kind, Motion, Notice, Topic};
use crate::state::State;

pub enum WorkAction {
    /// Opens or closes the list.
    ShowList(bool),
    Open(String),
    /// Chooses a panel in a slot, with these other settings.
    UsePanel(String, Slot, Vec<Change>),
    Rename(String, String),
    Copy(String),
    Delete(String),
    /// As its own kind of file.
    Save(String),
    SaveAll,
    /// Whether to open the images that a link names.
    AnswerOffer(bool),
    /// Whether the browser stored the last write.
    Written(bool),
    /// Another tab of the browser has deleted an item, stored the one with this record, or both.
    ChangedElsewhere(Option<String>, Option<String>),
}

impl WorkAction {
    pub(crate) fn kind(&self) -> Kind {
        match self {
            Self::Written(_) | Self::ChangedElsewhere(..) => Kind::News,
            Self::ShowList(_) | Self::SaveAll => Kind::Glance,
            Self::AnswerOffer(_) => Kind::Input(Motion::Settle),
            Self::Open(_)
            | Self::UsePanel(..)
            | Self::Rename(..)
            | Self::Copy(_)
            | Self::Delete(_)
            | Self::Save(_) => Kind::Edit(Motion::Step),
        }
    }

    pub(crate) fn apply(self, state: &mut State) {
        // Another tab of the browser may have replaced it since the page was drawn.
        let with_item = |state: &mut State, id: &str, act: &dyn Fn(&mut State, &Rc<Item>)| {
            if let Some(item) = state.work.get(id).cloned() {
                act(state, &item);
            }
        };
        match self {
            Self::ShowList(is_shown) => {
                state.showing_work = is_shown;
                state.work.is_listed |= is_shown;
            }
            Self::Open(id) => with_item(state, &id, &State::open_item),
            Self::UsePanel(id, slot, changes) => with_item(state, &id, &|state, item| {
                if let Content::Panel(panel, _) = &item.content {
                    state.work.mark_opened(&item.id);
                    state.change(&changes);
                    state.use_panel(slot, panel.clone());
                }
            }),
            Self::Rename(id, name) => {
                with_item(state, &id, &|state, item| rename(state, item, name.trim()));
            }
            Self::Copy(id) => with_item(state, &id, &copy),
            Self::Delete(id) => with_item(state, &id, &|state, item| {
                let text = format!("Deleted “{}”.", state.work.label(item));
                state.work.change(Some(item), None);
                state.offer_undo(text);
            }),
            Self::Save(id) => with_item(state, &id, &State::save_item),
            Self::SaveAll => state.save_all(),
            Self::AnswerOffer(opens) => state.answer_offer(opens),
            Self::Written(is_stored) => state.finish_write(is_stored),
            Self::ChangedElsewhere(deleted, record) => {
                let put = record.and_then(|it| Item::read(&it, |_| Rc::new(InStore)).ok());
                let item = deleted.as_deref().and_then(|id| state.work.get(id));
                if let Some(Content::Panel(panel, _)) = item.map(|it| &it.content)
                    && state.scenario.own_panels().contains(&panel)
                    && put.as_ref().is_none_or(
                        |it| !matches!(&it.content, Content::Panel(own, _) if own == panel),
                    )
                {
                    let (name, done) = (
                        &panel.description().name,
                        if put.is_some() { "changed" } else { "deleted" },
                    );
                    let text = format!(
                        "“{name}” was {done} in another tab of this browser. This tab goes on with it as it was."
                    );
                    state.notify(Notice::remark(Topic::Settings, text));
                }
                state.work.follow(deleted.as_deref(), put);
            }
        }
    }
}

/// Its content under another name, where that holds one.
fn named(content: &Content, name: &str) -> Content {
    match content {
        Content::Panel(panel, readings) => {
            let renamed =
                Panel::new(Description { name: name.into(), ..panel.description().clone() });
            Content::Panel(renamed.map_or_else(|_| panel.clone(), Arc::new), readings.clone())
        }
        Content::Comparison(saved) => {
            Content::Comparison(Saved { name: name.into(), ..Saved::clone(saved) }.into())
        }
        Content::Lesson(shelf, lesson) => {
            let mut lesson = Lesson::clone(lesson);
            lesson.title = name.chars().take(MAX_LINE).collect();
            Content::Lesson(*shelf, lesson.into())
        }
        _ => content.clone(),
    }
}

fn rename(state: &mut State, item: &Rc<Item>, name: &str) {
    if name.is_empty() {
        return state.notify(Notice::not_changed(Topic::Settings, "a name cannot be empty"));
    }
    if name == item.name {
        return;
    }
    let content = named(&item.content, name);
    if let (Content::Panel(old, _), Content::Panel(new, _)) = (&item.content, &content)
        && state.work.item_of_panel(old).is_some_and(|it| it.id == item.id)
    {
        let next = state.scenario.with_panel_replaced(old, new);
        state.adopt_noted(next);
    }
    state.change_unopened(Some(item), item.with(content).named(name));
}

fn copy(state: &mut State, item: &Rc<Item>) {
    let name = format!("{}, copy", item.name);
    let mut content = named(&item.content, &name);
    // The answers to one must not count for the other.
    if let Content::Lesson(Shelf::Draft, lesson) = &mut content {
        Arc::make_mut(lesson).id = state.work.new_id();
    }
    state.change_unopened(None, item.with(content).named(&name));
}

impl State {
    /// A change in the list alone opens nothing: it would take the place of the answers or the draft in use.
    fn change_unopened(&mut self, old: Option<&Rc<Item>>, new: Item) {
        let mut opened = self.work.opened.clone();
        self.work.change(old, Some(new));
        let id = self.work.opened.pop();
        if let Some(place) = opened.iter().position(|it| old.is_some_and(|old| old.id == *it)) {
            opened.splice(place..=place, id);
        }
        self.work.opened = opened;
    }
}
