//! The colour error at each CIL resolution, as a curve.

use subpixel_app::State;
use subpixel_jobs::SweepErrors;
use subpixel_report::chart::outline;
use subpixel_report::glossary::Unit;
use yew::prelude::*;

const NAME: &str = "Colour error, ΔE ≈";

/// It rises from 0 to its highest value, with a dot at the chosen resolution and the values at its ends beside it.
pub fn curve(state: &State, chosen: u8) -> Html {
    let sweep = state.answers.current::<SweepErrors>().map_or(&[][..], Vec::as_slice);
    let show = |it| Unit::Tenths.show(it);
    let values = || sweep.iter().filter_map(|it| it.1);
    let (low, high) = (values().fold(0.0, f64::min), values().fold(1.0, f64::max));
    let place = |index: usize| {
        let across = index as f64 / (sweep.len().max(2) - 1) as f64;
        Some([100.0 * across, 100.0 * (high - sweep[index].1?) / (high - low)])
    };
    let dot = sweep.iter().position(|it| it.0 == chosen).and_then(place);
    let each: Vec<String> =
        sweep.iter().map(|it| format!("{} levels: {}", it.0, show(it.1))).collect();
    let label = format!("{NAME}. {}", each.join(", "));
    let ends = sweep.first().zip(sweep.last()).map(|(first, last)| match (first.1, last.1) {
        (None, None) => ": too dark".into(),
        (first, last) => format!(" {} to {}", show(first), show(last)),
    });
    html! {
        <div class="error-curve" role="img" aria-label={label.clone()} title={label}>
            <div>
                <svg viewBox="0 0 100 100" preserveAspectRatio="none">
                    <path class="floor" d={format!("M0,{:.1}H100", 100.0 * high / (high - low))} />
                    <path d={outline((0..sweep.len()).map(place))} />
                </svg>
                { dot.map(|[x, y]| html! { <i style={format!("left:{x:.1}%;top:{y:.1}%")} /> }) }
            </div>
            <span>{ NAME }{ ends }</span>
        </div>
    }
}
