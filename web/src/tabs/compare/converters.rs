//! Every converter in a chart and a table, and CE-RRC tuned on the set.

use std::rc::Rc;

use subpixel_report::converters::{self, SortBy};
use subpixel_report::{sheets, tradeoff};
use subpixel_settings::Named;
use yew::prelude::*;

use super::part::{clicked, fold, opener, part};
use crate::store::Store;
use crate::widgets::controls::checkbox;
use crate::widgets::memo::memo;
use crate::widgets::part::plot;

#[component]
pub fn Converters(store: &Store) -> Html {
    let order = use_state(|| (SortBy::default(), false));
    let whole = use_state(|| false);
    let flip = {
        let whole = whole.clone();
        Callback::from(move |_| whole.set(!*whole))
    };
    let sort = {
        let order = order.clone();
        Callback::from(move |event| {
            if let Some(by) = clicked(&event, "data-sort").and_then(|id| SortBy::from_id(&id)) {
                order.set((by, *order == (by, false)));
            }
        })
    };
    let both = part(store, |it, painter| {
        // Each report of progress draws the page, and these two would take a core from the workers.
        let own = Rc::new(it.clone());
        let chart =
            memo((own.clone(), painter), |(it, painter)| painter.paint(tradeoff::chart(it)));
        let table = memo((own.clone(), painter, *order, *whole), |(it, painter, order, whole)| {
            painter.paint(converters::sortable(it, order.0, order.1, *whole))
        });
        Some(html! {
            <div class="beside" onclick={opener(store, it)}>
                { plot(store, "converters", chart, move || sheets::converters(&own)) }
                <div class="listing">
                    <div class="list" onclick={sort.clone()}>{ table }</div>
                    { checkbox("List every CIL resolution".into(), *whole, flip.clone()) }
                </div>
            </div>
        })
    });
    html! {
        <section class="card" data-testid="converters">
            <h2>
                { "Saving against colour error" }
                <small>{ "Up and to the left is better. Click a point or a name to see it on your image" }</small>
            </h2>
            { both }
        </section>
    }
}

pub fn tuning(store: &Store) -> Html {
    let content = part(store, |it, painter| {
        let tuning = it.tuning.as_ref()?;
        let best = &it.points[tuning.fitted];
        let (levels, entries, keep) = (best.levels?, best.table_entries, it.keep_percent);
        let lead = format!(
            "CE-RRC at {levels} levels needs one multiplier and a table of {entries} weights, plus \
             gamma tables if it works on linear light. Weights tuned to the panel keep every \
             possible colour within the tolerance. Weights tuned on your images can save more, \
             because only {keep}% of the set's lit pixels have to stay within the tolerance, also \
             once drive levels are rounded. Images count by their screen time, so one alone may \
             have less."
        );
        let held_out = if tuning.held_out.is_some() {
            "The set is split in three, and each part is judged by a table tuned on the other two. \
             The last row is therefore what to expect on new content."
        } else {
            "With six images or more, the weights are also tested on images that they were not tuned on."
        };
        Some(html! {
            <>
                <p class="help">{ lead }</p>
                <div onclick={opener(store, it)}>{ painter.paint(converters::tuning(it, tuning)) }</div>
                <p class="help">{ held_out }{ " Click a name to open its table, which you can then save." }</p>
            </>
        })
    });
    fold("tuning", "Tune on my images", "CE-RRC with weights for this set", content)
}
