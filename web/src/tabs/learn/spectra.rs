//! Two lamps side by side: their spectra, their XYZ, and how they look.

use subpixel_app::Motion;
use subpixel_app::view::MAX_MIX;
use subpixel_color::Xyz;
use subpixel_color::lamps::{Lamp, LampPair, VISIBLE, dominant_nm, look, matching};
use subpixel_jobs::plot::{Plot, Series};
use subpixel_report::glossary::Unit;
use subpixel_settings::{short, typed_number};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::chart::plot;
use crate::widgets::controls::{css, segmented, variants};
use crate::widgets::terms::explained;

const LAMPS: [&str; 2] = ["RGB LEDs", "Phosphor white"];

const WAVELENGTH: &str = "Wavelength, nm";

pub fn view(store: &Store) -> Html {
    let pair = store.view.learn.lamps;
    let pick = store.look(|view, surface| view.learn.lamps.surface = surface);
    html! {
        <section class="card spectra" data-testid="spectra">
            <h2>{ "Two lamps" }<small>{ "Peaks measured by Shlayan; widths, white and surfaces assumed" }</small></h2>
            <div class="plots">
                <div class="notes">
                    <div class="patches">
                        for (name, light) in LAMPS.into_iter().zip(pair.lights()) {
                            <figure><i style={format!("background:{}", css(look(light)))} /><figcaption>{ name }</figcaption></figure>
                        }
                    </div>
                    { for (0..3).map(|led| slider(store, led)) }
                    <div class="setting">
                        <h3>{ "The lamps shine on" }</h3>
                        { segmented("surface", "The lamps shine on", variants(|_| true), &pair.surface, &pick) }
                    </div>
                </div>
                { plot(store, &spectra(&pair)) }
                <div class="notes">
                    { sums(&pair) }
                    <p class="help">
                        { explained("Each of X, Y and Z is the spectrum times one colour-matching function, summed over the \
                           wavelengths. Your monitor shows the patches with its own primaries, and clips what they cannot mix.") }
                    </p>
                </div>
                { plot(store, &observer()) }
            </div>
        </section>
    }
}

fn slider(store: &Store, led: usize) -> Html {
    let (label, percent) = (
        ["Red LED, %", "Green LED, %", "Blue LED, %"][led],
        short(store.view.learn.lamps.mix[led]),
    );
    let store = store.clone();
    let oninput = move |event: InputEvent| {
        let percent = typed_number(&event.target_unchecked_into::<HtmlInputElement>().value());
        store.change_view(Motion::Glide, move |view| {
            view.learn.lamps.mix[led] = percent.unwrap_or_default();
        });
    };
    html! {
        <label class="setting led">
            <span>{ label }</span>
            <input type="range" aria-label={label} min="0" max={MAX_MIX.to_string()} step="10" value={percent.clone()} {oninput} />
            <b>{ percent }</b>
        </label>
    }
}

fn curve(name: &str, value: impl Fn(u16) -> f64) -> Series {
    Series::new(name, VISIBLE.step_by(2).map(|nm| [nm.into(), value(nm)]))
}

fn spectra(pair: &LampPair) -> Plot {
    let seen = |(name, lamp): (&str, Lamp)| {
        curve(name, |nm| 100.0 * lamp.power(nm.into()) * pair.surface.passes(nm.into()))
    };
    Plot::new(
        "spectra",
        "What reaches the eye",
        [WAVELENGTH, "Relative power"],
        LAMPS.into_iter().zip(pair.lamps()).map(seen),
    )
}

fn observer() -> Plot {
    // In the order that gives Z the blue line.
    let curves = [2, 0, 1].map(|index| {
        curve(["for X", "for Y", "for Z"][index], |nm| matching(nm).to_array()[index])
    });
    Plot::new("observer", "The colour-matching functions, CIE 1931", [WAVELENGTH, "Weight"], curves)
}

fn sums(pair: &LampPair) -> Html {
    let row = |name: &str, cell: &dyn Fn(Xyz) -> Option<String>| {
        let cells =
            pair.lights().map(|light| html! { <td>{ cell(light).unwrap_or("none".into()) }</td> });
        html! { <tr><th scope="row">{ name }</th>{ for cells }</tr> }
    };
    let verdict = match pair.apart() {
        None => "The RGB lamp is off.".into(),
        Some(apart) => {
            format!("Their colours are Δu′v′ = {} apart.", Unit::Shift.show(Some(apart)))
        }
    };
    html! {
        <>
            <table class="numbers">
                <thead><tr><td />{ for LAMPS.map(|name| html! { <th scope="col">{ name }</th> }) }</tr></thead>
                <tbody>
                    for (index, name) in ["X", "Y, luminance", "Z"].into_iter().enumerate() {
                        { row(name, &|light| Some(format!("{:.3}", light.to_array()[index]))) }
                    }
                    { row("u′, v′", &|light| light.uv().map(|it| format!("{:.3}, {:.3}", it.u, it.v))) }
                    { row("Hue of the wavelength", &|light| Some(format!("{} nm", dominant_nm(light.uv()?)?))) }
                </tbody>
            </table>
            <p aria-live="polite"><b>{ verdict }</b></p>
        </>
    }
}
