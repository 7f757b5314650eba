//! The button that opens the menu of code, and the choice of a strip's byte order.

use subpixel_app::tabs::fit::Fit;
use subpixel_codegen::arduino::ByteOrder;
use subpixel_settings::Named;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::Select;

pub const ID: &str = "code";

/// A panel without a white emitter has no converter to export.
pub fn button(store: &Store) -> Option<Html> {
    store.scenario.panel().has_white().then(
        || html! { <button class="export-code" popovertarget={ID}>{ "Export code" }</button> },
    )
}

pub fn order_list(store: &Store, has_white: bool) -> Html {
    let pick = store.on_view(|fit: &mut Fit, id: String| {
        fit.view.order = ByteOrder::from_id(&id).unwrap_or_default();
    });
    let first = |own: ByteOrder| {
        ByteOrder::ALL
            .iter()
            .copied()
            .find(|it| it.letters(has_white) == own.letters(has_white))
            .unwrap_or(own)
    };
    html! {
        <Select label="Byte order" value={first(store.tabs.fit.view.order).choice().id} {pick}>
            for &order in ByteOrder::ALL.iter().filter(|&&it| first(it) == it) {
                <option value={order.choice().id}>{ format!("Byte order {}", order.letters(has_white)) }</option>
            }
        </Select>
    }
}
