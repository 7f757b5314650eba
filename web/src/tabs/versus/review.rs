//! Under each side, the form for the numbers that a review publishes.

use subpixel_app::tabs::versus::{ReviewForm, Reviewed, Versus, VersusAction};
use subpixel_app::{Motion, Tab};
use subpixel_formats::review::Part;
use subpixel_report::fit::of_display;
use subpixel_report::words::capitalised;
use subpixel_rgbw::layout::Layout;
use subpixel_scenario::Pair;
use subpixel_settings::Named;
use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::prelude::*;

use crate::browser::scroll_to_top;
use crate::store::Store;
use crate::widgets::controls::{Field, Select};

const SIDES: [&str; 2] = ["first", "second"];

pub fn both(store: &Store) -> Html {
    let is_offered = store.view.tab == Tab::Versus
        && store.versus().pair() == Pair::Panels
        && !store.is_staged()
        && !store.is_embedded();
    html! {
        if is_offered {
            <div class="reviews">{ for [0, 1].map(|it| side(store, it)) }</div>
        }
    }
}

fn edit<E: 'static>(
    store: &Store,
    side: usize,
    change: impl Fn(&mut ReviewForm, E) + 'static,
) -> Callback<E> {
    store.on_view(move |tab: &mut Versus, event| {
        tab.reviews[side].refusal = None;
        change(&mut tab.reviews[side], event);
    })
}

fn side(store: &Store, side: usize) -> Html {
    let is_open = store.tabs.versus.reviews[side].is_open;
    let label = format!("A review’s numbers for the {} panel", SIDES[side]);
    html! {
        <div class={is_open.then_some("open")}>
            <button class="link" aria-label={format!("Type a review’s numbers for the {} panel", SIDES[side])} aria-expanded={is_open.to_string()}
                onclick={edit(store, side, move |form, _| form.is_open = !is_open)}>{ "Type a review’s numbers" }</button>
            if is_open {
                <section class="card review" aria-label={label}>{ form(store, side) }</section>
            }
        </div>
    }
}

/// Several cells from a spreadsheet fill the column from here on.
fn field(store: &Store, side: usize, part: Part, row: usize) -> Html {
    let own = store.clone();
    let onpaste = move |event: Event| {
        let data = event.dyn_ref::<ClipboardEvent>().and_then(ClipboardEvent::clipboard_data);
        let text = data.and_then(|it| it.get_data("text/plain").ok()).unwrap_or_default();
        // A spreadsheet also copies a picture of its cells, which the page would open.
        if !text.trim().is_empty() {
            event.prevent_default();
            event.stop_propagation();
            own.change_view(Motion::Step, move |tab: &mut Versus| {
                tab.reviews[side].paste(part, row, &text);
            });
        }
    };
    let value = store.tabs.versus.reviews[side].fields.cell(part, row).to_owned();
    let commit = edit(store, side, move |form, text: String| form.fields.set(part, row, &text));
    html! { <span {onpaste}><Field label={part.label(row)} {value} {commit} /></span> }
}

fn form(store: &Store, side: usize) -> Html {
    let (fields, tab) = (&store.tabs.versus.reviews[side].fields, store.versus());
    let cell = |part, row| field(store, side, part, row);
    let by_colour = |part: Part, legend: &str| {
        let row = |(row, name): (usize, &&str)| html! { <><span>{ capitalised(name) }</span>{ cell(part, row) }</> };
        html! { <fieldset><legend>{ legend }</legend>{ for part.colours().iter().enumerate().map(row) }</fieldset> }
    };
    let layout = tab.review_layout(side);
    let layouts =
        Layout::ALL.iter().filter(|&&it| it == layout || !it.is_thesis() && it != Layout::Dots);
    html! {
        <>
            <p class="help">{ "Any column may stay empty. To fill one from a spreadsheet, paste into its first field." }</p>
            <div class="columns">
                <fieldset class="windows">
                    <legend>{ "White by window" }</legend>
                    <span>{ "Size, %" }</span><span>{ "Nits" }</span>
                    { for (0..fields.window_rows()).map(|row| html! { <>{ cell(Part::WindowSizes, row) }{ cell(Part::WindowNits, row) }</> }) }
                </fieldset>
                { by_colour(Part::Peaks, "Peak nits") }
                { by_colour(Part::Watts, "Full screen, watts") }
            </div>
            <div class="columns">
                <div><span>{ "Name" }</span>
                    <Field label="Name of the panel" value={fields.name.clone()} placeholder={tab.review_name(side).to_owned()}
                        commit={edit(store, side, |form, name: String| form.fields.name = name)} />
                </div>
                <div><span>{ "Pixels an inch" }</span>{ cell(Part::Ppi, 0) }</div>
                <div><span>{ "Layout" }</span>
                    <Select label="Layout of its sub-pixels" value={layout.choice().id}
                        pick={edit(store, side, |form, id: String| form.fields.layout = Layout::from_id(&id))}>
                        { for layouts.map(|it| html! { <option value={it.choice().id}>{ it.choice().label }</option> }) }
                    </Select>
                </div>
            </div>
            { outcome(store, side) }
        </>
    }
}

fn outcome(store: &Store, side: usize) -> Html {
    let (tab, refusal) = (store.versus(), &store.tabs.versus.reviews[side].refusal);
    let (reviewed, rest) = (tab.reviewed(side), tab.review_rest(side));
    let (class, words) = match (&reviewed, refusal) {
        (_, Some(cause)) => ("over", format!("{cause}.")),
        (Reviewed::Refused(cause), _) => ("over", format!("{cause}.")),
        (Reviewed::Panel(_, Some(fit)), _) => ("help", of_display(fit)),
        _ => (
            "help",
            format!(
                "Type the numbers that you have. The rest is assumed from “{}”.",
                rest.panel().description().name
            ),
        ),
    };
    let is_refused = matches!(reviewed, Reviewed::Refused(_));
    let onclick = store.on(move |_| {
        // The answer is above the form.
        if !is_refused {
            scroll_to_top();
        }
        VersusAction::UseReview(side)
    });
    html! {
        <>
            <p {class} role="status" data-testid="review-outcome">{ words }</p>
            <div class="options">
                <button class="primary" {onclick}>{ "Make the panel" }</button>
                <span class="help">{ "It is kept under Your work. Watts are the whole set’s, at the wall." }</span>
            </div>
        </>
    }
}
