//! A teaching figure: its sentence, its drawings, what it rests on, and the menu that saves it.

use subpixel_report::figures::Drawing;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::export::plot_buttons_with;
use crate::widgets::part::paint;

/// Without a drawing, the last one holds its place.
pub fn view(store: &Store, name: &'static str, drawing: Option<Drawing>) -> Html {
    let drawing =
        if store.hides_readouts() { drawing.map(Drawing::without_readouts) } else { drawing };
    html! { <Held store={store.clone()} {name} {drawing} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    name: &'static str,
    drawing: Option<Drawing>,
}

#[component]
fn Held(Props { store, name, drawing }: &Props) -> Html {
    let last = use_mut_ref(|| None::<(&'static str, Drawing)>);
    if let Some(drawing) = drawing {
        last.replace(Some((name, drawing.clone())));
    }
    let Some((_, shown)) = last.borrow().clone().filter(|it| it.0 == *name) else {
        return Html::default();
    };
    let (lead, csv) = (format!("{}. {} ", shown.sentence, shown.basis), shown.csv());
    html! {
        <div class={classes!("drawing", "card", drawing.is_none().then_some("outdated"))}>
            <h2 aria-live="polite">{ shown.sentence }</h2>
            <div class="room"><div class="parts" data-plot={*name} data-parts={shown.parts.len().to_string()}>{ for shown.parts.into_iter().map(paint) }</div></div>
            <div class="basis"><p class="help">{ shown.basis }</p>{ plot_buttons_with(store, name, lead, Some((move |()| csv.clone()).into())) }</div>
        </div>
    }
}
