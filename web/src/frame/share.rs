//! The Share menu: the link, its QR code, the answer as a picture, and the command line.

use std::rc::Rc;

use subpixel_app::tabs::video::VideoSource;
use subpixel_app::{Action, Tab};
use subpixel_course::built_in;
use subpixel_scenario::LINK_LIMIT;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::qr::qr_code;
use crate::browser::{draw_slide, save_slide, whole_address};
use crate::store::Store;
use crate::tabs;
use crate::widgets::deferred::deferred;
use crate::widgets::drawn_when_open::DrawnWhenOpen;
use crate::widgets::export::copy;
use crate::widgets::memo::memo;

pub fn menu(store: &Store) -> Html {
    let content: Callback<Store, Html> = (|store| deferred!(content)(&store)).into();
    html! { <DrawnWhenOpen id="share" class="menu sharing" store={store.clone()} {content} /> }
}

fn content(store: &Store) -> Html {
    let address = whole_address(&store.link());
    let plays_own =
        store.tabs.video.run.as_ref().is_some_and(|it| it.source != VideoSource::Sample);
    // In a lesson, the picture and the command would give a question's answer away.
    let has_figures = store.place.is_none();
    let carried = if store
        .place
        .as_ref()
        .is_some_and(|it| it.is_draft || built_in::number(&it.lesson).is_none())
    {
        "It opens this step only in a browser that has the lesson. Your work saves the lesson as a file."
    } else if !store.own_images().is_empty() {
        "It carries your settings and view, but not the images that you opened."
    } else if store.view.tab == Tab::Video && plays_own {
        "It carries your settings, but not your video."
    } else if !has_figures {
        "It opens this step, without your answers."
    } else {
        "It opens this screen, with these settings."
    };
    html! {
        <>
            <h2>{ "Link" }</h2>
            if address.len() > LINK_LIMIT {
                <p>{ "These settings are too large for a link. Save them as a scenario, under More and Export." }</p>
            } else {
                <div class="link-and-code">
                    <div>
                        <input type="text" readonly=true aria-label="The link" value={address.clone()} />
                        <button class="primary" onclick={copy(store, "Link", address.clone())}>{ "Copy link" }</button>
                        <p class="help">{ carried }{ store.own_words_in_link() }</p>
                    </div>
                    { memo(address, |address| qr_code(address)) }
                </div>
            }
            if let Some(slide) = tabs::descriptor(store.screen_tab()).slide.filter(|_| has_figures) {
                <SharedPicture store={store.clone()} slide={slide(store)} />
            }
            if let Some(command) = store.command_line().filter(|_| has_figures) {
                <h2>{ "The same figures on the command line" }</h2>
                <textarea readonly=true rows="2" aria-label="The command" value={command.clone()} />
                <button onclick={copy(store, "Command", command)}>{ "Copy command" }</button>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    /// `None` while the engine draws it.
    slide: Option<Rc<str>>,
}

/// The preview is drawn just as the file is. The engine makes the slide only while this is on show.
#[component]
fn SharedPicture(Props { store, slide }: &Props) -> Html {
    let send = store.send.clone();
    use_effect_with((), move |()| {
        send.emit(Action::ShowSharedPicture(true));
        move || send.emit(Action::ShowSharedPicture(false))
    });
    let (canvas, send) = (use_node_ref(), store.send.clone());
    let (node, busy) = (canvas.clone(), store.clone());
    use_effect_with(slide.clone(), move |slide| {
        if let Some((slide, canvas)) = slide.clone().zip(node.cast::<HtmlCanvasElement>()) {
            let busy = busy.busy();
            spawn_local(async move {
                // A failure is reported when the picture is saved.
                draw_slide(&slide, &canvas).await.ok();
                drop(busy);
            });
        }
    });
    let onclick = slide.clone().map(|slide| {
        Callback::from(move |_| save_slide("subpixel-lab.png".into(), slide.clone(), send.clone()))
    });
    html! {
        <>
            <h2>{ "Picture" }</h2>
            // A new canvas, so that an earlier slide is never on show.
            if slide.is_some() {
                <canvas key="drawn" ref={canvas} role="img" aria-label="The picture to share" />
            } else {
                <canvas key="waiting" aria-hidden="true" />
            }
            <button disabled={onclick.is_none()} {onclick}>{ "Save the picture" }</button>
        </>
    }
}
