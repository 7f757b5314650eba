//! Every colour between two, to show steps at the edges of bands.

use std::rc::Rc;

use subpixel_app::State;
use subpixel_app::tabs::rgbw::Rgbw;
use subpixel_color::Codes;
use subpixel_jobs::{ConvertColours, Raster, Shown, Swatch};
use subpixel_report::Node;
use subpixel_report::chart::{Axes, group, line, text};
use subpixel_rgbw::panel::EMITTERS;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::colour_field::colour_field;
use crate::widgets::export::plot_buttons;
use crate::widgets::figure::INITIALS;
use crate::widgets::part::paint;
use crate::widgets::picture::Canvas;

const PRESETS: [(&str, [[u8; 3]; 2]); 3] = [
    ("Black to white", [[0; 3], [255; 3]]),
    ("Red to white", [[255, 0, 0], [255; 3]]),
    ("Through an exact grey", [[128, 120, 128], [128, 136, 128]]),
];

/// How many changes of weight are spelled out.
const LISTED_JUMPS: usize = 8;

fn job(state: &State) -> ConvertColours {
    ConvertColours(state.tabs.rgbw.ramp_colours())
}

pub fn view(store: &Store) -> Html {
    let end = |label, end: usize| {
        colour_field(store, label, Some(store.tabs.rgbw.ramp[end]), move |tab: &mut Rgbw, codes| {
            tab.ramp[end] = codes;
        })
    };
    html! {
        <>
            <div class="options">
                { end("From", 0) }
                { end("To", 1) }
                for (name, ends) in PRESETS {
                    <button class="link" onclick={store.on_view(move |tab: &mut Rgbw, _| tab.ramp = ends.map(Codes))}>{ name }</button>
                }
            </div>
            if let Some(ramp) = store.answer(job(store)) {
                <div class="ramp scrolls" tabindex="0" data-plot="ramp">
                    { strip(ramp, "White off", |it| &it.before) }
                    { strip(ramp, store.scenario.converter().name, |it| &it.after) }
                    <p class="help">{ "Both strips have the same mean brightness." }</p>
                    { drives(ramp) }
                    { shifts(ramp, store.scenario.tolerance()) }
                </div>
                { plot_buttons(store, "ramp", Some(csv(ramp.clone()))) }
                { jumps(ramp) }
            }
        </>
    }
}

fn csv(ramp: Vec<Swatch>) -> Callback<(), String> {
    let row = |it: &Swatch| {
        let ([r, g, b], [red, green, blue, white]) = (it.codes.0, it.after.levels);
        let shift = it.delta_uv.map(|shift| shift.to_string()).unwrap_or_default();
        format!("{r},{g},{b},{red},{green},{blue},{white},{shift}\n")
    };
    (move |()| "r,g,b,R,G,B,W,delta_uv\n".to_owned() + &ramp.iter().map(row).collect::<String>())
        .into()
}

fn strip(ramp: &[Swatch], name: &'static str, side: fn(&Swatch) -> &Shown) -> Html {
    let rgba =
        ramp.iter().map(|it| side(it).appearance.0).flat_map(|[r, g, b]| [r, g, b, 255]).collect();
    let raster = Rc::new(Raster { size: [ramp.len().try_into().unwrap_or(0), 1], rgba });
    html! {
        <div class="strip"><Canvas {raster} label={format!("The ramp: {name}")} /><span class="tag">{ name }</span></div>
    }
}

fn axes(ramp: &[Swatch], height: f64, top: f64, title: &str) -> Axes {
    let titles = ["step along the ramp".into(), title.into()];
    Axes { size: [720.0, height], bottom: [0.0; 2], top: [(ramp.len() - 1) as f64, top], titles }
}

/// Dotted lines where the CIL group changes.
fn edges(axes: &Axes, ramp: &[Swatch]) -> Node {
    let changes = (1..ramp.len()).filter(|&step| ramp[step].group != ramp[step - 1].group);
    axes.strokes("edge", changes.map(|step| [step as f64 - 0.5, axes.top[1]]))
}

fn drives(ramp: &[Swatch]) -> Html {
    let axes = axes(ramp, 210.0, ramp[0].full_scale.into(), "Drive level");
    let curve = |emitter: usize| {
        let level = |swatch: &Swatch| f64::from(swatch.after.levels[emitter]);
        // The four names stand at different steps, so that they do not overlap.
        let step = (ramp.len() - 1) * (16 + emitter) / 20;
        let [x, y] = axes.place([step as f64, level(&ramp[step])]);
        group(EMITTERS[emitter])
            .add(axes.counted("curve", ramp.iter().map(|it| Some(level(it)))))
            .add(text("middle", [x, y - 9.0], INITIALS[emitter]))
    };
    paint(axes.chart("R, G, B and W along the ramp").add(edges(&axes, ramp)).all((0..4).map(curve)))
}

fn shifts(ramp: &[Swatch], tolerance: f64) -> Html {
    let shifts = ramp.iter().map(|it| it.delta_uv.filter(|_| it.lit));
    let top = shifts.clone().flatten().fold(1.3 * tolerance, f64::max);
    let axes = axes(ramp, 150.0, top, "Colour shift Δu′v′ of lit colours");
    let ([left, y], [right, _]) = (axes.place([0.0, tolerance]), axes.place(axes.top));
    paint(axes.chart("The colour shift along the ramp").all([
        edges(&axes, ramp),
        line("limit", [[left, y], [right, y]]),
        text("end", [right, y - 8.0], "tolerance"),
        axes.counted("curve", shifts),
    ]))
}

fn jumps(ramp: &[Swatch]) -> Html {
    let jump = |pair: &[Swatch]| {
        let ((from, before), (to, after)) = pair[0].group.zip(pair[1].group)?;
        let codes = pair[1].codes;
        (before != after).then(|| {
            format!("At {codes}, from {from} to {to}: the weight jumps from {before} to {after}.")
        })
    };
    let jumps: Vec<String> = ramp.windows(2).filter_map(jump).collect();
    html! {
        if ramp[0].group.is_some() {
            <p class="help">{ "Dotted lines mark where the CIL group changes." }</p>
            <ul class="jumps">
                for jump in jumps.iter().take(LISTED_JUMPS) {
                    <li>{ jump }</li>
                }
                if jumps.len() > LISTED_JUMPS {
                    <li>{ format!("And {} more.", jumps.len() - LISTED_JUMPS) }</li>
                }
            </ul>
        }
    }
}
