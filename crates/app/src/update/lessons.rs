//! How a student moves through a lesson and the class experiment.

use std::rc::Rc;

use subpixel_course::Place;
use subpixel_course::experiment::{Sheet, Verdict, trials};
use subpixel_jobs::{Measure, Request};
use subpixel_scenario::Fields;

use crate::action::Learn;
use crate::history::Step;
use crate::learning::{Learning, Subject, Task, link_with_presentation};
use crate::notice::{Notice, Topic};
use crate::source::Source;
use crate::state::State;
use crate::view::{LearnPage, Presentation, Tab};

impl State {
    pub(super) fn learn(&mut self, action: Learn) {
        let Learning { place, predictions, outcomes, subject, .. } = &mut self.learning;
        match (action, *place) {
            (Learn::Go(place), _) => self.set_up(place, ""),
            (Learn::ShowMe, Some(place)) => {
                self.set_up(place, place.step().question.as_ref().map_or("", |it| &it.then));
            }
            (Learn::Predict(option), Some(place)) => {
                predictions.entry(place).or_insert(option);
            }
            (Learn::Reset, Some(place)) => {
                let steps: Vec<Place> = Place::all_of(place.numbers()[0]).collect();
                predictions.retain(|it, _| !steps.contains(it));
                outcomes.retain(|it, _| !steps.contains(it));
                self.notices.clear();
                self.set_up(steps[0], "");
            }
            (Learn::Leave, _) => *place = None,
            (Learn::Begin(seed), _) => {
                *subject = Some(Subject { seed, trials: trials(seed), verdicts: Vec::new() });
            }
            (Learn::Judge(verdict), _) => self.judge(verdict),
            (Learn::Unjudge, _) => drop(subject.as_mut().and_then(|it| it.verdicts.pop())),
            (Learn::Discard, _) if subject.is_some() => *subject = None,
            (Learn::Discard, _) => {
                self.delete(Step::ClearClass, "Cleared the class's answers.".into());
            }
            (_, None) => {}
        }
    }

    fn set_up(&mut self, place: Place, more: &str) {
        self.editing_panel = false;
        self.follow(
            &link_with_presentation(
                self.view.presentation,
                &format!("{}&{}", place.step().link(more), place.keys()),
            ),
            None,
        );
    }

    /// The fields of a link. One that names a step and nothing of the playground stands for that step's set-up.
    pub(super) fn take_place(&mut self, fragment: &str) -> Fields {
        let mut fields = Fields::read(fragment);
        self.learning.place = Place::take_from(&mut fields);
        self.learning.task = self.learning.place.and_then(|it| Task::of(it.step())).map(Rc::new);
        if let Some(place) = self.learning.place.filter(|_| fields.has_only(&Presentation::KEYS)) {
            fields.add(&place.step().link(""));
        }
        fields
    }

    /// Asks for the step's quantity, once the playground is as its task says.
    pub(super) fn outcome_request(&self) -> Option<Request> {
        let place = self.learning.place.filter(|it| !self.learning.outcomes.contains_key(it))?;
        let (question, shown) = (place.step().question.as_ref()?, self.images.shown()?);
        let Task { scenario, view, sample } = self.learning.task.as_deref()?;
        let agrees = |key: &str| view.value_of(key) == self.view.value_of(key);
        let is_done = *scenario == self.scenario
            && (&shown.source, shown.intake.crop) == (&Source::Sample(*sample), None)
            && question.then.split('&').filter_map(|pair| pair.split('=').next()).all(agrees);
        let job = Measure(view.quantity(&question.quantity)).into();
        is_done.then(|| Request { job, image: Some(shown.id), scenario: scenario.clone() })
    }

    pub(super) fn take_outcome(&mut self, request: &Request, value: f64, text: String) {
        if let Some(place) =
            self.learning.place.filter(|_| self.outcome_request().as_ref() == Some(request))
        {
            self.learning.outcomes.insert(place, (value, text));
        }
    }

    fn judge(&mut self, verdict: Verdict) {
        let learning = &mut self.learning;
        let is_last = |subject: &mut Subject| {
            subject.verdicts.push(verdict);
            subject.verdicts.len() == subject.trials.len()
        };
        if let Some(Subject { seed, trials, verdicts }) = learning.subject.take_if(is_last) {
            let answers = trials.iter().map(|it| (it.colour, it.pair)).zip(verdicts).collect();
            let sheet = Sheet { id: format!("{seed:012x}"), answers };
            Rc::make_mut(&mut learning.class).push(sheet.clone());
            learning.own = Some(sheet);
        }
    }

    /// Answers that have come since then stay.
    pub(super) fn restore_class(&mut self, class: &[Sheet], own: Option<Sheet>) -> Step {
        let later = self.learning.class.iter().filter(|it| class.iter().all(|old| old.id != it.id));
        self.learning.class = Rc::new(class.iter().chain(later).cloned().collect());
        self.learning.own = self.learning.own.take().or(own);
        Step::ClearClass
    }

    pub(super) fn load_answers(&mut self, text: &str) -> Result<(), String> {
        let sheet = Sheet::read(text)?;
        (self.view.tab, self.view.learn.page) = (Tab::Learn, LearnPage::Experiment);
        match self.learning.class.iter().find(|it| it.id == sheet.id) {
            None => Rc::make_mut(&mut self.learning.class).push(sheet),
            Some(earlier) if *earlier == sheet => {
                self.notify(Notice::remark(
                    Topic::Drop,
                    "Answers that were already here are counted once.".into(),
                ));
            }
            Some(_) => return Err("other answers with the same id are already here".into()),
        }
        Ok(())
    }
}
