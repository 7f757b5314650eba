//! Keeps the address bar's fragment and the state in step.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use js_sys::Date;
use wasm_bindgen::JsValue;
use yew::Callback;

use crate::state::{Action, Motion};

/// Safari allows a hundred changes of history in thirty seconds.
const GLIDE_MS: u32 = 350;

pub struct Address {
    link: String,
    gliding: bool,
    written_at: f64,
    later: Option<Timeout>,
    _listener: EventListener,
}

impl Address {
    pub fn watch(send: &Callback<Action>) -> Self {
        let send = send.clone();
        let follow = move |_: &_| send.emit(Action::Follow(Self::fragment()));
        let listener = EventListener::new(&window(), "hashchange", follow);
        Self {
            link: String::new(),
            gliding: false,
            written_at: 0.0,
            later: None,
            _listener: listener,
        }
    }

    pub fn fragment() -> String {
        window().location().hash().unwrap_or_default()
    }

    /// The page's whole address with this fragment.
    pub fn whole(link: &str) -> String {
        let address = window().location().href().unwrap_or_default();
        format!("{}#{link}", address.split('#').next().unwrap_or_default())
    }

    pub fn show(&mut self, link: String, motion: Motion) {
        if link == self.link && motion != Motion::Followed {
            return;
        }
        self.link.clone_from(&link);
        self.later = None;
        let was_gliding = std::mem::replace(&mut self.gliding, motion == Motion::Glide);
        match motion {
            // What someone typed stays, so that they can correct it.
            Motion::Followed if !Self::fragment().is_empty() => {}
            Motion::Glide if was_gliding && Date::now() - self.written_at < GLIDE_MS.into() => {
                self.later = Some(Timeout::new(GLIDE_MS, move || write(&link, false)));
            }
            _ => {
                self.written_at = Date::now();
                write(&link, motion == Motion::Step || motion == Motion::Glide && !was_gliding);
            }
        }
    }
}

fn write(link: &str, new_entry: bool) {
    let address = Address::whole(link);
    // A browser that refuses only leaves the address behind; Copy link does not read it.
    if new_entry {
        history().push_state_with_url(&JsValue::NULL, "", Some(&address)).ok();
    } else {
        history().replace_state_with_url(&JsValue::NULL, "", Some(&address)).ok();
    }
}
