//! Runs every step of every lesson, and holds each number in its words to the engine.

use subpixel_app::view::{View, take_choice};
use subpixel_course::text::{Claim, Text};
use subpixel_course::{Place, Step, TOUR, lessons};
use subpixel_engine::session::Session;
use subpixel_formats::Sample;
use subpixel_formats::intake::Intake;
use subpixel_jobs::{Measure, OpenImage, Opening, Purpose};
use subpixel_rgbw::Shift;
use subpixel_scenario::{Fields, Scenario};

use crate::browser::ask;

/// Digits that state no quantity.
const NAMES: [&str; 2] = ["1D", "CIEDE2000"];

#[derive(Default)]
struct Checker {
    session: Session,
    open: Option<Sample>,
    faults: Vec<String>,
    checked: usize,
}

impl Checker {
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
            let purpose = Purpose { show: true, compare: false, what_if: false };
            let opening =
                Opening { sample: Some(sample), keep: None, purpose, intake: Intake::default() };
            ask(
                &mut self.session,
                OpenImage(opening),
                Scenario::default(),
                file.unwrap_or_default(),
            );
        }
        ask(&mut self.session, Measure(view.quantity(quantity)), scenario, Vec::new()).0
    }

    fn check(&mut self, name: &str, step: &Step, text: &Text) {
        for (words, claim) in text.parts() {
            if has_digit(words) {
                self.faults.push(format!("{name}: an unchecked number in “{words}”"));
            }
            let Some(Claim { stated, quantity, state }) = claim else { continue };
            let more = if state == "then" { &step.question.as_ref().unwrap().then } else { state };
            if quantity == "rgbw.shift" {
                let shift = Shift::of(self.measure(&step.link(more), "rgbw.delta_e2000_p95"));
                if stated != format!("{shift:?}").to_lowercase() {
                    self.faults
                        .push(format!("{name}: {{{stated}|{quantity}|{state}}} is {shift:?}"));
                }
                continue;
            }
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
    let mut checker = Checker::default();
    for place in (0..lessons().len()).flat_map(Place::all_of) {
        let (name, lesson, step) = (place.keys(), place.lesson(), place.step());
        checker.measure(&step.link(""), "setting.tolerance");
        for text in [&lesson.summary, &lesson.notes, &step.text] {
            checker.check(&name, step, text);
        }
        assert_eq!(step.question.is_none(), lesson.id == TOUR, "{name}");
        let Some(question) = &step.question else { continue };
        for text in [&question.ask, &question.task, &question.because] {
            checker.check(&name, step, text);
        }
        assert!(
            question.bounds.is_sorted() && question.options().len() == question.bounds.len() + 1,
            "{name}"
        );
        assert!(
            !question.then.is_empty() && !question.words.iter().any(|it| has_digit(it)),
            "{name}"
        );
        let value = checker.measure(&step.link(&question.then), &question.quantity);
        if question.option_of(value) != question.answer {
            checker
                .faults
                .push(format!("{name}: the answer is not option {}, but {value}", question.answer));
        }
    }
    assert!(checker.faults.is_empty() && checker.checked > 100, "{}", checker.faults.join("\n"));
}
