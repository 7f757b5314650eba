//! One frame in slow motion: its bit planes, and the picture that they add up to.

use std::fmt::Write;

use gloo::timers::callback::Timeout;
use subpixel_app::tabs::wall::Cover;
use subpixel_formats::csv;
use subpixel_led::driver::{PLANES, Schedule};
use subpixel_led::levels::Levels;
use subpixel_report::chart::{along, group, line, path, svg, text, ticks};
use subpixel_report::glossary::Unit;
use subpixel_settings::typed_number;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::walls::{Props, proportions, raster};
use crate::browser::use_width;
use crate::widgets::export::plot_buttons;
use crate::widgets::figure::INITIALS;
use crate::widgets::part::paint;
use crate::widgets::picture::Canvas;

/// The slider's places, and the steps of the slow motion.
const STEPS: u32 = 1000;

const STEP_MS: u32 = 40;

/// Slow at first, where the short planes are.
fn after(step: u32) -> u32 {
    (step + 1 + step / 50).min(STEPS)
}

#[component]
pub fn Timing(props: &Props) -> Html {
    let (step, playing, node) = (use_state(|| STEPS * 9 / 10), use_state(|| false), use_node_ref());
    let setters = (step.setter(), playing.setter());
    use_effect_with((*step, *playing), move |&(step, playing)| {
        let timer = playing.then(|| {
            Timeout::new(STEP_MS, move || {
                if step < STEPS { setters.0.set(after(step)) } else { setters.1.set(false) }
            })
        });
        move || drop(timer)
    });
    let (schedule, size, levels) = (props.lit.schedule, props.wall.size, &props.lit.rgbw.levels);
    let ms = schedule.needed_ms * f64::from(*step) / f64::from(STEPS);
    let (plane, pixel) = (schedule.plane_at(ms), levels[props.cursor().1]);
    let now = use_memo((plane, size, levels.clone()), |(plane, size, levels)| {
        raster(None, false, Cover::Bare, *size, levels, |level| {
            plane.map_or(0.0, |plane| f64::from(level >> plane & 1))
        })
    });
    let given = schedule.levels_by(ms);
    let sum = use_memo((given, size, levels.clone()), |(given, size, levels)| {
        raster(None, false, Cover::Diffuser, *size, levels, |level| {
            given[usize::from(level)] / 255.0
        })
    });
    let go = {
        let (step, playing) = (step.setter(), playing.setter());
        Callback::from(move |(to, plays): (u32, bool)| {
            step.set(to);
            playing.set(plays);
        })
    };
    let oninput = go.reform(|event: InputEvent| {
        let value = typed_number(&event.target_unchecked_into::<HtmlInputElement>().value());
        (subpixel_color::quantize::round_u32(value.unwrap_or_default()), false)
    });
    let play = if *playing { (*step, false) } else { (0, true) };
    let state = match plane {
        Some(plane) => format!("bit {plane}, worth {}", 1 << plane),
        None if *step == STEPS => "the frame is done".into(),
        None => "shifting, so dark".into(),
    };
    let width = use_width(&node);
    html! {
        <section class="card" data-testid="timing">
            <h2>{ "One frame, slowed down" }<small>{ "The RGBW wall" }</small></h2>
            <div class="frame">
                <div>
                    <div ref={node} data-plot="bit-planes">{ diagram(&schedule, pixel, ms, width) }</div>
                    <div class="row">
                        <button class="primary" onclick={go.reform(move |_| play)}>{ if *playing { "Pause" } else { "Play" } }</button>
                        <input type="range" aria-label="Time in the frame" aria-valuetext={state.clone()} min="0" max={STEPS.to_string()} value={step.to_string()} {oninput} />
                        { plot_buttons(&props.store, "bit-planes", Some((move |()| sheet(&schedule, pixel)).into())) }
                    </div>
                </div>
                <figure>
                    <figcaption><b>{ "Now" }</b><span data-testid="plane">{ state }</span></figcaption>
                    <div class="board" style={proportions(size)}><Canvas raster={(*now).clone()} label="The LEDs that are on at this moment" /></div>
                </figure>
                <figure>
                    <figcaption><b>{ "So far" }</b><span data-testid="added">{ pixel.map(|it| format!("{:.0}", given[usize::from(it)].abs())).join(", ") }</span></figcaption>
                    <div class="board" style={proportions(size)}><Canvas raster={(*sum).clone()} label="The light that has added up so far" /></div>
                </figure>
            </div>
            <p class="help">
                { "An LED is only ever on or off. To show a level, the wall shows that level's eight bits in turn, each for \
                   twice as long as the bit before, and the eye adds up the flashes. The rows R, G, B and W show when the \
                   followed pixel's LEDs are on." }
            </p>
        </section>
    }
}

fn diagram(schedule: &Schedule, pixel: Levels, ms: f64, width: f64) -> Html {
    const ROW: f64 = 22.0;
    const LEFT: f64 = 46.0;
    let (x, floor) =
        (|ms: f64| along(ms, [0.0, schedule.needed_ms], [LEFT, width - 10.0]), 6.0 * ROW);
    let lane =
        |row: u8, class: &'static str, name: String, spans: &mut dyn Iterator<Item = [f64; 2]>| {
            let (low, mut pulses) = (ROW * f64::from(row + 1) - 4.0, String::new());
            for [start, end] in spans.map(|span| span.map(x)) {
                // The shortest would not show.
                write!(
                    pulses,
                    "M{start:.1},{low}v{}H{:.1}V{low}z",
                    8.0 - ROW,
                    (end - 0.6).max(start + 0.6)
                )
                .ok();
            }
            [
                line("grid", [[LEFT, low], [x(schedule.needed_ms), low]]),
                path(&format!("solid {class}"), &pulses),
                text("end", [LEFT - 6.0, low - 7.0], name),
            ]
        };
    let enables = || (0..PLANES).map(|plane| schedule.enabled(plane));
    let emitter = |(index, class): (u8, &'static str)| {
        let level = pixel[usize::from(index)];
        let mut lit = (0..PLANES)
            .filter(|plane| level >> plane & 1 == 1)
            .map(|plane| schedule.enabled(plane));
        lane(index + 2, class, format!("{} {level}", INITIALS[usize::from(index)]), &mut lit)
    };
    let label = "A timing diagram: eight enable times, each twice the one before, and those in which the followed pixel's LEDs are on.";
    let wide = enables().map(|it| it.map(x)).enumerate().filter(|(_, it)| it[1] - it[0] > 16.0);
    let worths = wide.map(|(plane, [start, end])| {
        text("middle", [start.midpoint(end), 1.5 * ROW], (1 << plane).to_string())
    });
    let times = ticks(0.0, schedule.needed_ms, width / 60.0).into_iter();
    let title = format!("ms, of a frame of {}", Unit::Of("ms").show(Some(schedule.frame_ms)));
    let mut shifts = enables().map(|[start, _]| [start - schedule.load_ms, start]);
    let chart = svg([width, floor + 32.0], label)
        .all(lane(0, "idle", "Shift".into(), &mut shifts))
        .all(lane(1, "enable", "Enable".into(), &mut enables()))
        .all((0..).zip(["red", "green", "blue", "plain"]).flat_map(emitter))
        .add(group("worth").all(worths))
        .all(times.map(|(value, label)| text("middle", [x(value), floor + 8.0], label)))
        .add(group("axis-title").add(text("end", [x(schedule.needed_ms), floor + 24.0], title)))
        .add(line("curve volts", [[x(ms), 0.0], [x(ms), floor]]));
    paint(chart)
}

fn sheet(schedule: &Schedule, pixel: Levels) -> String {
    let row = |plane: u8| {
        let ([start, end], [r, g, b, w]) = (
            schedule.enabled(plane).map(subpixel_settings::short),
            pixel.map(|it| (it >> plane & 1).to_string()),
        );
        [plane.to_string(), start, end, r, g, b, w]
    };
    csv(["bit", "start_ms", "end_ms", "R", "G", "B", "W"], (0..PLANES).map(row))
}
