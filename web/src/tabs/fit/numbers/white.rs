//! Adding and removing the white emitter, and setting its colour temperature.

use subpixel_color::{Xy, planckian};
use subpixel_rgbw::panel::{Emitter, Panel};
use subpixel_settings::ValueError;
use yew::prelude::*;

use super::edits::{edit, parse, try_edit};
use crate::store::Store;
use crate::widgets::controls::{Field, checkbox};

pub fn view(store: &Store) -> Html {
    let panel = store.fit().panel();
    let (own, first) = (&panel.description().white, first_white(&panel));
    let flip = edit(store, move |panel, _| {
        panel.white = panel.white.is_none().then(|| first.clone());
    });
    let set = try_edit(store, |panel, text: String| {
        let kelvin = parse(text.trim_end_matches(['K', 'k', ' ']), "the colour temperature")?;
        let Xy { x, y } = planckian(kelvin).ok_or_else(|| {
            ValueError::not_accepted("the colour temperature", "from 1,000 to 100,000 K", &text)
        })?;
        panel.assume("white.x", rounded(x));
        panel.assume("white.y", rounded(y));
        Ok(())
    });
    html! {
        <>
            <div>{ checkbox("White sub-pixel".into(), own.is_some(), flip) }</div>
            if let Some(white) = own {
                <div>
                    <span>{ "Set W to a black body of" }</span>
                    <Field class="number" label="W's colour temperature" placeholder="6500" value="" commit={set} disabled={!white.table.is_empty()} />
                    <span>{ "K" }</span>
                </div>
            }
        </>
    }
}

/// It gives the light of R+G+B for the same power, so that no saving is assumed unasked.
fn first_white(panel: &Panel) -> Emitter {
    let (own, Xy { x, y }) =
        (panel.description(), panel.primaries().white().xy().unwrap_or(Xy::D65));
    Emitter {
        x: rounded(x),
        y: rounded(y),
        luminance: own.red.luminance + own.green.luminance + own.blue.luminance,
        power_mw: own.red.power_mw + own.green.power_mw + own.blue.power_mw,
        table: Vec::new(),
    }
}

fn rounded(coordinate: f64) -> f64 {
    (coordinate * 1e4).round() / 1e4
}
