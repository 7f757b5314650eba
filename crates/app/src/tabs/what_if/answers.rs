//! The What if tab's jobs, and their answers.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_jobs::what_if::Answer;
use subpixel_jobs::{AskWhatIf, ImageId, Job, PaintChanged, PaintToday, Raster, Request};
use subpixel_whatif::question::Question;
use subpixel_whatif::{ContentChange, RECOLOUR_REACH, distance};

use super::question::WhatIf;
use crate::tabs::descriptor::TabRef;

impl<'a> TabRef<'a, WhatIf> {
    /// The figures first. The option's picture waits for them if it has to be the best one's, or has tokens.
    pub(super) fn jobs(&self) -> Vec<Request> {
        let question = self.asked_question().filter(|_| !self.core.scenario.what_if_lacks_scale());
        let Some(question) = question else { return Vec::new() };
        let (today, changed) = self.picture_jobs(&question);
        let pictures = today.map(|it| self.picture_request(it));
        let pictures = pictures.into_iter().chain(changed.map(|it| self.picture_request(it)));
        [self.question_request(question)].into_iter().chain(pictures).collect()
    }

    fn question_request(&self, mut question: Question<ImageId>) -> Request {
        // The wording changes no figure, and nor does a token file's text once it is read.
        question.token_sets_mut().for_each(|it| it.text = Rc::default());
        let job = AskWhatIf(Question { wording: String::new(), ..question });
        Request { scenario: self.core.scenario.what_if_only(), ..Request::of(job) }
    }

    /// Of the settings, a picture depends only on the panel.
    fn picture_request(&self, job: impl Job) -> Request {
        Request { scenario: self.core.scenario.what_if_panel_only(), ..Request::of(job) }
    }

    fn picture_jobs(
        &self,
        question: &Question<ImageId>,
    ) -> (Option<PaintToday>, Option<PaintChanged>) {
        let row = question.row(self.own.view.screen);
        let answer =
            self.core.answers.cached::<AskWhatIf>(&self.question_request(question.clone()));
        let chosen = self.own.view.option.filter(|&it| it < question.options.len());
        let changed = chosen.or_else(|| answer?.shown(None)).and_then(|place| {
            let option = &question.options[place];
            let tokens =
                if option.needs_tokens() { answer?.options[place].recoloured() } else { None };
            Some(PaintChanged(
                *question.shown_by(option, row)?.1,
                tokens,
                ContentChange::on_screen(&option.changes, row),
            ))
        });
        (question.screens.get(row).map(|it| PaintToday(it.image)), changed)
    }

    /// The answer, once it belongs to the inputs.
    pub fn answer(&self) -> Option<&'a Answer> {
        self.core.answers.current::<AskWhatIf>()
    }

    /// The place of the option on show. While the best is being found again, it is the last best.
    pub fn shown_option(&self) -> Option<usize> {
        let count = self.question().options.len();
        let last =
            || self.answer().or(Some(self.core.answers.latest::<AskWhatIf>()?.1))?.shown(None);
        self.own.view.option.filter(|&it| it < count).or_else(last).filter(|&it| it < count)
    }

    /// The screen's colour at a point of its picture, given as shares of the sides. The picture is
    /// averaged, so the soft edge of a letter counts as the common colour that it is nearest to.
    pub fn colour_at(&self, point: [f64; 2]) -> Option<Codes> {
        let ([raster, _], common) = self.core.answers.current::<PaintToday>()?;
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
