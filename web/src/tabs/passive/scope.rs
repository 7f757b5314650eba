//! The oscilloscope: one column's waveforms under two schemes.

use std::fmt::Write;
use std::rc::Rc;

use subpixel_app::tabs::passive::{Passive, ScopeRows};
use subpixel_color::quantize::floor_u32;
use subpixel_jobs::OledScope;
use subpixel_jobs::passive::Scope;
use subpixel_pmoled::Scheme;
use subpixel_pmoled::scope::{Moment, Trace};
use subpixel_report::chart::{Axes, path};
use subpixel_report::glossary::SchemeWords;
use subpixel_report::passive::pixel::waveforms;
use subpixel_settings::Named;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::use_width;
use crate::store::Store;
use crate::widgets::controls::segmented;
use crate::widgets::export::plot_buttons;
use crate::widgets::memo::memo;
use crate::widgets::part::answered;
use crate::widgets::part::paint;

/// A channel's title, its class, its height and its value.
type Channel = (&'static str, &'static str, f64, fn(&Moment) -> f64);

const CHANNELS: [Channel; 3] = [
    ("Anode, V", "curve volts", 122.0, |it| it.volts),
    ("Diode, µA: the area is light", "area light", 88.0, |it| it.diode_ua),
    ("Injection, µA: the area is what it costs", "area injected", 96.0, |it| it.source_ua),
];

pub fn view(store: &Store) -> Html {
    let spans = [ScopeRows::Two, ScopeRows::Eight, ScopeRows::TwentyFour, ScopeRows::All]
        .map(|it| (it, it.choice()));
    let pick_span = store.on_view(|tab: &mut Passive, rows| tab.scope_rows = rows);
    let pick_pixel = store.on_view(|tab: &mut Passive, pixel| tab.pixel = Some(pixel));
    let traces = answered::<OledScope>(store, |scope, _| {
        let scope = Rc::new(scope.clone());
        let saved = scope.clone();
        let row_us = 1e6 * store.scenario.display().row_seconds();
        let pick = pick_pixel.clone();
        let sides = memo((scope, row_us), move |(scope, row_us)| {
            let column = u32::from(scope.pixel.column);
            let pick_row = pick.reform(move |row| [column, row]);
            html! { for side in 0..2 { <Side scope={scope.clone()} {side} row_us={*row_us} pick_row={pick_row.clone()} /> } }
        });
        html! {
            <div>
                <div class="traces" data-plot="oscilloscope">
                    { sides }
                </div>
                { plot_buttons(store, "oscilloscope", Some((move |()| waveforms(&saved)).into())) }
            </div>
        }
    });
    html! {
        <section class="card scope" data-testid="scope">
            <div class="heading">
                <h2>{ "Oscilloscope" }</h2>
                { segmented("scope-rows", "Rows shown", spans, &store.tabs.passive.scope_rows, &pick_span) }
            </div>
            { traces }
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    scope: Rc<Scope>,
    side: usize,
    row_us: f64,
    pick_row: Callback<u32>,
}

#[component]
fn Side(Props { scope, side, row_us, pick_row }: &Props) -> Html {
    let node = use_node_ref();
    let (width, (scheme, trace)) = (use_width(&node), &scope.traces[*side]);
    let [first, end] = scope.rows.map(f64::from);
    let axes = |index: usize| {
        let (title, _, height, value) = CHANNELS[index];
        // Both sides share their scales.
        let most = scope.traces.iter().flat_map(|it| &it.1.moments).map(value).fold(1.0, f64::max);
        let across = if index == 2 { format!("Row, {row_us:.0} µs each") } else { String::new() };
        Axes {
            size: [width, height],
            bottom: [first, 0.0],
            top: [end, 1.08 * most],
            titles: [across, title.into()],
        }
    };
    let onclick = {
        let (node, axes) = (node.clone(), axes(0));
        pick_row.reform(move |event: MouseEvent| {
            let area = node.cast::<Element>().map(|it| it.get_bounding_client_rect());
            let share =
                area.map_or(0.0, |it| (f64::from(event.client_x()) - it.left()) / it.width());
            floor_u32(axes.across_at(share).clamp(first, end - 0.5))
        })
    };
    let channel = |index: usize| {
        let (axes, (title, class, _, value)) = (axes(index), CHANNELS[index]);
        let row = f64::from(scope.pixel.row);
        let band = [[row, 0.0], [row, axes.top[1]], [row + 1.0, axes.top[1]], [row + 1.0, 0.0]];
        let edges = (scope.rows[0]..=scope.rows[1])
            .filter(|_| end - first <= 32.0)
            .map(|row| [row.into(), axes.top[1]]);
        let marker_size = (width / (end - first) / 2.5).clamp(1.0, 4.0);
        let chart = axes.chart(&described(*scheme, title, trace, value)).all([
            axes.curve("band", band.map(Some)),
            axes.strokes("grid", edges),
            axes.curve(class, trace.moments.iter().map(|it| Some([it.at, value(it)]))),
        ]);
        paint(
            chart
                .all((index == 0).then(|| path("discharges", &markers(&axes, trace, marker_size)))),
        )
    };
    html! {
        <div ref={node} {onclick} class={(end - first > 32.0).then_some("dense")}>
            <h3>
                <span>{ format!("{}, column {}", scheme.short_name(), scope.pixel.column) }</span>
                <small><span class="over">{ "▼" }</span>{ format!(" {} discharged", trace.discharges.len()) }</small>
            </h3>
            { for (0..CHANNELS.len()).map(channel) }
        </div>
    }
}

/// A triangle above each discharge.
fn markers(axes: &Axes, trace: &Trace, size: f64) -> String {
    trace.discharges.iter().map(|&point| axes.place(point)).fold(
        String::new(),
        |mut path, [x, y]| {
            write!(path, "M{x:.1},{:.1}l{size:.1},{:.1}h{:.1}z", y - 2.0, -1.7 * size, -2.0 * size)
                .ok();
            path
        },
    )
}

fn described(scheme: Scheme, title: &str, trace: &Trace, value: fn(&Moment) -> f64) -> String {
    let most = trace.moments.iter().map(value).fold(0.0, f64::max);
    format!("{}. {title}. It peaks at {most:.1}.", scheme.short_name())
}
