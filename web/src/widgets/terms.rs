//! The ways from a text to the glossary and the lessons.

use subpixel_app::link_with_presentation;
use subpixel_course::glossary::{find, terms};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::memo::memo;

/// A text whose terms open their meanings.
pub fn explained(text: &str) -> Html {
    memo(text.to_owned(), |text| with_buttons(text))
}

fn with_buttons(text: &str) -> Html {
    let (mut runs, mut parts) = (find(text), Vec::new());
    for place in 0..runs.len() {
        let (words, Some(index)) = runs[place] else { continue };
        // A line may break at a button's edge, so brackets and full stops are tied to it.
        let mut tied = [""; 2];
        if let Some((before, None)) = place.checked_sub(1).map(|it| &mut runs[it]) {
            (*before, tied[0]) = before.split_at(before.rfind(' ').map_or(0, |space| space + 1));
            parts.push(Html::from(std::mem::take(before)));
        }
        if let Some((after, None)) = runs.get_mut(place + 1) {
            (tied[1], *after) = after.split_at(after.find(' ').unwrap_or(after.len()));
        }
        parts.push(html! {
            <span class="tied">
                { tied[0] }
                <button class="term" popovertarget={format!("term-{index}")} aria-label={format!("{words}: what it means")}>{ words }</button>
                { tied[1] }
            </span>
        });
    }
    parts.extend(runs.last().filter(|run| run.1.is_none()).map(|run| Html::from(run.0)));
    parts.into_iter().collect()
}

/// What those open. The page has them once.
pub fn meanings(store: &Store) -> Html {
    memo(href(store, "tab=learn&learn=glossary"), |glossary| popovers(glossary))
}

fn popovers(glossary: &str) -> Html {
    html! {
        for (index, term) in terms().iter().enumerate() {
            <div id={format!("term-{index}")} class="meaning" popover="auto" role="dialog" aria-label={term.name.clone()}>
                <p tabindex="-1" autofocus=true><b>{ &term.name }{ ". " }</b>{ &term.meaning }</p>
                <div class="options">
                    <a href={glossary.to_owned()} target="_blank">{ "The whole glossary" }</a>
                    <button popovertarget={format!("term-{index}")}>{ "Close" }</button>
                </div>
            </div>
        }
    }
}

/// The address of a part of a link, in the page's present theme and size.
pub fn href(store: &Store, keys: &str) -> String {
    format!("#{}", link_with_presentation(store.view.presentation.as_page(), keys))
}
