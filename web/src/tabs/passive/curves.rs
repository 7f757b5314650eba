//! Linearisation, and the tables that SQC goes by.

use subpixel_jobs::OledCurves;
use subpixel_jobs::plot::Plot;
use subpixel_scenario::settings::passive::SCHEME;
use yew::prelude::*;

use super::viewer::{Tile, Viewer};
use crate::store::Store;
use crate::widgets::chart::plot;
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::DetailDescriptor;
use crate::widgets::drive::Quantity;
use crate::widgets::part::answered;
use crate::widgets::staggered::staggered;

pub static DETAIL: DetailDescriptor = DetailDescriptor {
    jobs: |state| vec![state.oled_request(&[&SCHEME], OledCurves)],
    view: deferred!(view),
};

fn view(store: &Store) -> Html {
    let measured = store.scenario.display().measured();
    let origin = |is_measured: bool| {
        if is_measured {
            "These are your measurements."
        } else {
            "These are simulated from the circuit."
        }
    };
    let plots = |plots: &[Plot]| html! { <div class="plots">{ staggered(store, plots.iter().map(|it| plot(store, it)).collect()) }</div> };
    answered::<OledCurves>(store, |curves, painter| {
        let captions = [
            ("Source".into(), "The levels that are asked for", Quantity::Level),
            (
                "With linearisation".into(),
                "The light of conventional driving, by its vector",
                Quantity::Light,
            ),
            (
                "Without".into(),
                "The light of conventional driving, at four ticks a level",
                Quantity::Light,
            ),
        ];
        html! {
            <>
                <h2>{ "Linearisation" }</h2>
                <p class="help">
                    { "A short injection mostly charges the column, so light does not grow in step with time. A \
                       linearisation vector gives each level the time that it really needs. SQC has no such vector: \
                       its time depends on the row before, so its curve is the mean on a flat picture." }
                </p>
                { plots(&curves.linearisation) }
                <Viewer store={store.clone()} tiles={Tile::all(captions, &curves.pictures)} fresh={painter.fresh} />
                <h2>{ "The four 1D tables" }</h2>
                <p class="help">
                    { "The 1D algorithm finds its start voltage on the first curve, injects, finds the voltage that it \
                       reached on the third, and floats. It tries times until the two lights add up to the target. " }
                    { origin(measured.curves.is_some()) }
                </p>
                { plots(&curves.tables_1d) }
                <h2>{ "The 2D table" }</h2>
                <p class="help">
                    { "The 2D algorithm looks the target up in the two curves around its start voltage, and \
                       interpolates between them. Higher curves start higher. This native table ends at the discharge \
                       slot; an extended one runs to the row's end. An lsb is 1/31 of the driving time. " }
                    { origin(measured.grid.is_some()) }
                </p>
                { plots(&curves.tables_2d) }
            </>
        }
    })
}
