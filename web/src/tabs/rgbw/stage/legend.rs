//! What the colours of each view mean.

use subpixel_app::State;
use subpixel_app::tabs::rgbw::Show;
use subpixel_jobs::maps::{ColourBar, Legend};
use subpixel_rgbw::layout::{Layout, Mode};
use yew::prelude::*;

use crate::widgets::controls::{chip, css};

pub fn view(state: &State) -> Html {
    let note = |text: &str| html! { <p class="help">{ text }</p> };
    match state.rgbw().show() {
        Show::Compare => Html::default(),
        Show::Subpixels if !state.scenario.panel().has_white() => {
            note(subpixels(Layout::Quad, Mode::WhiteOn))
        }
        Show::Subpixels => note(subpixels(state.rgbw().layout(), state.tabs.rgbw.mode)),
        Show::Planes => note("Each pane is one sub-pixel's drive level, from off (black) to full."),
        Show::Map(map) => {
            let Legend { bar, keys, note: words } = (map.legend)(&state.scenario);
            html! {
                <>
                    { bar.map(colour_bar) }
                    for (colour, name) in keys {
                        <span class="key">{ chip(colour) }{ name }</span>
                    }
                    { words.map(note) }
                </>
            }
        }
    }
}

fn subpixels(layout: Layout, mode: Mode) -> &'static str {
    match (layout, mode) {
        (Layout::Pair, _) => {
            "Two monitor pixels stand for one: the first carries R, G and B, the second W as grey."
        }
        (Layout::AreaLoss, _) => {
            "Four pairs of monitor pixels stand for one. One pair stays off, for the area that R, G and B give up to W."
        }
        _ if !layout.has_white() => {
            "This layout has no white sub-pixel, so it shows the image in plain RGB."
        }
        (_, Mode::FullRgb) => "A plain RGB panel showing the same image.",
        _ => "The light of each sub-pixel. Zoomed out, it is averaged as the eye would.",
    }
}

fn colour_bar(ColourBar { title, colour, ticks }: ColourBar) -> Html {
    let stops = (0..=100).map(|step| css(colour(f64::from(step) / 100.0)));
    let style =
        format!("background:linear-gradient(to right,{})", stops.collect::<Vec<_>>().join(","));
    html! {
        <>
            <span>{ title }</span>
            <div class="scale"><i {style} />{ for ticks.map(|tick| html! { <span>{ tick }</span> }) }</div>
        </>
    }
}
