//! Parts of the page whose code is not in the first download.

use std::cell::Cell;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};
use std::thread::LocalKey;

use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::SplitLoaderError;
use yew::prelude::*;

use crate::store::Store;

pub type View = fn(&Store) -> Html;

pub type Loaded = Result<View, SplitLoaderError>;

/// Turns a [`View`] into one that first loads its code. The build moves all code and text that is
/// reached only through this macro into a second module.
macro_rules! deferred {
    ($view:expr) => {{
        use $crate::widgets::deferred::{Loaded, Status, draw};

        #[wasm_split_helpers::wasm_split(deferred, fallible)]
        fn load() -> Loaded {
            Ok($view)
        }
        thread_local!(static STATUS: std::cell::Cell<Status> = const { std::cell::Cell::new(Status::Unasked) });
        |store: &$crate::store::Store| draw(store, &STATUS, || Box::pin(load()))
    }};
}

pub(crate) use deferred;

#[derive(Clone, Copy)]
pub enum Status {
    Unasked,
    Loading,
    Loaded(View),
    Failed,
}

pub fn draw(
    store: &Store,
    status: &'static LocalKey<Cell<Status>>,
    load: fn() -> Pin<Box<dyn Future<Output = Loaded>>>,
) -> Html {
    // A native build has all its code, and draws only once.
    if cfg!(not(target_family = "wasm"))
        && let Poll::Ready(Ok(view)) = load().as_mut().poll(&mut Context::from_waker(Waker::noop()))
    {
        return view(store);
    }
    match status.get() {
        Status::Loaded(view) => view(store),
        Status::Loading => Html::default(),
        Status::Unasked => {
            status.set(Status::Loading);
            let busy = store.busy();
            spawn_local(async move {
                status.set(load().await.map_or(Status::Failed, Status::Loaded));
                drop(busy);
            });
            Html::default()
        }
        Status::Failed => html! {
            <div class="notice error offer">
                <p role="alert">{ "This part of the page could not be loaded. Check the network, or reload the page." }</p>
                <button onclick={store.redraw.reform(|_| status.set(Status::Unasked))}>{ "Try again" }</button>
            </div>
        },
    }
}
