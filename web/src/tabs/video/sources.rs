//! The buttons that choose what plays.

use subpixel_app::tabs::video::{VideoAction, VideoSource};
use yew::prelude::*;

use crate::browser::{computed, play};
use crate::store::Store;
use crate::widgets::controls::file_button;

/// An overview opens on the sample, unless the style sheet finds that motion is unwanted.
#[component]
pub fn Sources(store: &Store) -> Html {
    let start = |source: VideoSource| store.on(move |()| VideoAction::Play(source.clone()));
    let node = use_node_ref();
    let is_idle = store.tabs.video.run.is_none() && store.tabs.video.starting.is_none();
    let first =
        (is_idle && store.is_overview()).then(|| (node.clone(), start(VideoSource::Sample)));
    use_effect_with((), move |()| {
        if let Some((node, sample)) = first
            && node.cast().is_some_and(|it| computed(&it, "--autoplay").trim() == "yes")
        {
            sample.emit(());
        }
    });
    let button = |label: &str, source| html! { <button onclick={start(source).reform(drop)}>{ label }</button> };
    html! {
        <div ref={node} class="sources">
            { button("Play a sample", VideoSource::Sample) }
            { file_button("Choose a video", "video/*,.gif,.webp", &store.on(play)) }
            { button("Use the camera", VideoSource::Camera) }
            { button("Share a window", VideoSource::Window) }
        </div>
    }
}
