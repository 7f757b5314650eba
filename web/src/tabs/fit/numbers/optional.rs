//! The numbers that a panel may have or lack.

use subpixel_report::panel_words::window_table;
use subpixel_rgbw::panel::Description;
use subpixel_settings::Named;
use yew::prelude::*;

use super::edits::{edit, number};
use crate::store::Store;
use crate::widgets::controls::checkbox;

pub struct Optional {
    key: &'static str,
    /// Of its checkbox, and of its field.
    labels: [&'static str; 2],
    help: &'static str,
    /// Gives it a first value, or takes it away.
    set: fn(&mut Description, bool),
}

pub static BACKLIGHT: Optional = Optional {
    key: "backlight_mw",
    labels: ["Backlight", "Backlight power"],
    help: "It draws the same whatever the picture, so white saves power only by letting it be \
           turned down.",
    set: |panel, on| {
        (panel.backlight_mw, panel.load_limit_mw) = (on.then_some(800.0), None);
        panel.windows.clear();
    },
};

pub static LOAD_LIMIT: Optional = Optional {
    key: "load_limit_mw",
    labels: ["Load limit", "Load limit"],
    help: "A picture whose sub-pixels would draw more than this is dimmed until they do not.",
    set: |panel, on| {
        let half_of_white = (panel.red.power_mw + panel.green.power_mw + panel.blue.power_mw) / 2.0;
        panel.load_limit_mw = on.then_some(half_of_white.round().max(1.0));
        panel.windows.clear();
    },
};

pub static NITS: Optional = Optional {
    key: "nits",
    labels: ["Luminance of R+G+B, nits", "Luminance in nits"],
    help: "This is at full drive, before any load limit.",
    set: |panel, on| (panel.nits, panel.peak_nits) = (on.then_some(500.0), None),
};

pub static PEAK_NITS: Optional = Optional {
    key: "peak_nits",
    labels: ["Peak, nits", "Peak in nits"],
    help: "Under Televisions, no colour is shown brighter than this.",
    set: |panel, on| panel.peak_nits = panel.nits.filter(|_| on),
};

pub static PPI: Optional = Optional {
    key: "ppi",
    labels: ["Pixels an inch", "Pixels an inch"],
    help: "Text is judged at this density.",
    set: |panel, on| panel.ppi = on.then_some(110.0),
};

/// The table that stands in the place of a load limit, if the panel has one.
pub fn windows(store: &Store) -> Html {
    let panel = store.fit().panel();
    let words = window_table(panel.description());
    html! {
        if let Some(words) = words {
            <div>
                { checkbox("Limiter by window size".into(), true, edit(store, |panel, _| panel.windows.clear())) }
                <span class="help">{ words }</span>
            </div>
        }
    }
}

pub fn view(store: &Store, &Optional { key, labels, help, set }: &'static Optional) -> Html {
    let is_there = store.fit().panel().description().clone().has(key);
    let label = if key.ends_with("_mw") {
        format!("{}, {}", labels[0], store.fit().unit().choice().label)
    } else {
        labels[0].into()
    };
    html! {
        <div>
            { checkbox(label.into(), is_there, edit(store, move |panel, _| set(panel, !is_there))) }
            if is_there {
                { number(store, key, labels[1], false) }
                <span class="help">{ help }</span>
            }
        </div>
    }
}
