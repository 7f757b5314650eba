//! The controls of the option on show.

use std::convert::Infallible;
use std::fmt::Display;
use subpixel_app::tabs::what_if::WhatIfAction;
use subpixel_app::tabs::what_if::edits::{edit, edit_changes, edit_option};
use subpixel_app::{Action, Motion, Notice, Topic};
use subpixel_color::Codes;
use subpixel_color::quantize::round_u8;
use subpixel_jobs::what_if::Outcome;
use subpixel_report::glossary::Unit;
use subpixel_settings::ValueError;
use subpixel_settings::short;
use subpixel_whatif::{ContentChange, MAX_CHANGES, Recipe, Region};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::shown::{Shown, figure};
use super::{chart, export, grid, menu, tokens};
use crate::store::Store;
use crate::widgets::controls::{Field, Select, chip, css};
use crate::widgets::figure::counted;

pub fn view(shown @ Shown { store, question, .. }: &Shown) -> Html {
    let Some((place, option)) = shown.option.and_then(|it| Some((it, question.options.get(it)?)))
    else {
        return Html::default();
    };
    let (changes, outcome) =
        (&option.changes, shown.answered.as_ref().map(|it| &it.answer.options[place]));
    let screen = question.row(store.tabs.what_if.view.screen);
    let is_here = |it: &(usize, &ContentChange)| {
        it.1.region().and_then(|it| it.screen).is_none_or(|it| it == screen)
    };
    let elsewhere = changes.len() - changes.iter().enumerate().filter(is_here).count();
    let row = |(index, &change): (usize, &ContentChange)| {
        let remove = store.on(move |_| {
            edit_changes(place, Motion::Step, move |changes| {
                if index < changes.len() {
                    changes.remove(index);
                }
            })
        });
        let first_look_alike =
            changes.iter().position(|it| matches!(it, ContentChange::Cheapest(..)));
        let outcome =
            outcome.filter(|_| first_look_alike == Some(index) || change.efficiency().is_some());
        html! {
            <div class="change">
                { controls(&Editor { shown, store, place, index }, change, outcome) }
                if changes.len() > 1 || option.theme.is_some() {
                    <button class="bare" aria-label="Leave this change out" title="Leave this change out" onclick={remove}>{ "×" }</button>
                }
            </div>
        }
    };
    let others: Vec<_> = outcome
        .iter()
        .flat_map(|it| it.contrasts.iter().skip(1))
        .filter(|it| it.changes())
        .collect();
    html! {
        <section class="card editor-of-option" data-testid="option" aria-label="The option on show">
            <div class="change">
                { grid::name_field(store, question, place, "The name of the option") }
                if option.is_version() {
                    <button class="link" onclick={store.on(move |_| edit(move |question, _| question.swap_with_today(place)))}>{ "Make it today’s" }</button>
                }
                if let Some(theme) = option.theme.clone() {
                    if !theme.choices.is_empty() {
                        <button class="link" onclick={store.on(move |_| edit_option(place, Motion::Step, |it| it.theme.iter_mut().for_each(|it| it.choices.clear())))}>
                            { "Choose its shared colours again" }
                        </button>
                    }
                    <button class="link" onclick={store.on(move |_| WhatIfAction::UseTokens(Some(theme.in_group(&theme.group))))}>{ "Make it today’s" }</button>
                }
                if !option.is_version() && ContentChange::most_on_a_screen(changes) < MAX_CHANGES {
                    { combine(shown, place) }
                }
            </div>
            { for changes.iter().enumerate().filter(is_here).map(row) }
            if elsewhere > 0 {
                <small>{ format!("It also dims {} on other screens.", counted(elsewhere, "region")) }</small>
            }
            { outcome.map(tokens::table) }
            <div class="change">
                for (name, purpose, onclick) in export::token_files(shown) {
                    <button title={purpose} {onclick}>{ name }</button>
                }
                if !others.is_empty() {
                    <small>{ "Other contrasts" }</small>
                    { for others.into_iter().map(chart::contrast) }
                }
            </div>
        </section>
    }
}

fn combine(shown: &Shown, place: usize) -> Html {
    let offered = menu::changes(shown);
    let (names, send) =
        (offered.iter().map(|it| it.0).collect::<Vec<_>>(), shown.store.send.clone());
    let pick = move |name: String| {
        if let Some(&(.., change)) = offered.iter().find(|it| it.0 == name) {
            send.emit(
                edit_changes(place, Motion::Step, move |changes| changes.push(change)).into(),
            );
        }
    };
    html! {
        <Select label="Combine with" value="" {pick}>
            <option value="">{ "Combine with…" }</option>
            for name in names {
                <option value={name}>{ name }</option>
            }
        </Select>
    }
}

/// One change of one option.
struct Editor<'a> {
    shown: &'a Shown<'a>,
    store: &'a Store,
    place: usize,
    index: usize,
}

impl Editor<'_> {
    /// Puts what `make` gives in the change's place. Its error is shown.
    fn on<E: 'static, Cause: Display>(
        &self,
        motion: Motion,
        make: impl Fn(E) -> Result<ContentChange, Cause> + 'static,
    ) -> Callback<E> {
        let (place, index) = (self.place, self.index);
        self.store.on(move |event| match make(event) {
            Ok(change) => edit_changes(place, motion, move |changes| {
                changes.iter_mut().skip(index).take(1).for_each(|own| *own = change);
            })
            .into(),
            Err(cause) => Action::Notify(Notice::not_changed(Topic::Settings, cause)),
        })
    }

    /// `range` is its least value, its greatest and its step.
    fn slider(
        &self,
        label: &'static str,
        value: f64,
        range: [f64; 3],
        unit: &str,
        make: impl Fn(f64) -> ContentChange + 'static,
    ) -> Html {
        let [min, max, step] = range.map(|it| it.to_string());
        let oninput = self.on(Motion::Glide, move |event: InputEvent| {
            Ok::<_, Infallible>(make(
                event.target_unchecked_into::<HtmlInputElement>().value_as_number(),
            ))
        });
        html! {
            <label class="slider">
                <span>{ label }</span>
                <input type="range" aria-label={label} {min} {max} {step} value={value.to_string()} {oninput} />
                <output>{ short(value) }{ unit }</output>
            </label>
        }
    }

    /// A colour to type, or to take from the browser's picker.
    fn colour(
        &self,
        label: &'static str,
        colour: Codes,
        make: impl Fn(Codes) -> ContentChange + Copy + 'static,
    ) -> Html {
        let parse = move |text: String| text.parse().map(make);
        let onchange = self.on(Motion::Step, move |event: Event| {
            parse(event.target_unchecked_into::<HtmlInputElement>().value())
        });
        html! {
            <span class="colour-field">
                <input type="color" aria-label={format!("{label}, picker")} value={css(colour)} {onchange} />
                <Field {label} value={css(colour)} commit={self.on(Motion::Step, parse)} />
            </span>
        }
    }

    /// A list of the tokens that the screens have, the costliest first.
    fn token(&self, chosen: Codes) -> Html {
        let palette = self.shown.question.tokens.as_ref().map(|it| &it.palette);
        let on_screens = self
            .shown
            .answered
            .iter()
            .flat_map(|it| &it.answer.baseline.tokens)
            .map(|it| it.colour.0);
        let item = |colour: Codes| {
            let name =
                palette.and_then(|it| it.names_of(colour).into_iter().next()).unwrap_or_default();
            html! { <option value={css(colour)}>{ format!("{name} {}", css(colour)) }</option> }
        };
        let pick = self
            .on(Motion::Step, |text: String| text.parse().map(|it| ContentChange::Token(it, it)));
        html! {
            <span class="key">
                { chip(chosen) }
                <Select label="The token to change" value={css(chosen)} {pick}>{ item(chosen) }{ for on_screens.filter(|it| *it != chosen).map(item) }</Select>
            </span>
        }
    }

    fn link(&self, label: &'static str, change: ContentChange) -> Html {
        html! { <button class="link" onclick={self.on(Motion::Step, move |_| Ok::<_, Infallible>(change))}>{ label }</button> }
    }
}

fn controls(editor: &Editor, change: ContentChange, outcome: Option<&Outcome>) -> Html {
    use ContentChange::{
        Cheapest, CheapestPalette, Dark, Dim, Recolour, Token, TrueBlack, Warm, White,
    };
    match change {
        TrueBlack(own) => {
            let Shown { store, question, .. } = editor.shown;
            let screen = question.screens.get(question.row(store.tabs.what_if.view.screen));
            let look = screen.and_then(|it| store.screen_of(&it.image)?.info.screen.as_ref());
            let limit =
                own.or(look.map(|it| Recipe::black_limit(it.0.background))).unwrap_or_default();
            html! {
                <>
                    { editor.slider("Becomes black up to", limit.into(), [0.0, 80.0, 1.0], " of 255", |it| TrueBlack(Some(round_u8(it)))) }
                    <span class="key">{ "That is" }{ chip(Codes([limit; 3])) }{ css(Codes([limit; 3])) }{ " and all that is darker." }</span>
                    { own.map(|_| editor.link("Go by each screen’s background", TrueBlack(None))) }
                </>
            }
        }
        Token(from, to) => html! {
            <>{ editor.token(from) }{ "becomes" }{ editor.colour("The new colour", to, move |it| Token(from, it)) }</>
        },
        CheapestPalette(within) => editor.slider(
            "Each token may differ by ΔE (1 is just noticeable)",
            within,
            [0.5, 10.0, 0.5],
            "",
            CheapestPalette,
        ),
        Cheapest(from, within) => {
            let found = outcome.and_then(|it| it.colour).map(|it| it.0);
            html! {
                <>
                    { editor.colour("The colour to change", from, move |it| Cheapest(it, within)) }
                    { "becomes" }
                    <b class="key" data-testid="look-alike">{ found.map_or("its cheapest look-alike".into(), |it| html! { <>{ chip(it) }{ css(it) }</> }) }</b>
                    { editor.link("Choose my own", Recolour(from, found.unwrap_or(from))) }
                    { editor.slider("May differ by ΔE (1 is just noticeable)", within, [0.5, 10.0, 0.5], "", move |it| Cheapest(from, it)) }
                </>
            }
        }
        Recolour(from, to) => html! {
            <>
                { editor.colour("The colour to change", from, move |it| Recolour(it, to)) }
                { "becomes" }
                { editor.colour("The new colour", to, move |it| Recolour(from, it)) }
                { editor.link("Find the cheapest look-alike", Cheapest(from, ContentChange::DISTANCE)) }
            </>
        },
        Dim(percent, region) => html! {
            <>
                { editor.slider("Dim to", percent, [0.0, 100.0, 5.0], "%", move |it| Dim(it, region)) }
                <Field class="region-field" label="Region: left, top, width and height in pixels" placeholder="All, or drag on Today"
                    value={region.map(|it| Region { screen: None, ..it }.to_string()).unwrap_or_default()}
                    commit={editor.on(Motion::Step, move |text: String| typed_region(&text, region.and_then(|it| it.screen)).map(|it| Dim(percent, it)))} />
                { region.map(|_| editor.link("Dim everything", Dim(percent, None))) }
            </>
        },
        Warm(kelvin) => editor.slider("Night light", kelvin, [1900.0, 6500.0, 100.0], " K", Warm),
        Dark => {
            html! { <span>{ "This dark mode is rough: it inverts lightness, photographs too. For your real one, add another theme." }</span> }
        }
        White(efficiency) => html! {
            <>
                { editor.slider("Assumed efficiency of white", efficiency, [0.5, 4.0, 0.05], "×", White) }
                <span>
                    { "Hypothetical: a white OLED with colour filters, against today’s red, green and blue." }
                    if let Some(even) = outcome.and_then(|it| it.break_even_efficiency) {
                        { " It breaks even at " }{ figure(&format!("options.{}.break_even_efficiency", editor.place), even, Unit::Times) }{ "." }
                    }
                </span>
            </>
        },
    }
}

/// It stays on its `screen`, unless it names one.
fn typed_region(text: &str, screen: Option<usize>) -> Result<Option<Region>, ValueError> {
    let refusal = || {
        ValueError::not_accepted(
            "a region",
            "its left, top, width and height in pixels, such as 0,120,400,300",
            text,
        )
    };
    (!text.trim().is_empty())
        .then(|| {
            Region::parse(text)
                .map(|it| Region { screen: it.screen.or(screen), ..it })
                .ok_or_else(refusal)
        })
        .transpose()
}
