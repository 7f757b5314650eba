//! Text on each panel, close up and as it is seen.

use subpixel_app::tabs::versus::Versus;
use subpixel_app::{Action, Motion, View};
use subpixel_color::quantize::floor_u32;
use subpixel_jobs::ShowText;
use subpixel_jobs::versus::{Fringes, OnScreen, STRESS};
use subpixel_report::versus::text::{basis, density, figure, sentence};
use subpixel_scenario::settings::versus::{DISTANCE, RENDERING, ROTATED, TEXT_SOURCE, TextSource};
use subpixel_versus::lettering::MAX_LETTERS;
use web_sys::Element;
use yew::prelude::*;

use super::controls;
use super::parts::{canvas, newest, said, two, waiting, while_fresh};
use crate::store::Store;
use crate::widgets::controls::typed_text;
use crate::widgets::export::plot_buttons_with;
use crate::widgets::overview::answer;
use crate::widgets::part::Painter;
use crate::widgets::settings::control;

pub fn view(store: &Store) -> [Html; 2] {
    let (scenario, shown) = (&store.scenario, newest::<ShowText>(store));
    let is_typed = scenario.get(&TEXT_SOURCE) != TextSource::Image;
    let typed =
        store.on(|text| Action::change_view(Motion::Glide, |tab: &mut Versus| tab.text = text));
    let body = html! {
        <>
            { shown.map(|(it, painter)| screens(store, it, painter)) }
            <div class="controls text-controls">
                { control(store, &TEXT_SOURCE) }
                if is_typed {
                    { typed_text("Your text", &store.tabs.versus.text, [1, MAX_LETTERS], &typed) }
                    { control(store, &RENDERING) }
                }
                { control(store, &DISTANCE) }
                { control(store, &ROTATED) }
            </div>
            { shown.and_then(|it| part(store, it.0)).unwrap_or_default() }
            if !is_typed { { controls::images(store) } }
            { shown.map(|it| plot_buttons_with(store, "text", format!("{}. {} ", sentence(scenario, it.0), basis(scenario, it.0)), None)).unwrap_or_default() }
        </>
    };
    if is_typed && store.tabs.versus.text.trim().is_empty() {
        return [answer("Type some text to see its fringes".into(), Html::default()), body];
    }
    [
        shown.map_or_else(waiting, |(it, painter)| {
            said(store, painter, sentence(scenario, it), &basis(scenario, it))
        }),
        body,
    ]
}

fn screens(store: &Store, Fringes { screens, .. }: &Fringes, painter: Painter) -> Html {
    let widest = screens.iter().map(|it| it.fringe).fold(5.0, f64::max);
    two(store, "text", |side| {
        let own @ OnScreen { screen, fringe, close, seen, stressed } = &screens[side];
        let name = density(*screen);
        let pictures = [
            (close, "Close up".into()),
            (seen, "As seen".into()),
            (stressed, format!("Fringes ×{STRESS}")),
        ];
        html! {
            <div class="lettering">
                for (raster, words) in pictures {
                    <div class="labelled">{ canvas(raster, format!("{name}: {words}")) }<small aria-hidden="true">{ words }</small></div>
                }
                { while_fresh(painter, html! {
                    <div class="fringe">
                        <span>{ "Fringe " }<b>{ painter.paint(figure(side, own)) }</b>{ format!(" {name}") }</span>
                        <span><i style={format!("width:{:.1}%", 100.0 * fringe / widest)} /></span>
                    </div>
                }) }
            </div>
        }
    })
}

/// The image, in which a click or an arrow key moves the part that is used.
fn part(store: &Store, Fringes { part, .. }: &Fringes) -> Option<Html> {
    let ((raster, [left, top, width, height]), size) =
        (part.as_ref()?, store.images.shown()?.info.size);
    let pixel = move |shares: [f64; 2]| {
        Some([0, 1].map(|axis| floor_u32(shares[axis].clamp(0.0, 1.0) * f64::from(size[axis]))))
    };
    let pick = store.on_view(move |view: &mut View, shares| view.framing.text_at = pixel(shares));
    let onclick = pick.reform(|event: MouseEvent| {
        let own = event.target_unchecked_into::<Element>();
        [
            f64::from(event.offset_x()) / f64::from(own.client_width()),
            f64::from(event.offset_y()) / f64::from(own.client_height()),
        ]
    });
    let (middle, step) = ([left + width / 2.0, top + height / 2.0], [width / 4.0, height / 4.0]);
    let onkeydown = move |event: KeyboardEvent| {
        let keys = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];
        let Some(key) = keys.iter().position(|&it| it == event.key()) else { return };
        event.prevent_default();
        let mut moved = middle;
        moved[key / 2] += [-1.0, 1.0][key % 2] * step[key / 2];
        pick.emit(moved);
    };
    let [left, top, width, height] = [left, top, width, height].map(|it| 100.0 * it);
    Some(html! {
        <div class="controls">
            <div class="whole" tabindex="0" role="application" aria-label="The image. Click, or use the arrow keys, to choose its part." {onclick} {onkeydown}>
                { canvas(raster, "The whole image".into()) }
                <i style={format!("left:{left}%;top:{top}%;width:{width}%;height:{height}%")} />
            </div>
            <p class="help">{ "Click the image to look at another part. One of its pixels is one of the panel’s, so use a screenshot that was not scaled." }</p>
        </div>
    })
}
