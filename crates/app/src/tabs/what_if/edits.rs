//! The edits that the What if tab's buttons make.

use subpixel_color::Codes;
use subpixel_whatif::question::{Question, WhatIfOption};
use subpixel_whatif::{ContentChange, MAX_CHANGES, Region};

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

/// Shows the option that changes only this colour, or adds its cheapest look-alike.
pub fn change_colour(colour: Codes) -> WhatIfAction {
    let change = ContentChange::Cheapest(colour, ContentChange::DISTANCE);
    let is_about_it =
        move |own: &[ContentChange]| matches!(own, [only] if only.colour() == Some(colour));
    edit(move |question, view| show_or_add(question, view, change, is_about_it))
}

fn show_or_add(
    question: &mut Question<Source>,
    view: &mut WhatIfView,
    change: ContentChange,
    serves: impl Fn(&[ContentChange]) -> bool,
) {
    let found = question.options.iter().position(|it| serves(it.changes()));
    view.option = Some(found.unwrap_or(question.options.len()));
    if found.is_none() {
        question.options.push(WhatIfOption::Changes(vec![change]));
    }
}

/// Edits one option's changes, and keeps it on show. Without any, it goes.
pub fn edit_changes(
    place: usize,
    motion: Motion,
    change: impl FnOnce(&mut Vec<ContentChange>) + 'static,
) -> WhatIfAction {
    let edit = move |question: &mut Question<Source>, view: &mut WhatIfView| {
        if let Some(WhatIfOption::Changes(changes)) = question.options.get_mut(place) {
            change(changes);
            changes.truncate(MAX_CHANGES);
            view.option = Some(place);
            if changes.is_empty() {
                remove(question, view, place);
            }
        }
    };
    WhatIfAction::EditQuestion(Box::new(edit), motion)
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

/// Dims a region that was dragged on the screen on show. It joins the option that was picked, if
/// that dims, in place of any that this screen had.
pub fn dim_region(sides: [u16; 4]) -> WhatIfAction {
    edit(move |question, view| {
        let count = question.screens.len();
        let screen = (count > 1).then_some(if view.screen < count { view.screen } else { 0 });
        let region = Some(Region { sides, screen });
        let is_dim = |it: &ContentChange| matches!(it, ContentChange::Dim(..));
        let picked = view.option.and_then(|it| question.options.get_mut(it));
        let Some(WhatIfOption::Changes(changes)) =
            picked.filter(|it| it.changes().iter().any(is_dim))
        else {
            return show_or_add(question, view, ContentChange::Dim(50.0, region), |_| false);
        };
        let is_here =
            |it: &ContentChange| it.region().is_none_or(|it| it.screen.or(screen) == screen);
        let own = changes.iter().rposition(|it| is_dim(it) && is_here(it));
        match (own, own.or(changes.iter().rposition(is_dim)).map(|place| changes[place])) {
            (Some(place), Some(ContentChange::Dim(percent, _))) => {
                changes[place] = ContentChange::Dim(percent, region);
            }
            (None, Some(ContentChange::Dim(percent, _))) => {
                changes.push(ContentChange::Dim(percent, region));
            }
            _ => {}
        }
    })
}

/// A version becomes today's screens, and those become the option.
pub fn swap_with_today(place: usize) -> WhatIfAction {
    edit(move |question, view| {
        if let Some(WhatIfOption::Version(own)) = question.options.get_mut(place) {
            if own.len() == question.screens.len() {
                own.iter_mut()
                    .zip(&question.screens)
                    .for_each(|(it, today)| it.share = today.share);
            }
            std::mem::swap(own, &mut question.screens);
            *view = WhatIfView { option: Some(place), screen: 0 };
        }
    })
}
