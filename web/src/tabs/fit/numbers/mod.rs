//! A panel's numbers, each with where it came from.

mod edits;
mod emitters;
mod optional;
mod white;

use subpixel_app::tabs::fit::Fit;
use subpixel_app::tabs::fit::FitAction;
use subpixel_color::Response;
use subpixel_report::panel_words;
use subpixel_rgbw::panel::{Description, Origin, Preset};
use subpixel_scenario::Slot;
use subpixel_settings::Named;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{Field, Select, checkbox, segmented, variants};
use crate::widgets::overview::answer_with_evidence;
use crate::widgets::preset_evidence;
use crate::widgets::scale;
use edits::{edit, number};
use optional::{BACKLIGHT, LOAD_LIMIT, NITS};

/// What a panel starts with when it is given a gamma.
const FIRST_GAMMA: f64 = 2.2;

/// Its sentence, and all else.
pub fn view(store: &Store) -> [Html; 2] {
    let panel = store.fit().panel();
    let evidence = preset_evidence::view(store, store.slot());
    [sentence(store, &panel), html! { <>{ fields(store, panel.description()) }{ evidence }</> }]
}

fn sentence(store: &Store, panel: &subpixel_rgbw::panel::Panel) -> Html {
    let (scenario, own) = (&store.scenario, store.scenario.own_panel_in(store.slot()));
    let others = Slot::ALL
        .iter()
        .filter(|&&it| it != store.slot() && own.is_some() && scenario.own_panel_in(it) == own);
    let others: Vec<&str> = others.map(|it| it.choice().label).collect();
    let effect = match &others[..] {
        _ if own.is_none() => "An edit makes a new panel of your own, under Your work.".into(),
        [] => "It is kept under Your work.".into(),
        _ => format!(
            "It is also the panel of {}, where an edit changes it too.",
            others.join(" and ")
        ),
    };
    let preset = Preset::find(scenario.for_loading(store.slot()).get(Slot::Main.setting()));
    let origin = preset.map_or_else(
        || panel_words::origins(&scenario.for_loading(store.slot())),
        |it| it.origin.into(),
    );
    answer_with_evidence(
        format!("The numbers of “{}”", panel.description().name).into(),
        effect.into(),
        Some(origin.into()),
    )
}

fn fields(store: &Store, description: &Description) -> Html {
    let (rename, unit) = (edit(store, |panel, name: String| panel.name = name), store.fit().unit());
    html! {
        <section class="card editor" aria-label="The panel’s numbers">
            <div class="heading">
                <Field class="name" label="Panel name" value={description.name.clone()} commit={rename} />
                { segmented("panel-unit", "Power in", variants(|_| true), &unit, &store.on_view(|fit: &mut Fit, unit| fit.unit = Some(unit))) }
            </div>
            <p class="help">
                { "A number that you change is marked “assumed”. Click that mark once if you measured the number, \
                   and twice if the maker declares it. On the RGBW tab’s diagram, you can also drag the emitters." }
            </p>
            { emitters::view(store) }
            { emitters::tables(store) }
            <div class="fields">
                { white::view(store) }
                { response(store, description.response) }
                { balance(store, description) }
                <div><span>{ format!("Idle power, {}", unit.choice().label) }</span>{ number(store, "idle_mw", "Idle power", false) }</div>
                { optional::view(store, &BACKLIGHT) }
                if description.backlight_mw.is_none() {
                    { optional::view(store, &LOAD_LIMIT) }
                }
                { optional::windows(store) }
                { optional::view(store, &NITS) }
                if description.nits.is_some() && description.white.is_some() {
                    { optional::view(store, &optional::PEAK_NITS) }
                }
                { optional::view(store, &optional::PPI) }
                { scale(store, description) }
                <div>
                    <span>{ "Source" }</span>
                    <Field class="name" label="Source of the numbers" placeholder="Who measured or declared them, of what, and when"
                        value={description.source.clone()} commit={edit(store, |panel, text: String| panel.source = text)} />
                </div>
            </div>
            <p class="help">
                { "Tables give each emitter's x, y, luminance and power by drive level, for a white that drifts, a \
                   black that glows, or efficiency that rolls off. Save the tables to get a sheet to fill in." }
            </p>
        </section>
    }
}

fn scale(store: &Store, description: &Description) -> Html {
    let (own, describe) = (description.scale(), FitAction::DescribePanel);
    html! {
        <div class="metered">
            { scale::leds(store, own, describe) }
            if own.leds.is_some() {
                { scale::volts(store, own, describe) }
            } else {
                { scale::whole_device(store, own, describe) }{ scale::brightness(store, own, describe) }
            }
        </div>
    }
}

fn response(store: &Store, response: Response) -> Html {
    let value = match response {
        Response::Linear => "linear",
        Response::Gamma(_) => "gamma",
        _ => "srgb",
    };
    let pick = edit(store, |panel, id: String| {
        panel.mark("response", Origin::Assumed);
        panel.response = match &*id {
            "linear" => Response::Linear,
            "srgb" => Response::Srgb,
            _ => Response::Gamma(FIRST_GAMMA),
        };
    });
    html! {
        <div>
            <span>{ "Light follows" }</span>
            <Select label="Response" {value} {pick}>
                <option value="gamma">{ "a gamma of" }</option>
                <option value="srgb">{ "the sRGB curve" }</option>
                <option value="linear">{ "the drive" }</option>
            </Select>
            { number(store, "response", "Gamma", false) }
        </div>
    }
}

fn balance(store: &Store, description: &Description) -> Html {
    let white = store.fit().panel().primaries().white().xy();
    let flip = edit(store, move |panel, _| match (panel.balanced_to, white) {
        (None, Some(white)) => panel.balance_to(white),
        _ => panel.balanced_to = None,
    });
    let has_tables = description.emitters()[..3].iter().any(|emitter| !emitter.table.is_empty());
    html! {
        if !has_tables {
            <div>
                { checkbox("Balance R+G+B to the white x, y".into(), description.balanced_to.is_some(), flip) }
                if description.balanced_to.is_some() {
                    { number(store, "balanced_to.x", "Balanced white x", false) }
                    { number(store, "balanced_to.y", "Balanced white y", false) }
                }
            </div>
        }
    }
}
