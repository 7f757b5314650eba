//! Where the chosen pixel's charge comes from, and where it goes.

use subpixel_jobs::OledScope;
use subpixel_pmoled::row::Balance;
use subpixel_report::chart::stacked::{Part, bar};
use subpixel_report::glossary::{SchemeWords, Unit};
use subpixel_report::passive::{entries, pixel};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::export::plot_buttons;
use crate::widgets::part::answered;
use crate::widgets::part::paint;

fn sides(it: &Balance) -> [[Part; 3]; 2] {
    [
        [
            ("kept", "Carried in", it.carried_in_nc),
            ("injected", "Injected", it.injected_nc),
            ("idle", "Topped up", it.topped_up_nc),
        ],
        [
            ("kept", "Handed on", it.handed_on_nc),
            ("light", "Light", it.light_nc),
            ("wasted", "Thrown away", it.thrown_away_nc),
        ],
    ]
}

pub fn view(store: &Store) -> Html {
    let [column, row] = store.passive().cursor();
    let content = answered::<OledScope>(store, |scope, painter| {
        let accounts = entries(&scope.pixel.schemes);
        let total = |parts: [Part; 3]| parts.iter().map(|part| part.2).sum::<f64>();
        let widest = accounts.iter().map(|it| total(sides(&it.1.charge)[0])).fold(0.0, f64::max);
        let sheet = pixel::balance_sheet(&scope.pixel);
        html! {
            <div>
                <div data-plot="charge" class="stacked">
                    for (scheme, account) in accounts {
                        <div class="total">{ format!("{} at {column}, {row}: in, and out", scheme.short_name()) }</div>
                        { for sides(&account.charge).map(|parts| paint(bar(&parts, widest, Unit::Of("nC"), 52.0))) }
                    }
                </div>
                { painter.paint(pixel::balance(&scope.pixel)) }
                if scope.pixel.schemes.values().any(|it| it.charge.topped_up_nc > 0.0) {
                    <p class="help">
                        { "A floating column glows a little even at the threshold voltage, so its voltage sinks. The discharge switch tops the column up again." }
                    </p>
                }
                { plot_buttons(store, "charge", Some((move |()| sheet.clone()).into())) }
            </div>
        }
    });
    html! {
        <section class="card balance" data-testid="balance">
            <h2>{ format!("Pixel {column}, {row}") }<small>{ "Its charge, counted from 0 V" }</small></h2>
            { content }
        </section>
    }
}
