//! The parts of the RGBW tab that only a panel with no white sub-pixel has.

use crate::widgets::figure::{FigureView, of_rgbw};
use subpixel_app::tabs::rgbw::Detail;
use subpixel_report::glossary::RGBW;
use subpixel_report::glossary::Unit;
use subpixel_report::panel_words;
use subpixel_report::power_bar::bar;
use subpixel_rgbw::PowerSplit;
use subpixel_rgbw::panel::Load;
use yew::prelude::*;

use super::power_parts::{brightness, parts};
use crate::store::Store;
use crate::widgets::figure::WAITING;
use crate::widgets::headline::card;
use crate::widgets::part::paint;

const NAMES: [&str; 6] = ["Red", "Green", "Blue", "White", "Backlight", "Idle"];

/// What a white screen draws, after any load limit.
fn white(store: &Store) -> PowerSplit {
    let (panel, wanted) = (store.scenario.panel(), PowerSplit::of_white(store.scenario.panel()));
    wanted.with_emitters_at(panel.load_share(Load { emitters_mw: wanted.emitters(), of_peak: 1.0 }))
}

/// A bar for each part of the panel that draws power, all on one scale.
pub fn split(store: &Store) -> Html {
    let own =
        store.rgbw().figures().map(|it| parts(&it.reference_power_split_mw).map(|part| part.2));
    let widest = own.into_iter().flatten().fold(0.0, f64::max);
    let drawing = parts(&white(store)).into_iter().enumerate().filter(|(_, part)| part.2 > 0.0);
    let bars = drawing.map(|(index, (class, ..))| {
        let mw = own.map(|all| all[index]);
        let text = mw.map_or(WAITING.into(), |mw| Unit::Milliwatts.show(Some(mw)));
        paint(bar(class, NAMES[index], text, [mw.unwrap_or(0.0), widest]))
    });
    html! {
        <div class="power-parts">
            { for bars }
            <p class="help">{ format!("A white screen draws {}.", Unit::Milliwatts.show(Some(white(store).total()))) }</p>
        </div>
    }
}

/// The closer look's answer.
pub fn headline(store: &Store) -> Html {
    let power = of_rgbw(store, &RGBW.power_mw);
    let basis = panel_words::origins(&store.scenario) + &brightness(store);
    let about = (power, store.reveal(Detail::Figures, "details"));
    html! {
        <section class="headline single" aria-label="Results">
            { card(Classes::new(), "On this panel, the picture draws", power.view(), basis.into(), about) }
        </section>
    }
}
