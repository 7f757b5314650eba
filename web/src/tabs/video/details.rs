//! The Video tab's closer look: power over time, the sums, and the method.

use subpixel_app::tabs::video::{Totals, VideoAction};
use subpixel_report::glossary::Unit;
use subpixel_scenario::settings::video::STILL_AFTER;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::chart::plot;
use crate::widgets::figure::counted;

pub fn view(store: &Store) -> Html {
    let totals = store.tabs.video.totals(&store.scenario);
    let timed = totals.filter(|it| it.energy.seconds > 0.0);
    let displays = 0..=usize::from(store.scenario.shows_passive());
    let (analysed, frames, seconds) =
        totals.map_or((0, 0, 0.0), |it| (it.analysed, it.frames, it.energy.seconds));
    html! {
        <section class="card lab sums">
            <div class="heading">
                <h2>{ "Power over time" }</h2>
                <button class="link" disabled={timed.is_none()} onclick={store.on(|_| VideoAction::Reset)}>{ "Reset the totals" }</button>
            </div>
            if let Some(totals) = timed {
                <div class="plots">
                    for display in displays {
                        if display == 0 && !store.scenario.panel().has_white() {
                            <div>{ plot(store, &totals.energy.rgb_plot()) }</div>
                        } else {
                            <div>{ plot(store, &totals.energy.plot(display)) }<p>{ saved(totals, display) }</p></div>
                        }
                    }
                </div>
            }
            <p>
                { "Analysed: " }<span data-testid="analysed">{ analysed }</span>
                <span data-testid="frames">{ format!(" of {} in {seconds:.0}\u{a0}s.", counted(frames as usize, "frame")) }</span>
            </p>
            <p class="help">{ method(store) }</p>
        </section>
    }
}

fn saved(totals: &Totals, display: usize) -> String {
    let [before, after] = totals.energy.energy_mj[display];
    let (unit, size) = if before < 1000.0 { ("mJ", 1.0) } else { ("J", 1000.0) };
    let [saved, all] = [before - after, before].map(|it| Unit::Of(unit).show(Some(it / size)));
    format!("{} has saved {saved} of {all}.", ["The white sub-pixel", "SQC"][display])
}

fn method(store: &Store) -> String {
    let [columns, rows] = store.scenario.display().size();
    let passive = store.scenario.shows_passive().then(|| {
        format!(
            " The passive OLED has {columns}×{rows} pixels, as set on its own tab. Its columns \
             start each frame with the charge that the last frame left."
        )
    });
    let steps = if store.scenario.panel().has_white() {
        ", converted, and compared with plain RGB at equal brightness"
    } else {
        " before its power is added up"
    };
    format!(
        "Each frame is made smaller{steps}. \
         A frame that arrives while another is being analysed is skipped, and counts with the power \
         of the one before. A picture is still once it has not changed for {STILL_AFTER} s. \
         Totals are kept separately for each source and each choice of settings.{}",
        passive.unwrap_or_default()
    )
}
