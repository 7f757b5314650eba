//! Saves the slide, the table, the changed screens and the question.

use subpixel_app::Action;
use subpixel_app::tabs::what_if::edits::edit;
use subpixel_formats::archive::EXTENSION;
use subpixel_jobs::{Export, WhatIfFile};
use subpixel_report::what_if::{table, tokens};
use yew::prelude::*;

use super::shown::Shown;
use crate::browser::save;
use crate::store::Store;
use crate::widgets::controls::Field;
use crate::widgets::export::item;

const MENU: &str = "what-if-saves";

/// `None` until the answer has come.
fn saving(shown: &Shown, file: WhatIfFile, name: String) -> Option<Callback<MouseEvent>> {
    let (store, view) = (shown.store, shown.store.tabs.what_if.view);
    let question = store.what_if().asked_question().filter(|_| shown.answered.is_some())?;
    let file = Export::WhatIf(file, question, view.option, view.screen);
    Some(store.on(move |_| Action::Export(name.clone(), file.clone())))
}

/// Its name, its purpose, and what saves it.
type File = (&'static str, &'static str, Option<Callback<MouseEvent>>);

/// Those of an option that changes tokens.
pub fn token_files(shown: &Shown) -> Vec<File> {
    let outcome =
        shown.answered.as_ref().zip(shown.option).map(|(all, place)| &all.answer.options[place]);
    let Some((file, outcome)) = shown
        .option
        .and_then(|it| shown.question.token_file_of(it))
        .zip(outcome.filter(|it| !it.tokens.is_empty()))
    else {
        return Vec::new();
    };
    let sheet = tokens::sheet(outcome);
    vec![
        (
            "Save the token file",
            "yours, with only these values changed",
            saving(shown, WhatIfFile::Tokens, file.name.clone()),
        ),
        (
            "Save before and after",
            "as CSV",
            Some(Callback::from(move |_| save("tokens.csv", sheet.clone()))),
        ),
    ]
}

fn files(shown: &Shown) -> Vec<File> {
    let count = shown.option.map(|_| shown.question.screens.len());
    let screens = count.and_then(|count| {
        saving(
            shown,
            WhatIfFile::Screens,
            if count > 1 { "changed-screens.zip" } else { "changed-screen.png" }.into(),
        )
    });
    let store = shown.store.clone();
    let sheet = move |_| {
        Shown::of(&store).answered.iter().for_each(|it| save("options.csv", table::sheet(it)));
    };
    let all = [
        (
            "Slide as PNG",
            "16:9, to paste",
            saving(shown, WhatIfFile::SlideToDraw, "slide.png".into()),
        ),
        ("Slide as SVG", "to edit or print", saving(shown, WhatIfFile::Slide, "slide.svg".into())),
        ("Table as CSV", "every option’s numbers", shown.answered.as_ref().map(|_| sheet.into())),
        ("Changed screens as PNG", "at full size", screens),
        (
            "Question with its images",
            "to reopen or pass on",
            saving(shown, WhatIfFile::Question, format!("question.{EXTENSION}")),
        ),
    ];
    all.into_iter().chain(token_files(shown)).collect()
}

/// Beside the answer.
pub fn buttons(shown @ Shown { store, question, answered, .. }: &Shown) -> Html {
    let all = files(shown);
    let reword =
        store.on(|text: String| edit(move |question, _| question.wording = text.trim().into()));
    html! {
        <div class="saves">
            <button class="primary" disabled={all[0].2.is_none()} onclick={all[0].2.clone()}>{ "Save as slide" }</button>
            <button popovertarget={MENU} aria-label="More ways to save">{ "▾" }</button>
            <div id={MENU} popover="auto">
                <label>
                    { "The question on the slide" }
                    <Field label="The question on the slide" value={question.wording.clone()} placeholder={answered.as_ref().map(subpixel_report::what_if::Answered::wording)} commit={reword} />
                </label>
                for (name, purpose, onclick) in all {
                    <button popovertarget={MENU} aria-label={name} disabled={onclick.is_none()} {onclick}>{ name }<small>{ purpose }</small></button>
                }
            </div>
        </div>
    }
}

/// The tab's part of the Export menu.
pub fn in_menu(store: &Store) -> Html {
    html! {
        <>
            <h2>{ "This question" }</h2>
            <div class="options">{ for files(&Shown::of(store)).into_iter().map(|(name, _, onclick)| item(name, onclick)) }</div>
            <p class="help">{ "To reopen a saved question, drop its file on the page." }</p>
        </>
    }
}
