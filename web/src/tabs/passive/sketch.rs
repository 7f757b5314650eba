//! A column's equivalent circuit, with the display's own values.

use subpixel_app::State;
use subpixel_report::chart::{group, path, svg, text};
use subpixel_report::glossary::Unit;
use yew::prelude::*;

use super::headline;
use crate::store::Store;
use crate::widgets::figure_table;
use crate::widgets::part::paint;

pub fn with_figures(store: &Store) -> Html {
    html! { <>{ view(store) }{ figure_table::passive(store, headline::figures(store)) }</> }
}

/// The rails, then the source, the capacitor, the resistor over the diode, and the switch.
const WIRES: &str = "M60,60V30H500V62M60,92V130M52,130h16M60,60a16,16 0 1 0 .01,0M60,86V66m-5,7l5,-7l5,7\
    M205,30V72M189,72h32M189,82h32M205,82V130M197,130h16\
    M350,30V44h-6v30h12v-30h-6M350,74V88m-10,0h20l-10,17zm0,17h20M350,105V130M342,130h16\
    M500,96l14,-32M500,96V130M492,130h16";

const LIGHT: &str = "M366,94l11,-6m-5,-1l5,1l-2,5M369,102l11,-6m-5,-1l5,1l-2,5";

pub fn view(state: &State) -> Html {
    let (display, design) = (state.scenario.display(), state.scenario.display().design());
    let labels = [
        (60.0, "Current source", Unit::Microamps.show(Some(display.current_ua()))),
        (205.0, "All the column's pixels", format!("{} × {} pF", design.rows, design.pixel_pf)),
        (350.0, "The selected pixel", format!("{} Ω and a diode", design.series_ohms)),
        (500.0, "Discharge switch", format!("to {} V", design.threshold_v)),
    ];
    let described = "One column: a current source feeds the anode. In parallel on it hang the capacitance of all its \
        pixels, the selected pixel's resistor and diode, and a discharge switch.";
    let labels = labels.into_iter().flat_map(|(x, name, value)| {
        [
            group("axis-title").add(text("middle", [x, 146.0], name)),
            text("middle", [x, 162.0], value),
        ]
    });
    let circuit = svg([570.0, 172.0], described).all([
        path("curve", WIRES),
        path("curve light", LIGHT),
        text("middle", [280.0, 16.0], "The anode of one column"),
    ]);
    html! { <div class="sketch">{ paint(circuit.all(labels)) }</div> }
}
