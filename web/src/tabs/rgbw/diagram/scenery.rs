//! The parts of a diagram that depend on no image and no panel.

use std::collections::BTreeSet;

use subpixel_app::tabs::rgbw::Overlay;
use subpixel_color::{Primaries, Xy, macadam_ellipses, planckian, spectral_locus, spectral_xy};
use subpixel_jobs::Plane;
use subpixel_report::Node;
use subpixel_report::chart::{group, line, mark, path, text, ticks};
use yew::prelude::*;

use super::frame::Frame;
use crate::widgets::part::paint;

pub fn view(frame: &Frame, layers: &BTreeSet<Overlay>) -> Html {
    let (locus, side) = (frame.outline(spectral_locus()), frame.side);
    let [across, up] = axis_ticks(frame);
    let verticals = across.iter().map(|(x, _)| format!("M{x:.1},0V{side}"));
    let grid: String =
        verticals.chain(up.iter().map(|(y, _)| format!("M0,{y:.1}H{side}"))).collect();
    let layer = |layer: &Overlay| match layer {
        Overlay::MacAdam => {
            let ellipses = macadam_ellipses(10.0).into_iter().map(|it| frame.outline(it));
            Some(path("macadam", &ellipses.collect::<String>()))
        }
        Overlay::Planckian => Some(black_bodies(frame)),
        Overlay::Srgb => Some(path("srgb", &frame.outline(Primaries::SRGB))),
        Overlay::P3 => Some(path("p3", &frame.outline(Primaries::P3))),
        _ => None,
    };
    let scenery = group("")
        .add(path("outside", &format!("M-1,-1H{0}V{0}H-1Z{locus}", side + 1.0)))
        .add(path("grid", &grid))
        .add(path("locus", &locus))
        .all((460..=620).step_by(20).filter_map(|nm| wavelength(frame, nm)))
        .all(layers.iter().filter_map(layer));
    html! { <svg aria-hidden="true">{ paint(scenery) }</svg> }
}

/// Only the locus and two titled axes, in a drawing that scales.
pub fn plain(frame: &Frame) -> Html {
    let (locus, side) = (frame.outline(spectral_locus()), frame.side);
    let [left, bottom] = frame.place([0.0; 2]);
    let [right, top] = frame.place([0.6; 2]);
    let labels =
        [text("end", [right, bottom - 10.0], "u′"), text("end", [left - 4.0, top + 4.0], "v′")];
    let scenery = group("")
        .add(path("outside", &format!("M-1,-1H{0}V{0}H-1Z{locus}", side + 1.0)))
        .add(path("grid", &format!("M{left:.1},{top:.1}V{bottom:.1}H{right:.1}")))
        .add(path("locus", &locus))
        .all(labels);
    html! { <svg class="axes" viewBox={format!("0 0 {side} {side}")} aria-hidden="true">{ paint(scenery) }</svg> }
}

/// A tick on the locus, with its label outside it if there is room, and otherwise inside.
fn wavelength(frame: &Frame, nm: u16) -> Option<Node> {
    let [before, at, after] =
        [spectral_xy(nm - 3)?, spectral_xy(nm)?, spectral_xy(nm + 3)?].map(|it| frame.xy(it));
    let along = [after[0] - before[0], after[1] - before[1]];
    let outward = [along[1], -along[0]].map(|part| part / along[0].hypot(along[1]));
    let out = |pixels: f64| [at[0] + 1.3 * outward[0] * pixels, at[1] + outward[1] * pixels];
    let way = if out(13.0)[0] < 12.0 { -1.0 } else { 1.0 };
    let crowded = frame.window.plane == Plane::Uv && frame.window.span > 0.4 && nm == 520;
    let label = if nm == 620 { "620 nm".into() } else { nm.to_string() };
    let tick = [line("locus", [at, out(4.0 * way)]), text("middle", out(13.0 * way), label)];
    (!crowded).then(|| group("").all(tick))
}

fn black_bodies(frame: &Frame) -> Node {
    // Equal steps of reciprocal temperature are about equal steps of colour.
    let curve = (1..=50).filter_map(|step| planckian(1e6 / (20.0 * f64::from(step))));
    let label = |kelvin: u16| {
        let [x, y] = frame.xy(planckian(kelvin.into()).unwrap_or(Xy::D65));
        group("on-fill").add(mark("planckian", [x, y], "l3,6")).add(text(
            "start",
            [x + 2.0, y + 12.0],
            format!("{kelvin} K"),
        ))
    };
    let labelled: &[u16] =
        if frame.window.span > 0.4 { &[2000, 6500] } else { &[2000, 3000, 4000, 6500, 10_000] };
    group("").add(path("planckian", &frame.line(curve))).all(labelled.iter().copied().map(label))
}

/// Places and labels along the bottom, and up the left side.
fn axis_ticks(frame: &Frame) -> [Vec<(f64, String)>; 2] {
    [0, 1].map(|axis| {
        let (centre, half) = (frame.window.centre[axis], frame.window.span / 2.0);
        let ticks =
            ticks(centre - half, centre + half, if frame.window.span > 0.3 { 9.0 } else { 6.0 });
        ticks.into_iter().map(|(value, label)| (frame.place([value; 2])[axis], label)).collect()
    })
}

pub fn axes(frame: &Frame) -> Html {
    let ([across, up], side) = (axis_ticks(frame), frame.side);
    let [right, top] = if frame.window.plane == Plane::Uv { ["u′", "v′"] } else { ["x", "y"] };
    let titles = [text("end", [side, side + 22.0], right), text("end", [-6.0, -9.0], top)];
    let labels = group("")
        .all(across.into_iter().map(|(x, label)| text("middle", [x, side + 9.0], label)))
        .all(up.into_iter().map(|(y, label)| text("end", [-4.0, y], label)))
        .add(group("axis-title").all(titles));
    html! { <svg class="axes" aria-hidden="true">{ paint(labels) }</svg> }
}
