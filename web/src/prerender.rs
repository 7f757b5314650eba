//! Draws the first screen at build time, natively: the page's own components on the engine's own
//! figures. `tools/stamp-site` puts it into the site.

use crate::widgets::picture::saved::{OUT, PICTURES};
use std::fs;
use std::path::Path;
use std::rc::Rc;

use subpixel_app::{Action, App, Effect, Signal, Source, State};
use subpixel_engine::session::{Attachment, Session};
use subpixel_jobs::Order;
use yew::prelude::*;

use crate::frame::{header, page};
use crate::store::Store;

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
    let store = Store {
        state: answered(),
        send: Callback::noop(),
        undrawn: Rc::default(),
        redraw: Callback::noop(),
    };
    let renderer = yew::LocalServerRenderer::<Screen>::with_props(store).hydratable(false);
    let runtime = tokio::runtime::Builder::new_current_thread().build().expect("a runtime");
    let mut html = tokio::task::LocalSet::new().block_on(&runtime, renderer.render());
    for name in UNIQUE_ATTRIBUTES {
        html = html.replace(&format!(" {name}=\""), &format!(" data-drawn-{name}=\""));
    }
    fs::write(Path::new(OUT).join("screen.html"), html).expect("a file in target");
}

#[component]
fn Screen(store: &Store) -> Html {
    html! { <>{ header::view(store) }{ page::tab(store) }</> }
}

/// The page without a link, once the engine has answered all that it asks.
fn answered() -> Rc<State> {
    let (mut app, mut effects) = App::start("", None);
    let mut session = Session::default();
    let mut actions = vec![
        Action::StageSize([STAGE; 2], 1.0),
        Action::PlotSize(PLOT, 1.0),
        Action::Worker(Signal::Started),
    ];
    loop {
        for effect in effects {
            match effect {
                Effect::Send(order) => session.order(order, Attachment::default),
                Effect::Attach(ticket, Source::Sample(sample)) => {
                    let file =
                        fs::read(Path::new("web/samples").join(sample.file().unwrap_or_default()));
                    session
                        .order(Order::Attach(ticket), || Attachment::File(file.expect("a sample")));
                }
                _ => {}
            }
        }
        let reply = || Some(Action::Worker(Signal::Replied(session.step()?)));
        let Some(action) = actions.pop().or_else(reply) else { break };
        effects = app.apply(action);
    }
    let state = app.state;
    assert!(state.is_ready() && state.notices.is_empty(), "{:?}", state.notices);
    state
}
