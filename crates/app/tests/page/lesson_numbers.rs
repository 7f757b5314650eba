//! Runs every step of every lesson, and holds each number in its words to the engine.

use subpixel_course::claims::{Claim, parts};
use subpixel_course::marking::choice_of;
use subpixel_course::{Place, built_in};
use subpixel_engine::session::Session;
use subpixel_formats::Sample;
use subpixel_formats::intake::Intake;
use subpixel_formats::lesson::Step;
use subpixel_jobs::{Measure, OpenImage, Opening, Purpose};
use subpixel_rgbw::Shift;
use subpixel_scenario::{Fields, Scenario};
use subpixel_settings::Named;

use crate::browser::{ask, opened};

/// Digits that state no quantity.
const NAMES: [&str; 5] = ["1D", "C2", "CIEDE2000", "P3", "BT.2020"];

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
        let page = opened(link);
        let sample = fields.take_text("sample").and_then(|it| Sample::from_id(&it)).unwrap();
        assert!(page.notices.iter().all(|it| !it.is_error), "{link}: {:?}", page.notices);
        if self.open.replace(sample) != Some(sample) {
            let file = sample.file().map(|name| {
                std::fs::read(reference::path(&format!("web/samples/{name}"))).unwrap()
            });
            let purpose = Purpose { show: true, digest: false, screen: false };
            let opening =
                Opening { sample: Some(sample), keep: None, purpose, intake: Intake::default() };
            ask(
                &mut self.session,
                OpenImage(opening),
                Scenario::default(),
                file.unwrap_or_default(),
            );
        }
        ask(&mut self.session, Measure(page.quantity(quantity)), page.scenario.clone(), Vec::new())
            .expect(quantity)
            .0
    }

    fn check(&mut self, name: &str, step: &Step, text: &str) {
        for (words, claim) in parts(text) {
            if has_digit(words) {
                self.faults.push(format!("{name}: an unchecked number in “{words}”"));
            }
            let Some(Claim { stated, quantity, state }) = claim else { continue };
            let more = if state == "then" { &step.question.as_ref().unwrap().then } else { state };
            if quantity == "rgbw.shift" {
                let shift = Shift::of(self.measure(&link(step, more), "rgbw.delta_e2000_p95"));
                if stated != format!("{shift:?}").to_lowercase() {
                    self.faults
                        .push(format!("{name}: {{{stated}|{quantity}|{state}}} is {shift:?}"));
                }
                continue;
            }
            let value = self.measure(&link(step, more), quantity);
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

fn link(step: &Step, more: &str) -> String {
    format!("v=1&sample=astronaut&{}&{more}", step.setup)
}

#[test]
fn every_number_and_every_answer_is_the_engine_s() {
    let mut checker = Checker::default();
    for lesson in built_in::with_claims() {
        for step in &lesson.steps {
            let name = format!("{} {}", lesson.id, step.id);
            checker.measure(&link(step, ""), "setting.tolerance");
            for text in [&lesson.summary, &lesson.notes, &step.text] {
                checker.check(&name, step, text);
            }
            assert_eq!(step.question.is_none(), lesson.id == Place::STORY, "{name}");
            let Some(question) = &step.question else { continue };
            let key = question.key.as_ref().unwrap();
            for text in [&question.ask, &question.task, &key.because] {
                checker.check(&name, step, text);
            }
            // A number in a choice is a bound of the key, so the two cannot drift apart.
            let numbers = question
                .choices
                .iter()
                .flat_map(|it| it.split([' ', '%']))
                .filter_map(|it| it.parse().ok());
            assert!(numbers.into_iter().all(|it: f64| key.bounds.contains(&it)), "{name}");
            let value = checker.measure(&link(step, &question.then), &key.quantity);
            if Some(choice_of(key, value) + 1) != key.choice {
                checker.faults.push(format!("{name}: {value} is not choice {:?}", key.choice));
            }
        }
    }
    assert!(checker.faults.is_empty() && checker.checked > 100, "{}", checker.faults.join("\n"));
}

/// To a thousandth: colour-science rounds sRGB's matrix to four digits, and takes XYZ from the CIE's own table.
#[test]
fn the_figures_of_the_eye_agree_with_colour_science() {
    let mut checker = Checker::default();
    for row in include_str!("../../../../reference/vision.csv").lines().skip(1) {
        let [keys, quantity, wanted] = row.split(',').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let own =
            checker.measure(&format!("v=1&sample=ramps&{}", keys.replace(' ', ",")), quantity);
        let wanted: f64 = wanted.parse().unwrap();
        reference::assert_near(own, wanted, 0.001 * wanted.abs().max(1.0), row);
    }
}
