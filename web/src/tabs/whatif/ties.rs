//! Asks which token a colour follows, where several share it today and part in a theme.

use subpixel_app::Motion;
use subpixel_app::tabs::what_if::edits::{edit_option, remove_option};
use subpixel_color::Codes;
use subpixel_report::what_if::tokens::names;
use subpixel_whatif::tokens::Tie;
use yew::prelude::*;

use super::shown::Shown;
use crate::widgets::controls::{chip, css};
use crate::widgets::figure::counted;
use crate::widgets::overview::answer;

/// `None` if nothing is left to ask. One colour is asked at a time, the one that covers most first.
pub fn view(Shown { store, answered, .. }: &Shown) -> Option<Html> {
    let answered = answered.as_ref()?;
    let (place, Tie { colour, ways }) = answered.answer.ties.first()?;
    let (place, from) = (*place, *colour);
    let area = answered
        .answer
        .baseline
        .tokens
        .iter()
        .find(|it| it.colour.0 == from)
        .map(|it| it.area_percent);
    let area = subpixel_report::glossary::Unit::Percent(1).show(area);
    let way = |(to, own): &(Codes, Vec<String>)| {
        let to = *to;
        let choose = store.on(move |_| {
            edit_option(place, Motion::Step, move |option| {
                option.theme.iter_mut().for_each(|it| it.choices.push([from, to]));
            })
        });
        html! {
            <button onclick={choose}>
                <i style={format!("background:{}", css(to))} />{ names(own) }<small>{ format!("becomes {}", css(to)) }</small>
            </button>
        }
    };
    let asked = html! { <>{ "Which token is " }{ chip(from) }{ format!(" {} on your screens?", css(from)) }</> };
    let more = answered.answer.ties.len() - 1;
    let reason = html! {
        <>
            { format!("These tokens have that colour today, and different ones in {}. A screenshot cannot tell them apart. ", answered.label(place)) }
            { format!("The colour covers {area} of your screens. Choose the token that paints most of that, and all of it will follow. ") }
            { (more > 0).then(|| format!("After this, {} to go. ", counted(more, "colour"))) }
            <button class="link" onclick={store.on(move |_| remove_option(place))}>{ "Leave this theme out" }</button>
        </>
    };
    Some(html! {
        <>
            { answer(asked, reason) }
            <div class="backdrops" role="group" aria-label="The tokens of that colour" data-testid="ties">{ for ways.iter().map(way) }</div>
        </>
    })
}
