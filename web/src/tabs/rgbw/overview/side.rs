//! The first screen's small cards: the colours in u′v′, the passive OLED, and the way to What if.

use crate::widgets::figure::{FigureView, of_pmoled};
use subpixel_app::tabs::rgbw::Rgbw;
use subpixel_app::{Action, Motion};
use subpixel_app::{Tab, View};
use subpixel_jobs::{PaintDiagramFill, PlotColours};
use subpixel_report::chart::{group, path, text};
use subpixel_report::glossary::PMOLED;
use subpixel_report::glossary::Unit;
use subpixel_scenario::settings::passive;
use subpixel_settings::Switch;
use yew::prelude::*;

use crate::browser::{pixel_ratio, use_size};
use crate::store::Store;
use crate::tabs::rgbw::diagram::{Frame, scenery};
use crate::widgets::drive::{captions, latest};
use crate::widgets::memo::memo;
use crate::widgets::part::paint;
use crate::widgets::picture::Canvas;
use crate::widgets::two_displays::changed;

/// The drawing's own side. It is scaled to its card.
const SIDE: f64 = 260.0;

#[component]
pub fn SmallDiagram(store: &Store) -> Html {
    let plot = use_node_ref();
    use_size(&plot, store.on(|size: [f64; 2]| Action::PlotSize(size[0], pixel_ratio())));
    let frame = Frame { window: store.rgbw().diagram_window(), side: SIDE };
    let fill = store.answers.latest::<PaintDiagramFill>().filter(|it| it.0.0 == frame.window);
    let dots = store.answers.latest::<PlotColours>().filter(|it| it.0.0.window == frame.window);
    let [red, green, blue] = store.scenario.panel().description().corners();
    let [x, y] = [0, 1].map(|axis| frame.xy(red)[axis].midpoint(frame.xy(blue)[axis]));
    let panel = group("on-fill").add(path("gamut", &frame.outline([red, green, blue]))).add(text(
        "start",
        [x + 5.0, y + 9.0],
        "panel",
    ));
    let enlarge = store.on(|_| {
        Action::change_views(Motion::Step, |tab: &mut Rgbw, view| {
            (view.closer, tab.enlarge) = (Switch::On, Switch::On);
        })
    });
    html! {
        <section class="card" data-testid="diagram">
            <div class="heading">
                <h3>{ "Colours, CIE u′v′" }</h3>
                <button class="bare" aria-label="Enlarge the diagram" title="Enlarge the diagram" onclick={enlarge}>{ "⤢" }</button>
            </div>
            <div class="plot small" ref={plot}>
                { fill.map(|it| html! { <Canvas raster={it.1.clone()} /> }) }
                { memo(frame, scenery::plain) }
                { dots.map(|it| html! { <Canvas raster={it.1.raster.clone()} label="The image's colours as the panel shows them" /> }) }
                <svg viewBox={format!("0 0 {SIDE} {SIDE}")} aria-hidden="true">{ paint(panel) }</svg>
            </div>
        </section>
    }
}

pub fn passive(store: &Store) -> Html {
    let shown = store.scenario.scheme().or_sqc();
    let (overview, meanings) = (latest(store).filter(|it| it.shown == shown), captions(shown));
    let saving = of_pmoled(store, &PMOLED.saving_percent);
    let costs = saving.value.is_some_and(|it| it <= -0.5);
    let (verb, unit) =
        if costs { ("adds", Unit::PercentMore) } else { ("saves", Unit::Percent(0)) };
    let saving = saving.in_unit(unit);
    let outcome = if saving.is_missing() {
        "The picture is black on it.".into()
    } else {
        html! { <>{ format!("Reusing charge {verb} ") }<b>{ saving.view() }</b>{ "." }</> }
    };
    let names = [
        (1, "Conventional".to_owned()),
        (
            2,
            format!(
                "{} injection bitmap",
                subpixel_report::glossary::SchemeWords::short_name(shown)
            ),
        ),
    ];
    html! {
        <section class="card apart" data-testid="passive">
            <h3><button class="link onward" onclick={store.on_view(|view: &mut View, _| view.open_tab(Tab::Passive))}>{ "Another screen: passive OLED" }</button></h3>
            <p>{ outcome }{ changed(store, passive::of_picture(), false) }</p>
            <div class="pair">
                for (index, name) in names {
                    <figure title={meanings[index].1}>
                        <div>{ overview.map(|it| html! { <Canvas raster={it.bitmaps[index].raster.clone()} label={meanings[index].1} /> }) }</div>
                        <figcaption>{ name }</figcaption>
                    </figure>
                }
            </div>
        </section>
    }
}

pub fn phone(store: &Store) -> Html {
    html! {
        <section class="card apart phone" title="On a measured phone">
            <svg viewBox="0 0 14 24" aria-hidden="true"><rect x="1" y="1" width="12" height="22" rx="2.5" /><path d="M5,19.5h4" /></svg>
            <button class="link onward" onclick={store.on_view(|view: &mut View, _| view.open_tab(Tab::WhatIf))}>{ "What dark mode saves" }</button>
        </section>
    }
}
