//! The options of each view.

use subpixel_rgbw::converters::Converter;
use subpixel_rgbw::layout::Layout;
use subpixel_rgbw::setting::{Named, Switch};
use subpixel_scenario::legend::CLIPPED;
use yew::prelude::*;

use crate::controls::{Select, checkbox, chip, segmented, variants};
use crate::settings::converter_options;
use crate::state::Show;
use crate::store::Store;

pub fn view(store: &Store) -> Html {
    match store.show() {
        Show::Compare if store.shows_subpixels() => {
            html! { <>{ versus(store) }{ layout(store) }</> }
        }
        Show::Compare => html! { <>{ versus(store) }{ appearance(store) }</> },
        Show::Subpixels => {
            let pick = store.look(|view, mode| view.mode = mode);
            let modes = segmented("mode", "Mode", variants(|_| true), &store.view.mode, &pick);
            html! { <>{ layout(store) }{ modes }</> }
        }
        Show::Planes | Show::Error | Show::Saving | Show::Groups => Html::default(),
    }
}

fn versus(store: &Store) -> Html {
    let pick = store.look(|view, id: String| view.versus = Converter::find(&id));
    html! {
        <label>
            { "Left side" }
            <Select label="Left side" value={store.view.versus.map_or("", |it| it.id)} {pick}>
                <option value="">{ "White off" }</option>
                { converter_options() }
            </Select>
        </label>
    }
}

fn layout(store: &Store) -> Html {
    let pick =
        store.look(|view, id: String| view.layout = Layout::from_id(&id).unwrap_or_default());
    html! {
        <label>
            { "Layout" }
            <Select label="Layout" value={store.view.layout.choice().id} {pick}>
                for layout in Layout::choices() {
                    <option value={layout.id}>{ layout.label }</option>
                }
            </Select>
        </label>
    }
}

fn appearance(store: &Store) -> Html {
    let pick = store.look(|view, brightness| view.brightness = brightness);
    let marked = store.view.clipped == Switch::On;
    let mark =
        store.look(move |view, _| view.clipped = if marked { Switch::Off } else { Switch::On });
    html! {
        <>
            { segmented("brightness", "Brightness", variants(|_| true), &store.view.brightness, &pick) }
            { checkbox(html! { <>{ "Mark what R, G and B alone cannot show" }{ chip(CLIPPED) }</> }, marked, mark) }
        </>
    }
}
