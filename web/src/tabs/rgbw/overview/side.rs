//! The first screen's small cards: the colours in u′v′, and the passive OLED.

use crate::widgets::figure::{FigureView, of_pmoled};
use subpixel_app::tabs::rgbw::Rgbw;
use subpixel_app::{Action, Motion};
use subpixel_app::{Tab, View};
use subpixel_jobs::{PaintDiagramFill, PlotColours};
use subpixel_report::chart::path;
use subpixel_report::glossary::PMOLED;
use subpixel_report::glossary::Unit;
use subpixel_scenario::settings::passive;
use subpixel_settings::Switch;
use yew::prelude::*;

use crate::browser::{pixel_ratio, use_size};
use crate::store::Store;
use crate::tabs::rgbw::diagram::{Frame, scenery};
use crate::widgets::drive::latest;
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
    let panel = path("gamut", &frame.outline(store.scenario.panel().description().corners()));
    let enlarge = store.on(|_| {
        Action::change_views(Motion::Step, |tab: &mut Rgbw, view| {
            (view.closer, tab.enlarge) = (Switch::On, Switch::On);
        })
    });
    html! {
        <section class="card of-light" data-testid="diagram">
            <div class="heading">
                <h3>{ "Colours, CIE u′v′" }</h3>
                <button class="bare" aria-label="Enlarge the diagram" title="Enlarge the diagram" onclick={enlarge}>{ "⤢" }</button>
            </div>
            <div class="plot small" ref={plot}>
                { fill.map(|it| html! { <Canvas raster={it.1.clone()} /> }) }
                { memo(frame, scenery::plain) }
                { dots.map(|it| html! { <Canvas raster={it.1.raster.clone()} label="The image's colours as the panel shows them, inside the triangle of its primaries" /> }) }
                <svg viewBox={format!("0 0 {SIDE} {SIDE}")} aria-hidden="true">{ paint(panel) }</svg>
            </div>
        </section>
    }
}

pub fn passive(store: &Store) -> Html {
    let shown = store.scenario.scheme().or_sqc();
    let overview = latest(store).filter(|it| it.shown == shown);
    let saving = of_pmoled(store, &PMOLED.saving_percent);
    let costs = saving.value.is_some_and(|it| it <= -0.5);
    let (way, unit) = if costs { ("more", Unit::PercentMore) } else { ("less", Unit::Percent(0)) };
    let saving = saving.in_unit(unit);
    let outcome = if saving.is_missing() {
        "The picture is black on it.".into()
    } else {
        html! { <>{ "Same light, " }<b>{ saving.view() }</b>{ format!(" {way} power.") }</> }
    };
    let names = [
        (0, "Light".to_owned(), "The picture as the display shows it"),
        (
            2,
            format!(
                "{} injection bitmap",
                subpixel_report::glossary::SchemeWords::short_name(shown)
            ),
            "How long current flows into each pixel. Darker is shorter, for the same light",
        ),
    ];
    html! {
        <section class="card apart" data-testid="passive">
            <h3><button class="link onward" onclick={store.on_view(|view: &mut View, _| view.open_tab(Tab::Passive))}>{ "Another screen: passive OLED" }</button></h3>
            <p>{ outcome }{ changed(store, passive::of_picture(), false) }</p>
            <div class="pair">
                for (index, name, meaning) in names {
                    <figure title={meaning} class={(index > 0).then_some("current")}>
                        <div>{ overview.map(|it| html! { <Canvas raster={it.bitmaps[index].raster.clone()} label={meaning} /> }) }</div>
                        <figcaption>{ name }</figcaption>
                    </figure>
                }
            </div>
        </section>
    }
}
