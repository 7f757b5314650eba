//! The requests whose answers the page needs now, and the answers that it has.

use std::mem::discriminant;
use std::rc::Rc;

use subpixel_jobs::{AnyJob, AnyOutput, Job, Request};

/// The output of a request; `None` if it failed.
type Answered = Rc<(Rc<Request>, Option<AnyOutput>)>;

#[derive(Clone, Default)]
pub struct Answers {
    /// Most urgent first.
    wanted: Vec<Rc<Request>>,
    /// Newest first.
    answered: Vec<Answered>,
    /// The part of an output that there is so far.
    interim: Option<Answered>,
}

impl Answers {
    /// The output of the one job of this type that is wanted, so it belongs to the inputs.
    pub fn current<J: Job>(&self) -> Option<&J::Output> {
        self.cached::<J>(self.wanted_of::<J>()?)
    }

    /// The same, or else as much of it as there is so far.
    pub fn so_far<J: Job>(&self) -> Option<&J::Output> {
        let interim = self.interim.as_ref().filter(|it| self.is_wanted(&it.0));
        self.current::<J>().or_else(|| J::output(interim?.1.as_ref()?))
    }

    /// A type's last output, which may be of earlier inputs. It may only hold a place.
    pub fn latest<J: Job>(&self) -> Option<(&J, &J::Output)> {
        self.newest_first()
            .find_map(|(request, output)| J::from_any(&request.job).zip(J::output(output)))
    }

    pub(crate) fn newest_first(&self) -> impl Iterator<Item = (&Request, &AnyOutput)> {
        self.answered.iter().filter_map(|it| Some((&*it.0, it.1.as_ref()?)))
    }

    /// The output for a request, whether or not that is wanted.
    pub(crate) fn cached<J: Job>(&self, request: &Request) -> Option<&J::Output> {
        J::output(self.find(request)?.1.as_ref()?)
    }

    pub(crate) fn has(&self, request: &Request) -> bool {
        self.find(request).is_some()
    }

    fn find(&self, request: &Request) -> Option<&Answered> {
        self.answered.iter().find(|it| *it.0 == *request)
    }

    fn wanted_of<J: Job>(&self) -> Option<&Request> {
        let mut alike = self.wanted.iter().filter(|it| J::from_any(&it.job).is_some());
        let first = alike.next()?;
        debug_assert!(alike.next().is_none(), "of several, `Core::answer` tells which is meant");
        Some(first)
    }

    pub(crate) fn is_wanted(&self, request: &Request) -> bool {
        self.wanted.iter().any(|it| **it == *request)
    }

    pub(crate) fn unanswered(&self) -> impl Iterator<Item = &Rc<Request>> {
        self.wanted.iter().filter(|it| !self.has(it))
    }

    /// Whether nothing is missing that anyone waits for.
    pub(crate) fn are_complete(&self) -> bool {
        self.unanswered().all(|it| is_background(it))
    }

    /// Of the answers that are no longer wanted, only the newest of each type stays.
    pub(crate) fn want(&mut self, requests: Vec<Request>) {
        let (background, urgent): (Vec<_>, Vec<_>) = requests.into_iter().partition(is_background);
        self.wanted.clear();
        for request in urgent.into_iter().chain(background) {
            if !self.is_wanted(&request) {
                self.wanted.push(request.into());
            }
        }
        for answered in std::mem::take(&mut self.answered) {
            let is_alike =
                |newer: &Answered| discriminant(&newer.0.job) == discriminant(&answered.0.job);
            if self.is_wanted(&answered.0) || !self.answered.iter().any(is_alike) {
                self.answered.push(answered);
            }
        }
    }

    pub(crate) fn add(&mut self, request: Rc<Request>, output: Option<AnyOutput>) {
        self.answered.insert(0, Rc::new((request, output)));
    }

    pub(crate) fn add_interim(&mut self, request: Rc<Request>, output: AnyOutput) {
        self.interim = Some(Rc::new((request, Some(output))));
    }
}

pub fn is_background(request: &Request) -> bool {
    matches!(request.job, AnyJob::SharpenPicture(_))
}
