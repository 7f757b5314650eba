//! Runs every step of every lesson, and holds each number in its words to the engine.

use subpixel_app::view::{View, take_choice};
use subpixel_course::text::{Claim, Text};
use subpixel_course::{Place, Step, TOUR, lessons};
use subpixel_engine::session::{Attachment, Session};
use subpixel_formats::Sample;
use subpixel_formats::intake::Intake;
use subpixel_jobs::*;
use subpixel_scenario::{Fields, Scenario};

/// Digits that state no quantity.
const NAMES: [&str; 1] = ["1D"];

#[derive(Default)]
struct Bench {
    session: Session,
    open: Option<Sample>,
    faults: Vec<String>,
    checked: usize,
}

impl Bench {
    fn ask(&mut self, scenario: String, task: Task, file: Vec<u8>) -> Result<Answer, String> {
        let request = Request { image: 1, scenario, task };
        self.session.order(Order::Start(Lane::Lesson, 1, request), Attachment::File(file));
        let Some(Reply::Finished(_, _, result)) = std::iter::from_fn(|| self.session.step()).last()
        else {
            panic!()
        };
        result
    }

    /// As the page does: it opens the link's sample, and asks for the quantity.
    fn measure(&mut self, link: &str, quantity: &str) -> f64 {
        let mut fields = Fields::read(link);
        let (scenario, view) = (Scenario::take_from(&mut fields), View::take_from(&mut fields));
        let sample: Sample = take_choice(&mut fields, "sample").unwrap();
        assert_eq!(fields.problems(), Vec::<String>::new(), "{link}");
        if self.open.replace(sample) != Some(sample) {
            let file = sample.file().map(|name| {
                std::fs::read(reference::path(&format!("web/samples/{name}"))).unwrap()
            });
            let purpose = Purpose { show: true, compare: false };
            let task =
                Task::Open { drawn: Some(sample), keep: None, purpose, intake: Intake::default() };
            self.ask(String::new(), task, file.unwrap_or_default()).unwrap();
        }
        match self.ask(scenario.to_link(), Task::Measure(view.quantity(quantity)), Vec::new()) {
            Ok(Answer::Measured(value, _)) => value,
            other => panic!("{quantity} at {link}: {other:?}"),
        }
    }

    fn check(&mut self, name: &str, step: &Step, text: &Text) {
        for (words, claim) in text.parts() {
            if has_digit(words) {
                self.faults.push(format!("{name}: an unchecked number in “{words}”"));
            }
            let Some(Claim { stated, quantity, state }) = claim else { continue };
            let more = if state == "then" { &step.question.as_ref().unwrap().then } else { state };
            let value = self.measure(&step.link(more), quantity);
            let digits = stated.split([' ', '%']).next().unwrap().replace('−', "-");
            let decimals = digits.split_once('.').map_or(0, |it| it.1.len());
            let printed: f64 = format!("{value:.decimals$}").parse().unwrap();
            if (printed - digits.parse::<f64>().unwrap()).abs() > 1e-9 {
                self.faults.push(format!("{name}: {{{stated}|{quantity}|{state}}} is {value}"));
            }
            self.checked += 1;
        }
    }
}

fn has_digit(words: &str) -> bool {
    NAMES
        .iter()
        .fold(words.to_owned(), |rest, name| rest.replace(name, ""))
        .contains(|it: char| it.is_ascii_digit())
}

#[test]
fn every_number_and_every_answer_is_the_engine_s() {
    let mut bench = Bench::default();
    for place in (0..lessons().len()).flat_map(Place::all_of) {
        let (name, lesson, step) = (place.keys(), place.lesson(), place.step());
        bench.measure(&step.link(""), "setting.tolerance");
        for text in [&lesson.summary, &lesson.notes, &step.text] {
            bench.check(&name, step, text);
        }
        assert_eq!(step.question.is_none(), lesson.id == TOUR, "{name}");
        let Some(question) = &step.question else { continue };
        for text in [&question.ask, &question.task, &question.because] {
            bench.check(&name, step, text);
        }
        assert!(
            question.bounds.is_sorted() && question.options().len() == question.bounds.len() + 1,
            "{name}"
        );
        assert!(
            !question.then.is_empty() && !question.words.iter().any(|it| has_digit(it)),
            "{name}"
        );
        let value = bench.measure(&step.link(&question.then), &question.quantity);
        if question.option_of(value) != question.answer {
            bench
                .faults
                .push(format!("{name}: the answer is not option {}, but {value}", question.answer));
        }
    }
    assert!(bench.faults.is_empty() && bench.checked > 100, "{}", bench.faults.join("\n"));
}
