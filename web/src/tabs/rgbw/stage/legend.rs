//! What the colours of each view mean.

use subpixel_app::State;
use subpixel_app::view::Show;
use subpixel_color::Codes;
use subpixel_jobs::legend::{self, Class, UNLIT};
use subpixel_rgbw::layout::{Layout, Mode};
use subpixel_settings::{Named, short};
use yew::prelude::*;

use crate::widgets::controls::{chip, css};

pub fn view(state: &State) -> Html {
    let unlit = html! { <span class="key">{ chip(UNLIT) }{ "Not lit" }</span> };
    let note = |text: &str| html! { <p class="help">{ text }</p> };
    match state.show() {
        Show::Compare => Html::default(),
        Show::Subpixels => note(subpixels(state.view.layout, state.view.mode)),
        Show::Planes => note("Each pane is one sub-pixel's drive level, from off (black) to full."),
        Show::Error => {
            let tolerance = state.scenario.tolerance();
            let ticks = [
                "0".into(),
                format!("{}, the tolerance", short(tolerance)),
                format!("≥ {}", short(2.0 * tolerance)),
            ];
            html! { <>{ scale("Colour shift Δu′v′", |share| legend::error(2.0 * share), ticks) }{ unlit }</> }
        }
        Show::Saving => {
            let ticks = ["−100%, costs", "0", "100%, saves"].map(String::from);
            html! {
                <>
                    { scale("Power saved", |share| legend::saving(200.0 * share - 100.0), ticks) }
                    { unlit }
                    { note("Each pixel at its own equal brightness, without idle power.") }
                </>
            }
        }
        Show::Groups => html! {
            <>
                for &class in Class::ALL {
                    <span class="key">{ chip(class.shade(0.5)) }{ class_name(class) }</span>
                }
                { note("Lighter shades are higher bands. The read-out names a pixel's group.") }
            </>
        },
    }
}

fn class_name(class: Class) -> String {
    let example = match class {
        Class::Neutral => " (like BBB)",
        Class::Primary => " (like AAC)",
        Class::Secondary => " (like ACC)",
        Class::Transition => " (like ABC)",
        Class::Grey => "",
    };
    format!("{}{example}", class.choice().label)
}

fn subpixels(layout: Layout, mode: Mode) -> &'static str {
    match (layout, mode) {
        (Layout::Pair, _) => {
            "Two monitor pixels stand for one: the first carries R, G and B, the second W as grey."
        }
        (Layout::AreaLoss, _) => {
            "Four pairs of monitor pixels stand for one. One pair stays off, for the area that R, G and B give up to W."
        }
        (_, Mode::FullRgb) => "A plain RGB panel showing the same image.",
        _ => "The light of each sub-pixel. Zoomed out, it is averaged as the eye would.",
    }
}

/// A colour bar with labels at its ends and its middle.
fn scale(title: &str, colour: impl Fn(f64) -> Codes, ticks: [String; 3]) -> Html {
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
