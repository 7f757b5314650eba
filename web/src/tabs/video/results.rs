//! What a source gives: its three pictures, and the sums.

use subpixel_app::energy::EnergyLog;
use subpixel_app::video::Totals;
use subpixel_jobs::video::AnalysedFrame;
use subpixel_report::glossary::Unit;
use subpixel_rgbw::saving_percent;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::drive::cropped;
use crate::widgets::figure::{WAITING, counted};
use crate::widgets::picture::Canvas;
use crate::widgets::terms::explained;

pub fn picture(frame: Option<&AnalysedFrame>, index: usize, label: &'static str) -> Option<Html> {
    frame.map(|it| html! { <Canvas raster={it.pictures[index].clone()} {label} /> })
}

pub fn screens(store: &Store, source: Html, latest: Option<&AnalysedFrame>) -> Html {
    let white = latest.map(|it| if it.white_is_on { "white on" } else { "moving, so white off" });
    let held = latest.and_then(|it| it.within_tolerance_percent).map(|share| {
        format!("Colours hold on {} of lit pixels.", Unit::Percent(0).show(Some(share)))
    });
    let error = latest.map(|it| {
        let levels = Unit::Plain.show(Some(it.level_error_max));
        format!("Largest error: {levels} grey levels. {}", cropped(it.kept))
    });
    html! {
        <div class="screens">
            <figure>
                <figcaption>{ "Source" }</figcaption>
                <div>{ source }</div>
            </figure>
            <figure>
                <figcaption>{ store.scenario.converter().name }<small data-testid={white.map(|_| "white")}>{ white }</small></figcaption>
                <div>{ picture(latest, 1, "The RGBW panel") }</div>
                <p class="help">{ held }</p>
            </figure>
            <figure>
                <figcaption>{ "Passive OLED with SQC" }</figcaption>
                <div class="coarse">{ picture(latest, 2, "The passive OLED") }</div>
                <p class="help">{ error }</p>
            </figure>
        </div>
    }
}

pub fn headline(totals: Option<&Totals>, is_over: bool) -> Html {
    let nothing = EnergyLog::default();
    let (energy, analysed, frames) =
        totals.map_or((&nothing, 0, 0), |it| (&it.energy, it.analysed, it.frames));
    let unknown = if is_over { "–" } else { WAITING };
    let saved = |lead: &str, name: &'static str, [before, after]: [f64; 2]| {
        let share = saving_percent(after, before);
        let text = if energy.seconds > 0.0 { Unit::Percent(0).show(share) } else { unknown.into() };
        let (unit, size) = if before < 1000.0 { ("mJ", 1.0) } else { ("J", 1000.0) };
        let [saved, all] = [before - after, before]
            .map(|it| Unit::Of(unit).show(Some(it / size)).replace(' ', "\u{a0}"));
        html! {
            <div class="card">
                <p>{ explained(lead) }</p>
                <strong data-figure={name} data-value={share.map(|it| it.to_string())}>{ text }</strong>
                <p>{ format!("{saved} of {all}") }</p>
            </div>
        }
    };
    html! {
        <section class="headline" aria-label="Results">
            { saved("The white sub-pixel has saved", "live.rgbw_saving_percent", energy.energy_mj[0]) }
            { saved("On another display, SQC has saved", "live.sqc_saving_percent", energy.energy_mj[1]) }
            <div class="card">
                <p>{ "Frames analysed" }</p>
                <strong data-testid="analysed">{ analysed }</strong>
                <p data-testid="frames">{ format!("of {} in {:.0}\u{a0}s", counted(frames as usize, "frame"), energy.seconds) }</p>
            </div>
        </section>
    }
}
