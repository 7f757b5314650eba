//! Draws the first screen and the story at build time, natively: the page's own components on the engine's own
//! figures. `tools/stamp-site` puts it into the site.

use std::fs;
use std::path::Path;
use std::rc::Rc;

use subpixel_app::deferred::{self, Stored};
use subpixel_app::tabs::learn::LearnAction;
use subpixel_app::your_work::WorkAction;
use subpixel_app::{Action, App, Effect, Embed, Signal, Source, State, Tab, WorkEffect};
use subpixel_engine::session::{Attachment, Session};
use subpixel_jobs::Order;
use yew::prelude::*;

use crate::frame::story::still;
use crate::frame::{header, page};
use crate::store::Store;
use crate::widgets::deferred::View;
use crate::widgets::picture::saved::{OUT, PICTURES};

/// The sides of the picture and of the diagram, in pixels. The style sheet scales them.
const STAGE: f64 = 512.0;
const PLOT: f64 = 220.0;

/// Its copies of these would be taken for the page's own, by labels, by radio groups and by tests.
const UNIQUE_ATTRIBUTES: [&str; 8] = [
    "id",
    "for",
    "name",
    "popovertarget",
    "aria-labelledby",
    "data-testid",
    "data-figure",
    "data-value",
];

pub fn write() {
    fs::remove_dir_all(OUT).ok();
    fs::create_dir_all(Path::new(OUT).join(PICTURES)).expect("a folder in target");
    let mut html =
        render(answered(""), |store| html! { <>{ header::view(store) }{ page::tab(store) }</> });
    for name in UNIQUE_ATTRIBUTES {
        html = html.replace(&format!(" {name}=\""), &format!(" data-drawn-{name}=\""));
    }
    fs::write(Path::new(OUT).join("screen.html"), html).expect("a file in target");
    fs::write(Path::new(OUT).join("story.html"), story()).expect("a file in target");
}

fn story() -> String {
    let near = Embed::all_of(Tab::Learn).map(|it| LearnAction::Near(it, true).into());
    render(answered_after("", near.collect()), still::article)
}

#[derive(Properties)]
struct Props {
    store: Store,
    view: View,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        self.store == other.store
    }
}

#[component]
fn Screen(Props { store, view }: &Props) -> Html {
    view(store)
}

fn render(state: Rc<State>, view: View) -> String {
    let store =
        Store { state, send: Callback::noop(), undrawn: Rc::default(), redraw: Callback::noop() };
    let renderer =
        yew::LocalServerRenderer::<Screen>::with_props(Props { store, view }).hydratable(false);
    let runtime = tokio::runtime::Builder::new_current_thread().build().expect("a runtime");
    tokio::task::LocalSet::new().block_on(&runtime, renderer.render())
}

/// The page on a link, in a browser that keeps nothing, once the engine has answered all that it asks.
fn answered(link: &str) -> Rc<State> {
    answered_after(link, Vec::new())
}

/// The same after these actions, which come once it is ready.
fn answered_after(link: &str, mut later: Vec<Action>) -> Rc<State> {
    let (mut app, mut effects) = App::start(link, None);
    let mut session = Session::default();
    let mut actions = vec![Action::StageSize([STAGE; 2], 1.0), Action::PlotSize(PLOT, 1.0)];
    loop {
        for effect in effects {
            match effect {
                Effect::Send(order) => session.order(order, Attachment::default),
                Effect::Attach(ticket, Source::Sample(sample)) => {
                    let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("samples");
                    let file = fs::read(samples.join(sample.file().unwrap_or_default()));
                    session
                        .order(Order::Attach(ticket), || Attachment::File(file.expect("a sample")));
                }
                Effect::StartWorker(_) => {
                    session = Session::default();
                    actions.push(Action::Worker(Signal::Started));
                }
                Effect::LoadCode { .. } => {
                    actions.push(deferred::start(Stored {
                        records: Vec::new(),
                        earlier: [].into(),
                        seed: 0,
                        clock: || 0,
                    }));
                }
                Effect::Work(WorkEffect::Write(_)) => {
                    actions.push(WorkAction::Written(true).into());
                }
                _ => {}
            }
        }
        let reply = || Some(Action::Worker(Signal::Replied(session.step()?)));
        let Some(action) = actions.pop().or_else(reply).or_else(|| later.pop()) else { break };
        effects = app.apply(action);
    }
    let state = app.state;
    assert!(state.is_ready() && state.notices.is_empty(), "{link}: {:?}", state.notices);
    state
}

#[cfg(test)]
mod tests {
    use subpixel_settings::Named;

    use super::*;

    fn drawn(link: &str) -> String {
        let html = render(answered(&format!("v=1&{link}")), page::view);
        assert!(!html.contains("NaN") && !html.contains("part stale"), "{link}");
        html
    }

    #[test]
    fn every_tab_draws_its_overview_its_settings_and_its_closer_look() {
        for tab in Tab::ALL.iter().map(|it| it.choice().id) {
            for part in ["closer=off", "settings=on", "closer=on"] {
                let html = drawn(&format!("tab={tab}&{part}"));
                assert!(
                    html.contains(&format!("data-tab=\"{tab}\"")) && html.contains("<main"),
                    "{tab}, {part}"
                );
            }
        }
    }

    #[test]
    fn no_teaching_figure_shows_the_key_of_any_of_its_quantities() {
        use subpixel_app::course::{CourseAction, quantities, writing};
        use subpixel_formats::lesson::{Key, Kind, Question};
        let keys = "colour=c89664&drive=70,40,25,12&mix=80,55,20&spectrum=green&wavelength=490&standard=p3&pair=hues&sample=ramps";
        for figure in Embed::all_of(Tab::Learn).filter(|it| !it.is_of_story()).chain([Embed::Gamma])
        {
            for quantity in quantities::of(figure, Tab::Learn) {
                let key = Some(Key { quantity: quantity.name.into(), ..Key::default() });
                let question = Question {
                    kind: Kind::Number,
                    ask: "How much?".into(),
                    key,
                    ..Question::default()
                };
                let actions = vec![
                    writing::edit_step(None, |it| it.question = Some(question)).into(),
                    CourseAction::AddStep.into(),
                ];
                let state =
                    answered_after(&format!("v=1&figure={}&{keys}", figure.choice().id), actions);
                let lesson = state.work.draft().unwrap();
                let number = lesson.steps[0].question.clone().unwrap().key.unwrap().number.unwrap();
                let html = render(answered(&writing::students_link(lesson).unwrap()), page::view);
                let stage = html
                    .split_once("without-readouts")
                    .unwrap()
                    .1
                    .split_once("class=\"beside\"")
                    .unwrap()
                    .0;
                let between = |start, end| {
                    stage.split(start).skip(1).filter_map(move |it| it.split(end).next())
                };
                let said = between(">", '<').chain(between("aria-label=\"", '"'));
                for word in
                    said.flat_map(|it| it.split(|it: char| !it.is_ascii_digit() && it != '.'))
                {
                    let word = word.trim_end_matches('.');
                    let decimals = word.split_once('.').map_or(0, |it| it.1.len());
                    // A single digit is an axis's, or too coarse to be an answer.
                    assert!(
                        word.len() < 2 || word != format!("{number:.decimals$}"),
                        "{}: {word}",
                        quantity.name
                    );
                }
            }
        }
    }

    #[test]
    fn every_figure_is_embedded_alone() {
        for &tab in Tab::ALL {
            for figure in Embed::all_of(tab) {
                let link =
                    format!("tab={}&embed={}&sample=coffee", tab.choice().id, figure.choice().id);
                let html = drawn(&link);
                let parts = [
                    "<canvas",
                    "<svg",
                    "story-figure",
                    "data-figure",
                    "data-saving",
                    "class=\"bar",
                    "data-testid=\"answer",
                ];
                assert!(parts.iter().any(|it| html.contains(it)), "{link}");
                assert!(!html.contains("<header") && !html.contains("embed="), "{link}");
            }
        }
    }

    #[test]
    fn the_story_has_a_still_figure_and_a_link_in_each_chapter_and_at_most_1000_words() {
        let html = story();
        let counts =
            ["<section", "class=\"story-figure\"", "<a href"].map(|it| html.matches(it).count());
        assert_eq!(counts, [11; 3]);
        let texts = html.split('<').filter_map(|it| Some(it.split_once('>')?.1));
        let words =
            texts.flat_map(str::split_whitespace).filter(|it| it.contains(char::is_alphanumeric));
        assert!((700..=1000).contains(&words.clone().count()), "{}", words.count());
        for link in html.split("href=\"#").skip(1).filter_map(|it| it.split('"').next()) {
            assert!(!answered(&link.replace("&amp;", "&")).shows_story(), "{link}");
        }
    }

    #[test]
    fn every_step_of_every_lesson_draws_its_question() {
        for lesson in subpixel_course::built_in::lessons() {
            for step in 1..=lesson.steps.len() {
                let link = format!("lesson={}&step={step}", lesson.id);
                assert!(drawn(&link).contains("data-testid=\"lesson\""), "{link}");
            }
        }
    }
}
