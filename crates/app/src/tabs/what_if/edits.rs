//! The edits that the What if tab's buttons make.

use subpixel_color::Codes;
use subpixel_whatif::question::{Question, WhatIfOption};
use subpixel_whatif::{ContentChange, Region};

use super::actions::WhatIfAction;
use super::view::WhatIfView;
use crate::core::{Motion, Source};

/// An edit of the question, as one step of Undo.
pub fn edit(change: impl FnOnce(&mut Question<Source>, &mut WhatIfView) + 'static) -> WhatIfAction {
    WhatIfAction::EditQuestion(Box::new(change), Motion::Step)
}

/// Shows the option that is just this change, and adds it if there is none.
pub fn try_change(change: ContentChange) -> WhatIfAction {
    edit(move |question, view| show_or_add(question, view, change, |own| own == [change]))
}

/// Shows the option that changes only this colour, or adds one. A token waits for its new colour, and any other takes its cheapest look-alike.
pub fn change_colour(colour: Codes) -> WhatIfAction {
    let is_about_it =
        move |own: &[ContentChange]| matches!(own, [only] if only.colour() == Some(colour));
    edit(move |question, view| {
        let is_token =
            question.tokens.as_ref().is_some_and(|it| it.palette.colours().contains(&colour));
        let change = if is_token {
            ContentChange::Token(colour, colour)
        } else {
            ContentChange::Cheapest(colour, ContentChange::DISTANCE)
        };
        show_or_add(question, view, change, is_about_it);
    })
}

fn show_or_add(
    question: &mut Question<Source>,
    view: &mut WhatIfView,
    change: ContentChange,
    serves: impl Fn(&[ContentChange]) -> bool,
) {
    let found = question.options.iter().position(|it| it.theme.is_none() && serves(&it.changes));
    view.option = Some(found.unwrap_or(question.options.len()));
    match found {
        Some(place) => question.options[place].is_suggested = false,
        None => question.options.push(WhatIfOption::of_changes(vec![change])),
    }
}

/// Edits one option, which is then the user's own and on show. If nothing is left of it, it goes.
pub fn edit_option(
    place: usize,
    motion: Motion,
    change: impl FnOnce(&mut WhatIfOption<Source>) + 'static,
) -> WhatIfAction {
    let edit = move |question: &mut Question<Source>, view: &mut WhatIfView| {
        if let Some(option) = question.options.get_mut(place) {
            change(option);
            (option.is_suggested, view.option) = (false, Some(place));
            if option.is_empty() {
                remove(question, view, place);
            }
        }
    };
    WhatIfAction::EditQuestion(Box::new(edit), motion)
}

/// The same for its changes.
pub fn edit_changes(
    place: usize,
    motion: Motion,
    change: impl FnOnce(&mut Vec<ContentChange>) + 'static,
) -> WhatIfAction {
    edit_option(place, motion, |option| {
        if !option.is_version() {
            change(&mut option.changes);
        }
    })
}

/// Takes an option out.
pub fn remove_option(place: usize) -> WhatIfAction {
    edit(move |question, view| remove(question, view, place))
}

fn remove(question: &mut Question<Source>, view: &mut WhatIfView, place: usize) {
    if place < question.options.len() {
        question.options.remove(place);
        view.option = view.option.filter(|&it| it != place).map(|it| it - usize::from(it > place));
    }
}

/// Dims a region that was dragged on the screen on show. It joins the option that was picked, if that
/// dims. One that dimmed everything then dims only the region.
pub fn dim_region(sides: [u16; 4]) -> WhatIfAction {
    edit(move |question, view| {
        let region = Some(Region { sides, screen: Some(question.row(view.screen)) });
        let picked = view.option.and_then(|it| question.options.get_mut(it));
        let dim = |(place, change): (usize, &ContentChange)| match *change {
            ContentChange::Dim(percent, own) => Some((place, percent, own)),
            _ => None,
        };
        let Some(((place, percent, own), option)) =
            picked.and_then(|it| Some((it.changes.iter().enumerate().rev().find_map(dim)?, it)))
        else {
            return show_or_add(question, view, ContentChange::Dim(50.0, region), |_| false);
        };
        option.changes.splice(
            place + usize::from(own.is_some())..=place,
            [ContentChange::Dim(percent, region)],
        );
        option.is_suggested = false;
    })
}

/// An edit of the grid. If it adds or takes away a theme, the best option is shown.
pub fn edit_grid(change: impl FnOnce(&mut Question<Source>) + 'static) -> WhatIfAction {
    edit(move |question, view| {
        let options = question.options.len();
        question.pin_regions();
        change(question);
        if question.options.len() > options {
            question.options.retain(|it| !it.is_suggested);
        }
        view.option = view.option.filter(|_| question.options.len() == options);
    })
}
