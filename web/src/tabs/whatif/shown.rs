//! What every part of the tab reads: the question, and its answer if that has come.

use subpixel_app::Source;
use subpixel_report::glossary::Unit;
use subpixel_report::what_if::Answered;
use subpixel_whatif::question::Question;
use yew::prelude::*;

use crate::store::Store;

pub struct Shown<'a> {
    pub store: &'a Store,
    pub question: Question<Source>,
    /// The place of the option in the pictures and the editor.
    pub option: Option<usize>,
    /// Only once it belongs to the inputs.
    pub answered: Option<Answered<'a>>,
}

impl<'a> Shown<'a> {
    pub fn of(store: &'a Store) -> Self {
        let (question, chosen) = (store.what_if().question(), store.tabs.what_if.view.option);
        let notes =
            |it: &Source| store.screen_of(it).map(|it| it.info.notes.clone()).unwrap_or_default();
        let answered = store.what_if().answer().map(|it| {
            Answered::new(&question, it, &store.scenario, chosen).noting(&question, notes)
        });
        Self { store, question, option: store.what_if().shown_option(), answered }
    }

    pub fn has_own_screens(&self) -> bool {
        self.question.screens.iter().any(|it| it.image.own().is_some())
    }
}

/// A number of the answer, by its path within that.
pub fn figure(path: &str, value: f64, unit: Unit) -> Html {
    figure_as(path, value, &unit.show(Some(value)))
}

pub fn figure_as(path: &str, value: f64, text: &str) -> Html {
    html! { <span data-figure={format!("whatif.{path}")} data-value={value.to_string()}>{ text }</span> }
}
