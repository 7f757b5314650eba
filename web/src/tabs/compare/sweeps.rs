//! Other panels, other assumptions, and one setting through its range.

use subpixel_jobs::compare::Sweep;
use subpixel_report::{audience, bars, decision, sheets};
use subpixel_scenario::settings;
use subpixel_scenario::settings::compare::{SWEEP, sweepable};
use yew::prelude::*;

use super::part::{Painter, fold, part};
use crate::store::Store;
use crate::widgets::controls::Select;

fn plot(store: &Store, painter: Painter, name: &'static str, sweep: &Sweep) -> Html {
    let saved = sweep.clone();
    painter.plot(store, name, bars::sweep(sweep), move || sheets::sweep(&saved))
}

pub fn panels(store: &Store) -> Html {
    let content = part(store, |it, painter| {
        let panels = &audience::suited_panels(it.panels.as_ref()?, &store.scenario);
        let lead = decision::best_panel(panels)
            .unwrap_or("The images give no light to compare on.".into());
        Some(html! { <><p class="help">{ lead }</p>{ plot(store, painter, "panels", panels) }</> })
    });
    fold("panels", "Which panel?", "What a white sub-pixel gains on each", content)
}

pub fn range(store: &Store) -> Html {
    let content = part(store, |it, painter| {
        let (range, saving) =
            (it.range.clone()?, it.decision.as_ref()?.overall.figures.saving_percent?);
        let (words, chart) = (decision::doubt(&range), bars::assumptions(&range, saving));
        Some(html! {
            <>
                <p class="help">{ words }</p>
                if !range.assumptions.is_empty() {
                    { painter.plot(store, "assumptions", chart, move || sheets::assumptions(&range)) }
                }
            </>
        })
    });
    fold("range", "How sure is the saving?", "Each assumed number, varied", content)
}

pub fn setting(store: &Store) -> Html {
    let content = part(store, |it, painter| {
        let sweep = it.sweep.as_ref()?;
        let lead =
            format!("For {}, against white off. ▸ marks the present value.", sweep.converter);
        Some(html! { <><p class="help">{ lead }</p>{ plot(store, painter, "sweep", sweep) }</> })
    });
    let content = html! {
        <>
            <Select label={SWEEP.label} value={store.scenario.value(&SWEEP).to_string()} pick={store.set(&SWEEP)}>
                for setting in sweepable() {
                    <option value={setting.name}>
                        { settings::owner(setting).map(|owner| format!("{}: ", owner.name)) }{ setting.label }
                    </option>
                }
            </Select>
            { content }
        </>
    };
    fold("sweep", "Sweep one setting", "The result at each of its values", content)
}
