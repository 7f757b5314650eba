//! The grid of screens and themes, in which any image can be moved.

use subpixel_app::tabs::what_if::edits::{edit, edit_grid, edit_option};
use subpixel_app::tabs::what_if::{WhatIf, WhatIfAction, screen};
use subpixel_app::{Action, FileAction, Motion, Notice, Source, Topic};
use subpixel_formats::Sample;
use subpixel_formats::set::parse_share;
use subpixel_jobs::what_if::ScreenPower;
use subpixel_report::glossary::Unit;
use subpixel_report::what_if::labels;
use subpixel_settings::short;
use subpixel_whatif::grid::Place;
use subpixel_whatif::names::{file_name, screen_name};
use subpixel_whatif::question::{Question, Row, Screen};
use yew::prelude::*;

use super::shown::Shown;
use crate::browser::{chosen_files, sources, sources_in_folder, take_files};
use crate::store::Store;
use crate::widgets::controls::Field;
use crate::widgets::picture::Canvas;

pub fn view(shown @ Shown { store, question, .. }: &Shown) -> Html {
    html! {
        if shown.has_own_screens() || question.screens.len() > 1 {
            <Grid ..(*store).clone() />
        }
    }
}

/// Buttons that open screenshots, recordings, token files or a whole folder.
pub fn openers(store: &Store) -> Html {
    let send = store.send.clone();
    let folder =
        store.on(|event: Event| FileAction::AddImages(sources_in_folder(chosen_files(&event))));
    html! {
        <>
            <label class="button file">{ "Add files…" }<input type="file" multiple=true onchange={move |it| take_files(chosen_files(&it), &send)} /></label>
            <label class="button file">{ "Add a folder…" }<input type="file" webkitdirectory=true data-testid="open-folder" onchange={folder} /></label>
        </>
    }
}

/// The image that is being moved, and where it was then.
type Picked = UseStateHandle<Option<(Place, Source)>>;

struct Cells<'a> {
    shown: &'a Shown<'a>,
    state: &'a Picked,
    picked: Option<Place>,
}

#[component]
fn Grid(store: &Store) -> Html {
    let (state, shown): (Picked, _) = (use_state(|| None), Shown::of(store));
    let Shown { question, answered, .. } = &shown;
    let is_still_there = |(place, own): &&(Place, Source)| {
        question.clone().image_at(*place).is_some_and(|it| it.1 == own)
    };
    let picked = state.as_ref().filter(is_still_there);
    let cells = Cells { shown: &shown, state: &state, picked: picked.map(|it| it.0) };
    let versions = question.options.iter().enumerate().filter(|it| it.1.is_version());
    let versions: Vec<_> =
        versions.map(|(place, it)| (place, it.by_row(question.screens.len()))).collect();
    let answer = answered.as_ref().map(|it| it.answer);
    let row = |(row, own): (usize, &Screen<Source>)| {
        let (name, is_shown) =
            (screen_name(&own.name), row == question.row(store.tabs.what_if.view.screen));
        html! {
            <tr class={is_shown.then_some("shown")}>
                <th scope="row">
                    <button class="link" aria-pressed={is_shown.to_string()} onclick={store.on_view(move |tab: &mut WhatIf, _| tab.view.screen = row)}>{ &name }</button>
                </th>
                <td><Field class="number" label={format!("Screen time of {}", own.name)} value={short(own.share)} commit={set_share(store, row)} /></td>
                <td>{ cells.filled(Place::Today(row), &own.image, answer.map(|it| &it.baseline.screens[row])) }</td>
                for (place, column) in &versions {
                    <td>{ match column[row] {
                        Some(cell) => cells.filled(Place::Version(*place, row), &cell.image, answer.map(|it| &it.options[*place].screens[row])),
                        None => cells.empty(Place::Version(*place, row), &format!("{name} in {}", labels::option(question, *place))),
                    } }</td>
                }
                if picked.is_some() {
                    <td>{ cells.empty(Place::Version(question.options.len(), row), &format!("{name} in a new theme")) }</td>
                }
            </tr>
        }
    };
    let spare = question.options.iter().enumerate().flat_map(|(place, option)| {
        let own = option.cells.iter().enumerate().filter(|it| it.1.row == Row::Spare);
        own.map(move |(index, cell)| (Place::Spare(place, index), &cell.image))
    });
    let spare: Vec<Html> = spare.map(|(place, image)| cells.filled(place, image, None)).collect();
    let rename_today =
        store.on(|text: String| edit(move |question, _| question.today = text.trim().into()));
    html! {
        <section class="card screen-grid" data-testid="grid" aria-label="Screens and themes">
            <div class="change" aria-live="polite">{ cells.bar(picked.map(|it| &it.1)) }</div>
            <div class="scrolls">
                <table>
                    <thead>
                        <tr>
                            <th scope="col">{ "Screen" }</th>
                            <th scope="col" title="In any unit, such as minutes a day">{ "Time" }</th>
                            <th scope="col"><Field label="The name of today’s theme" value={labels::today(question).to_owned()} commit={rename_today} /></th>
                            for (place, _) in &versions {
                                <th scope="col">{ name_field(store, question, *place, "The name of a theme") }</th>
                            }
                            if picked.is_some() {
                                <th scope="col">{ "A new theme" }</th>
                            }
                        </tr>
                    </thead>
                    <tbody>{ for question.screens.iter().enumerate().map(row) }</tbody>
                </table>
            </div>
            if !spare.is_empty() {
                <div class="change" data-testid="unpaired"><b>{ "Without a screen:" }</b>{ for spare }</div>
            }
        </section>
    }
}

/// Emptying it brings back the name that follows from the option.
pub fn name_field(
    store: &Store,
    question: &Question<Source>,
    place: usize,
    label: &'static str,
) -> Html {
    let commit = store.on(move |text: String| {
        edit_option(place, Motion::Step, move |it| it.label = text.trim().into())
    });
    let value = labels::title(question, place);
    let style = format!("--letters:{}", value.chars().count());
    html! { <span class="option-name" {style}><Field {label} {value} {commit} /></span> }
}

fn set_share(store: &Store, row: usize) -> Callback<String> {
    store.on(move |text: String| match parse_share(&text) {
        Ok(share) => edit(move |question, _| {
            question.screens.get_mut(row).into_iter().for_each(|it| it.share = share);
        })
        .into(),
        Err(cause) => Action::Notify(Notice::not_changed(Topic::Settings, cause)),
    })
}

/// Without any screen, the question is about the sample app again.
fn remove(question: &mut Question<Source>, place: Place) {
    question.remove(place);
    if question.screens.is_empty() {
        question.screens.push(screen(Source::Sample(Sample::LightPhone)));
    }
}

impl Cells<'_> {
    /// Does something with the picked image, and lets go of it.
    fn with_picked<E: 'static>(
        &self,
        change: impl Fn(&mut Question<Source>, Place) + Copy + 'static,
    ) -> Callback<E> {
        let (store, state, picked) = (self.shown.store.clone(), self.state.clone(), self.picked);
        Callback::from(move |_| {
            state.set(None);
            if let Some(from) = picked {
                store.act(edit_grid(move |question| change(question, from)));
            }
        })
    }

    fn bar(&self, picked: Option<&Source>) -> Html {
        let store = self.shown.store;
        let Some(picked) = picked else {
            let clear = store.on(|_| {
                edit_grid(|question| {
                    (0..question.screens.len())
                        .rev()
                        .for_each(|row| remove(question, Place::Today(row)));
                })
            });
            return html! {
                <>
                    <h3>{ "Screens and themes" }</h3>
                    <small>{ "Click an image to move it." }</small>
                    { openers(store) }
                    <button onclick={clear}>{ "Remove all" }</button>
                </>
            };
        };
        let (state, to_new_row) = (self.state.clone(), |question: &mut Question<Source>, from| {
            question.move_image(from, Place::Today(question.screens.len()));
        });
        html! {
            <>
                <span><b>{ file_name(&picked.name()) }</b>{ ": choose its new cell." }</span>
                if !matches!(self.picked, Some(Place::Today(_))) {
                    <button onclick={self.with_picked(to_new_row)}>{ "Make it a screen" }</button>
                }
                <button onclick={self.with_picked(remove)}>{ "Remove it" }</button>
                <button onclick={move |_| state.set(None)}>{ "Cancel" }</button>
            </>
        }
    }

    fn filled(&self, place: Place, image: &Source, power: Option<&ScreenPower>) -> Html {
        let (name, thumbnail) =
            (image.name(), self.shown.store.screen_of(image).map(|it| it.info.thumbnail.clone()));
        let (state, own) = (self.state.clone(), Some((place, image.clone())));
        let pick = Callback::from(move |()| state.set(own.clone()));
        let take = self.with_picked(move |question, from| question.move_image(from, place));
        let is_other = self.picked.is_some_and(|it| it != place);
        let onclick = if self.picked.is_some() { take.reform(drop) } else { pick.reform(drop) };
        html! {
            <button class="cell" title={name.clone()} aria-label={format!("{} {name}", if is_other { "Swap with" } else { "Move" })}
                aria-pressed={(self.picked == Some(place)).to_string()} {onclick}
                draggable="true" ondragstart={pick.reform(drop)} ondrop={take.reform(keep_from_page)}>
                { thumbnail.map(|raster| html! { <Canvas {raster} /> }) }
                <span>
                    <small>{ file_name(&name) }</small>
                    { power.map(|it| Unit::Milliwatts.show(Some(it.display_mw))) }
                </span>
            </button>
        }
    }

    fn empty(&self, place: Place, name: &str) -> Html {
        if self.picked.is_some() {
            let take = self.with_picked(move |question, from| question.move_image(from, place));
            return html! {
                <button class="cell empty" aria-label={format!("Move it to {name}")} onclick={take.reform(drop)} ondrop={take.reform(keep_from_page)}>{ "Move here" }</button>
            };
        }
        let store = self.shown.store.clone();
        let onchange = move |event| {
            sources(chosen_files(&event))
                .pop()
                .into_iter()
                .for_each(|it| store.act(WhatIfAction::Fill(place, it)));
        };
        html! {
            <label class="button file cell empty" title="Today’s screen counts here">
                { "Empty: add…" }<input type="file" aria-label={format!("Add {name}")} {onchange} />
            </label>
        }
    }
}

/// The page would take a dragged cell for a dropped link. Files still go to it.
#[expect(clippy::needless_pass_by_value, reason = "it is a callback's argument")]
fn keep_from_page(event: DragEvent) {
    if event.data_transfer().and_then(|it| it.files()).is_none_or(|it| it.length() == 0) {
        event.prevent_default();
        event.stop_propagation();
    }
}
