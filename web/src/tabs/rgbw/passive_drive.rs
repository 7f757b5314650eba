//! The passive OLED's five bitmaps, folded in the RGBW tab unless they are asked for.

use crate::widgets::figure::{FigureView, of_pmoled};
use subpixel_app::{Tab, View};
use subpixel_report::glossary::PMOLED;
use subpixel_report::quoted::CODREA_SAVINGS;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::drive::{captions, cropped, latest};
use crate::widgets::picture::Canvas;

pub fn view(store: &Store) -> Html {
    let (shown, [columns, rows]) =
        (store.scenario.scheme().or_sqc(), store.scenario.display().size());
    let overview = latest(store).filter(|it| it.shown == shown);
    html! {
        <details class="card passive apart" data-testid="passive" open={store.scenario.shows_passive()}>
            <summary>{ "Another display: a passive OLED" }</summary>
            <p>
                    { "Conventional " }{ of_pmoled(store, &PMOLED.conventional_mw).view() }
                    { ", SQC " }{ of_pmoled(store, &PMOLED.sqc_mw).view() }
                    { ", saving " }{ of_pmoled(store, &PMOLED.saving_percent).view() }
            </p>
            <div class="bitmaps">
                for (index, (name, meaning, _)) in captions(shown).into_iter().enumerate() {
                    <figure title={meaning}>
                        <div>
                            if let Some(overview) = overview {
                                <Canvas raster={overview.bitmaps[index].raster.clone()} label={meaning} />
                            }
                        </div>
                        <figcaption>{ name }</figcaption>
                    </figure>
                }
            </div>
            <p class="help">
                { format!(
                    "State-dependent charge-controlled (SQC) driving hands each row's leftover charge \
                     to the next, so current flows for less time. In the three times, black is none \
                     and white a whole row. This is a {columns}×{rows} monochrome display, and its \
                     saving does not add to the white sub-pixel's. "
                ) }
                { store.passive().overview().map(|it| cropped(it.kept)) }
                if store.passive().overview().is_some_and(|it| !it.warnings.is_empty()) {
                    <span class="over">{ " ⚠ It cannot show this image as it is set." }</span>
                }
                { " " }<button class="link" onclick={store.on_view(|view: &mut View, _| view.tab = Tab::Passive)}>{ "Explore it" }</button>
            </p>
            <p class="help">{ CODREA_SAVINGS }</p>
        </details>
    }
}
