//! Two displays that scan their rows in slow motion, with the charge that each dumps or keeps.

use crate::widgets::figure::{FigureView, of_pmoled};
use std::rc::Rc;
use subpixel_report::glossary::PMOLED;

use gloo::timers::callback::Timeout;
use subpixel_app::Action;
use subpixel_color::quantize::{floor_u32, round_u32};
use subpixel_jobs::OledScan;
use subpixel_jobs::passive::Scanned;
use subpixel_pmoled::Scheme;
use subpixel_report::glossary::{SchemeWords, Unit};
use subpixel_report::passive::charges;
use subpixel_scenario::settings::passive::SCHEME;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::prefers_reduced_motion;
use crate::store::Store;
use crate::widgets::figure::{WAITING, grouped};
use crate::widgets::part::paint;
use crate::widgets::picture::Canvas;
use crate::widgets::terms::explained;
use crate::widgets::two_displays::power_bar;

const ROWS_A_SECOND: f64 = 4.0;

const STEP_MS: u32 = 33;

/// The share of the frame at which the scan starts, so that most of the picture is there at once.
const START: f64 = 0.55;

/// The share of its time at which a row is shown when it is picked: its tanks are then its own.
const ROW_END: f64 = 0.99;

#[derive(Properties)]
pub struct Props {
    pub store: Store,
    /// They may be of earlier inputs.
    pub sides: [Rc<Scanned>; 2],
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        // The sides come from the store.
        self.store == other.store
    }
}

#[component]
pub fn Scanning(Props { store, sides }: &Props) -> Html {
    let rows = f64::from(sides[0].light.size[1]);
    let frame_share = use_state(|| ((START * rows).floor() + ROW_END) / rows);
    let playing = use_state(|| !prefers_reduced_motion());
    let advance = frame_share.setter();
    use_effect_with((*frame_share, *playing, rows), move |&(share, playing, rows)| {
        let next = (share + ROWS_A_SECOND * f64::from(STEP_MS) / 1000.0 / rows).fract();
        let timer = playing.then(|| Timeout::new(STEP_MS, move || advance.set(next)));
        move || drop(timer)
    });
    // While the side is held, no other can have its address.
    let fullest = use_memo(Rc::as_ptr(&sides[0]), |_| {
        (charges::fullest_nc(sides.iter().map(|it| &**it)), sides[0].clone())
    });
    let (at, is_playing) = (*frame_share * rows, *playing);
    let row = floor_u32(at);
    let play = {
        let playing = playing.setter();
        Callback::from(move |plays| playing.set(plays))
    };
    let oninput = play.reform(move |event: InputEvent| {
        let number = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        frame_share.set((number - 1.0 + ROW_END) / rows);
        false
    });
    let is_fresh = store.answers.current::<OledScan>().is_some();
    let side = |index: usize| {
        let Scanned { scheme, light, .. } = &*sides[index];
        let (name, (class, verb, rest)) = (scheme.short_name(), what_it_does(*scheme));
        let label = format!("The charge left on the columns after a row. {name} {verb} {rest}.");
        let ratio = (f64::from(light.size[0]) / rows).clamp(0.75, 3.0);
        html! {
            <figure>
                <figcaption><b>{ explained(name) }</b>{ " " }<em {class}>{ verb }</em>{ " " }{ rest }</figcaption>
                <div class={classes!("scanned", (!is_fresh).then_some("earlier-inputs"))} style={format!("--ratio:{ratio};--rows:{rows};--row:{row}")}>
                    <div class="glass"><Canvas raster={light.clone()} label={format!("The picture on the display: {name}")} /><i /></div>
                    { paint(charges::drawing(&sides[index], row as usize, at.fract(), fullest.0, &label)) }
                </div>
                { power(store, index == 1) }
            </figure>
        }
    };
    let slowed = store.scenario.display().row_seconds().recip() / ROWS_A_SECOND;
    html! {
        <section class="two-displays" data-testid="scan" aria-label="The scan in slow motion">
            { side(0) }
            if store.scenario.scheme() == Scheme::Conventional {
                <div class="no-rival">
                    <p>{ "Choose another driving scheme to see it beside this one." }</p>
                    <button onclick={store.on(|_| Action::Change(vec![SCHEME.to(Scheme::Sqc1d)]))}>{ "Reuse the charge, with SQC" }</button>
                </div>
            } else {
                { side(1) }
            }
            <div class="transport">
                <button onclick={play.reform(move |_| !is_playing)}>{ if is_playing { "Pause" } else { "Play" } }</button>
                // A screen reader would read out every row while the slider has the focus.
                <input type="range" aria-label="Row" min="1" max={rows.to_string()} value={(row + 1).to_string()}
                    {oninput} onfocus={play.reform(|_| false)} />
                <p>{ format!("Row {}, slowed {} times", row + 1, grouped(round_u32(slowed) as usize)) }</p>
                <p class="keys">
                    { "Charge left on the columns:" }
                    <span class="key"><i class="chip filled dumped" />{ "dumped ↓" }</span>
                    <span class="key"><i class="chip filled reused" />{ "kept" }</span>
                </p>
            </div>
        </section>
    }
}

/// The class that colours that charge in the tanks, a verb, and the rest of the sentence.
fn what_it_does(scheme: Scheme) -> (&'static str, &'static str, &'static str) {
    match scheme {
        Scheme::Conventional => ("dumped", "dumps", "the charge after every row"),
        Scheme::Hz => ("dumped", "dumps", "only what has not glowed out"),
        Scheme::BackToBack => ("dumped", "dumps", "the charge after every second row"),
        Scheme::Ground | Scheme::Precharge => ("dumped", "empties", "the columns after every row"),
        _ => ("reused", "keeps", "the charge for the next row"),
    }
}

/// The power of the whole picture, split as its charge is.
fn power(store: &Store, is_rival: bool) -> Html {
    let Some(overview) = store.passive().overview() else {
        return html! { <><div class="bar" /><p class="draws"><b>{ WAITING }</b></p></> };
    };
    let (figures, cost, baseline) =
        (&overview.figures, &overview.cost, overview.figures.conventional_mw);
    let (total, discharge_ma) = if is_rival {
        (cost.power_mw, cost.discharge_ma)
    } else {
        (baseline, figures.conventional_discharge_ma)
    };
    let dumped = (discharge_ma * store.scenario.display().supply().0).min(total);
    let parts = [("light", "light", total - dumped), ("dumped", "dumped", dumped)];
    let number = match (is_rival, overview.shown == overview.shown.or_sqc()) {
        (false, _) => of_pmoled(store, &PMOLED.conventional_mw).view(),
        (true, true) => of_pmoled(store, &PMOLED.sqc_mw).view(),
        (true, false) => Unit::Milliwatts.show(Some(total)).into(),
    };
    html! {
        <>
            { power_bar(&parts, baseline, baseline.max(cost.power_mw), Unit::Milliwatts) }
            <p class="draws"><b>{ number }</b>{ if is_rival && overview.warnings.is_empty() { "same picture" } else { "whole picture" } }</p>
        </>
    }
}
