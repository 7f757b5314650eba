//! What a diagram shows of the panel, the chosen pixel and the shifts.

use std::f64::consts::TAU;

use subpixel_app::State;
use subpixel_app::tabs::rgbw::Overlay;
use subpixel_color::{Uv, Xy};
use subpixel_jobs::{PlotColours, Selection, Swatch};
use subpixel_report::chart::{CIRCLE, DIAMOND, group, path, text};
use subpixel_rgbw::checker;
use yew::prelude::*;

use super::frame::Frame;
use crate::widgets::part::paint;

/// Up to this many arrows, each gets a tolerance circle.
const CIRCLED_ARROWS: usize = 40;

/// Below this span of the diagram, the ColorChecker's patches are numbered.
const NUMBERED_BELOW: f64 = 0.35;

/// The shapes of the marks, as paths from their centres. The key draws them too.
pub const CROSS: &str = "m-7,0h14m-7,-7v14";
pub const SQUARE: &str = "m-2.5,-2.5h5v5h-5z";
pub const TRIANGLE: &str = "m0,-3.5l3.5,6h-7z";

pub fn view(state: &State, frame: &Frame) -> Html {
    let (panel, view) = (state.scenario.panel(), &state.view);
    let white = panel.description().white.as_ref().map(|it| it.xy().uv());
    let mixed_white = panel.primaries().white().uv();
    let shift = |swatch: &Swatch| Some([swatch.before.uv?, swatch.after.uv?]);
    let pixel = state.rgbw().probe().and_then(|(swatch, _)| shift(swatch));
    let image = match state.answers.current::<PlotColours>() {
        Some(plotted) if state.tabs.rgbw.has(Overlay::Arrows) => plotted.arrows.clone(),
        _ => Vec::new(),
    };
    let patches = state.rgbw().checker().filter(|_| state.tabs.rgbw.has(Overlay::Checker));
    let modelled: Vec<[Uv; 2]> = patches.into_iter().flatten().filter_map(shift).collect();
    let measured =
        state.tabs.rgbw.has(Overlay::Measured).then(checker::patches).unwrap_or_default();
    let measured: Vec<[Uv; 2]> =
        measured.iter().map(|it| [it.measured_rgb, it.measured_rgbw]).collect();

    let few = if image.len() <= CIRCLED_ARROWS { &image[..] } else { &[] };
    let circled =
        few.iter().chain(&modelled).chain(&pixel).map(|shift| shift[0]).chain(mixed_white);
    let circles = circled.map(|centre| frame.outline(circle(centre, state.scenario.tolerance())));
    let at = |shape: &str, uv: Uv| {
        let [x, y] = frame.uv(uv);
        format!("M{x:.1},{y:.1}{shape}")
    };
    let starts =
        |shape, shifts: &[[Uv; 2]]| shifts.iter().map(|it| at(shape, it[0])).collect::<String>();
    let arrows = |shifts: &[[Uv; 2]]| shifts.iter().map(|&it| arrow(frame, it)).collect::<String>();
    // The patches' numbers in the table; at the full view they would bury the marks.
    let numbered =
        [&modelled, &measured].into_iter().filter(|_| frame.window.span < NUMBERED_BELOW);
    let numbers =
        numbered.flat_map(|shifts| shifts.iter().zip(1..)).map(|(shift, number): (_, u8)| {
            let [x, y] = frame.uv(shift[0]);
            text("end", [x - 5.0, y - 6.0], number.to_string())
        });
    // The two whites nearly coincide, so each mark stands aside on a line from its place.
    let marks = group("")
        .add(path("gamut", &frame.outline(panel.description().corners())))
        .all(
            state
                .tabs
                .rgbw
                .has(Overlay::Tolerance)
                .then(|| path("tolerance", &circles.collect::<String>())),
        )
        .all(haloed("shifts", &arrows(&image)))
        .all(haloed("modelled", &(starts(SQUARE, &modelled) + &arrows(&modelled))))
        .all(haloed("measured", &(starts(TRIANGLE, &measured) + &arrows(&measured))))
        .add(group("on-fill").all(numbers))
        .all(haloed(
            "mixed-white",
            &mixed_white.map(|uv| at(&format!("l-9,-22m-2,-4{CIRCLE}"), uv)).unwrap_or_default(),
        ))
        .all(haloed(
            "own-white",
            &white.map(|uv| at(&format!("l-22,14m-4,3{DIAMOND}"), uv)).unwrap_or_default(),
        ))
        .all(haloed("pixel", &(starts(CROSS, pixel.as_slice()) + &arrows(pixel.as_slice()))));
    html! {
        <>
            <svg aria-hidden="true">{ paint(marks) }</svg>
            if let Some(Selection::Colours(plane, corners)) = view.framing.select {
                if plane == frame.window.plane {
                    <i class="mark picked" style={frame.position(corners)} />
                }
            }
        </>
    }
}

/// A dark edge keeps a pale line visible on both the fill and the dark dots.
fn haloed(class: &str, commands: &str) -> Vec<subpixel_report::Node> {
    if commands.is_empty() { vec![] } else { vec![path("halo", commands), path(class, commands)] }
}

/// In xy it comes out as an ellipse.
fn circle(centre: Uv, radius: f64) -> impl Iterator<Item = Xy> {
    (0..40).map(move |step| {
        let (sin, cos) = (TAU * f64::from(step) / 40.0).sin_cos();
        Uv { u: centre.u + radius * cos, v: centre.v + radius * sin }.xy()
    })
}

/// At its true length.
fn arrow(frame: &Frame, shift: [Uv; 2]) -> String {
    let [[x0, y0], [x1, y1]] = shift.map(|uv| frame.uv(uv));
    let (angle, head) = ((y1 - y0).atan2(x1 - x0), ((x1 - x0).hypot(y1 - y0) / 2.0).min(5.0));
    let barb = |turn: f64| {
        format!("{:.1},{:.1}", x1 - head * (angle + turn).cos(), y1 - head * (angle + turn).sin())
    };
    format!("M{x0:.1},{y0:.1}L{x1:.1},{y1:.1}M{}L{x1:.1},{y1:.1}L{}", barb(0.5), barb(-0.5))
}
