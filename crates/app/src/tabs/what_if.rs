//! The What if tab's jobs, its answers, and the edits that its buttons make.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_jobs::what_if::Answer;
use subpixel_jobs::{AskWhatIf, ImageId, Job, PaintChanged, PaintToday, Raster, Request};
use subpixel_whatif::question::{Question, WhatIfOption};
use subpixel_whatif::{ContentChange, MAX_CHANGES, RECOLOUR_REACH, Region, distance};

use crate::action::Action;
use crate::address::Motion;
use crate::source::Source;
use crate::state::State;
use crate::view::WhatIfView;

/// The figures first. The option's picture waits for them if it has to be the best one's.
pub fn jobs(state: &State) -> Vec<Request> {
    let question = state.asked_question().filter(|_| !state.scenario.what_if_lacks_scale());
    let Some(question) = question else { return Vec::new() };
    let (today, changed) = state.picture_jobs(&question);
    let pictures = today.map(|it| state.picture_request(it));
    let pictures = pictures.into_iter().chain(changed.map(|it| state.picture_request(it)));
    [state.question_request(question)].into_iter().chain(pictures).collect()
}

impl State {
    fn question_request(&self, question: Question<ImageId>) -> Request {
        // The wording changes no figure.
        let job = AskWhatIf(Question { wording: String::new(), ..question });
        Request { scenario: self.scenario.what_if_only(), ..Request::of(job) }
    }

    /// Of the settings, a picture depends only on the panel.
    fn picture_request(&self, job: impl Job) -> Request {
        Request { scenario: self.scenario.what_if_panel_only(), ..Request::of(job) }
    }

    fn picture_jobs(
        &self,
        question: &Question<ImageId>,
    ) -> (Option<PaintToday>, Option<PaintChanged>) {
        let (today, option) = question.pictured(self.shown_in(question), self.view.what_if.screen);
        (today.map(|it| PaintToday(it.image)), option.map(|it| PaintChanged(it.0.image, it.1)))
    }

    fn shown_in(&self, question: &Question<ImageId>) -> Option<usize> {
        let answer = || self.answers.cached::<AskWhatIf>(&self.question_request(question.clone()));
        let chosen = self.view.what_if.option.filter(|&it| it < question.options.len());
        chosen.or_else(|| answer()?.shown(None))
    }

    /// The answer, once it belongs to the inputs.
    pub fn what_if_answer(&self) -> Option<&Answer> {
        self.answers.current::<AskWhatIf>()
    }

    /// The place of the option on show. While the best is being found again, it is the last best.
    pub fn shown_option(&self) -> Option<usize> {
        let count = self.question().options.len();
        let last =
            || self.what_if_answer().or(Some(self.answers.latest::<AskWhatIf>()?.1))?.shown(None);
        self.view.what_if.option.filter(|&it| it < count).or_else(last).filter(|&it| it < count)
    }

    /// The screen's colour at a point of its picture, given as shares of the sides. The picture is
    /// averaged, so the soft edge of a letter counts as the common colour that it is nearest to.
    pub fn colour_at(&self, point: [f64; 2]) -> Option<Codes> {
        let ([raster, _], common) = self.answers.current::<PaintToday>()?;
        let seen = pixel(raster, point);
        let near = common.iter().copied().filter(|&it| distance(it, seen) < RECOLOUR_REACH / 2);
        Some(near.min_by_key(|&it| distance(it, seen)).unwrap_or(seen))
    }
}

fn pixel(raster: &Rc<Raster>, point: [f64; 2]) -> Codes {
    let [column, row] = [0, 1].map(|axis| {
        let side = raster.size[axis];
        subpixel_color::quantize::floor_u32(point[axis] * f64::from(side)).min(side - 1) as usize
    });
    let [r, g, b, _] = raster.rgba.as_chunks().0[row * raster.size[0] as usize + column];
    Codes([r, g, b])
}

/// An edit of the question, as one step of Undo.
pub fn edit(change: impl FnOnce(&mut Question<Source>, &mut WhatIfView) + 'static) -> Action {
    Action::Ask(Box::new(change), Motion::Step)
}

/// Shows the option that is just this change, and adds it if there is none.
pub fn try_change(change: ContentChange) -> Action {
    edit(move |question, view| show_or_add(question, view, change, |own| own == [change]))
}

/// Shows the option that changes only this colour, or adds its cheapest look-alike.
pub fn change_colour(colour: Codes) -> Action {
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
) -> Action {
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
    Action::Ask(Box::new(edit), motion)
}

/// Takes an option out.
pub fn remove_option(place: usize) -> Action {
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
pub fn dim_region(sides: [u16; 4]) -> Action {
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
pub fn swap_with_today(place: usize) -> Action {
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
