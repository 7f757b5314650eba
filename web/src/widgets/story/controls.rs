//! The controls of the story's figures.

use std::ops::RangeInclusive;

use subpixel_app::course::controls::Control;
use subpixel_app::tabs::learn::{Learn, StoryView, TINTS};
use subpixel_app::{Action, Motion, View};
use subpixel_rgbw::cil::Shape;
use subpixel_settings::{Named, short};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::settings::gallery;

/// For the zoom, white's share or the tint.
pub fn slider_of(store: &Store, control: Control) -> Html {
    let (mut shown, label) = (store.learn().story_view(), control.choice().label);
    let (field, range, ends): (fn(&mut StoryView) -> &mut f64, _, _) = match control {
        Control::Zoom => (|it| &mut it.zoom, 0.0..=100.0, ["Picture", "Dots"]),
        Control::Tint => (|it| &mut it.tint, TINTS, ["Greenish", "Bluish"]),
        _ => (|it| &mut it.white_share, 0.0..=100.0, ["R+G+B", "White dot"]),
    };
    let put =
        move |learn: &mut Learn, view: &View, value| *field(learn.story_view_mut(view)) = value;
    slider(store, label, (*field(&mut shown), &range), ends.map(String::from), put)
}

/// In the article, the levels and the bright colours' rule are not the page's settings.
pub fn of_article(store: &Store, control: Control) -> Html {
    let (article, label) = (store.tabs.learn.article, control.choice().label);
    match control {
        Control::None => Html::default(),
        Control::Image => gallery::thumbnails(store),
        Control::Levels => {
            let range = f64::from(*Shape::LEVELS.start())..=f64::from(*Shape::LEVELS.end());
            let ends = ["CIL resolution".into(), format!("{}\u{a0}levels", article.levels)];
            slider(store, "Levels of the cube", (article.levels, &range), ends, |learn, _, it| {
                learn.article.levels = it;
            })
        }
        Control::Beyond => {
            let pick = store.on_view(|learn: &mut Learn, it| learn.article.beyond = it);
            segmented("beyond", label, variants(|_| true), &article.beyond, &pick)
        }
        _ => slider_of(store, control),
    }
}

fn slider(
    store: &Store,
    label: &'static str,
    (value, range): (f64, &RangeInclusive<f64>),
    [low, high]: [String; 2],
    put: impl Fn(&mut Learn, &View, f64) + Copy + 'static,
) -> Html {
    let oninput = store.on(move |event: InputEvent| {
        let value = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        Action::change_views(Motion::Glide, move |learn: &mut Learn, view| put(learn, view, value))
    });
    html! {
        <div class="story-slider">
            <span>{ low }</span>
            <input type="range" aria-label={label} min={short(*range.start())} max={short(*range.end())} value={short(value)} {oninput} />
            <span>{ high }</span>
        </div>
    }
}
