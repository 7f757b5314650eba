//! Linearisation, and the tables that SQC goes by.

use subpixel_jobs::OledCurves;
use subpixel_jobs::plot::Plot;
use yew::prelude::*;

use super::viewer::{Tile, Viewer};
use crate::store::Store;
use crate::widgets::chart::plot;
use crate::widgets::drive::Quantity;
use crate::widgets::part::answered;
use crate::widgets::staggered::staggered;

pub fn view(store: &Store) -> Html {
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
                    { "A pixel gives light twice: while current is injected, and afterwards while its column floats. \
                       These curves give the voltage and the light in each phase. The 1D algorithm tries injection \
                       times until the two amounts of light add up to the pixel's grey level. " }
                    { origin(measured.curves.is_some()) }
                </p>
                { plots(&curves.tables_1d) }
                <h2>{ "The 2D table" }</h2>
                <p class="help">
                    { "Each curve is for one start voltage, and higher curves are for higher voltages. The 2D algorithm \
                       finds a pixel's light on the two curves nearest the column's voltage, and interpolates the time. \
                       The table shown counts light until the discharge. A second, extended table counts it until the \
                       row ends. One lsb is 1/31 of a row's driving time. " }
                    { origin(measured.grid.is_some()) }
                </p>
                { plots(&curves.tables_2d) }
            </>
        }
    })
}
