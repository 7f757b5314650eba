//! The address bar, and the entries of the browser's history.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use js_sys::{Array, Date};
use subpixel_app::{Action, AddressChange, ImageNumber};
use subpixel_color::quantize::floor_index;
use wasm_bindgen::{JsCast, JsValue};
use yew::Callback;

/// Safari allows a hundred changes of history in thirty seconds.
const DRAG_MS: u32 = 350;

pub struct Address {
    /// Tells this visit's entries from those before a reload, whose numbers meant other images.
    visit: f64,
    written_at: f64,
    /// The correction that a drag has put off.
    later: Option<(AddressChange, Timeout)>,
    _listener: EventListener,
}

pub fn address_fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The page's whole address with this fragment.
pub fn whole_address(link: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    format!("{}#{link}", address.split('#').next().unwrap_or_default())
}

impl Address {
    pub fn watch(send: &Callback<Action>) -> Self {
        let (send, visit) = (send.clone(), Date::now());
        // Unlike `hashchange`, this also comes between two entries that have the same link.
        let listener = EventListener::new(&window(), "popstate", move |_| {
            send.emit(Action::Follow(address_fragment(), entry_image(visit)));
        });
        Self { visit, written_at: 0.0, later: None, _listener: listener }
    }

    pub fn change(&mut self, change: AddressChange) {
        let visit = self.visit;
        // The entry that is left has to hold where its drag ended.
        if let Some((put_off, _)) = self.later.take().filter(|_| change.is_new_entry) {
            write(&put_off, visit);
        }
        if change.is_in_drag && Date::now() - self.written_at < DRAG_MS.into() {
            self.later =
                Some((change.clone(), Timeout::new(DRAG_MS, move || write(&change, visit))));
        } else {
            self.written_at = Date::now();
            write(&change, visit);
        }
    }
}

fn entry_image(visit: f64) -> Option<ImageNumber> {
    let entry: Array = history().state().ok()?.dyn_into().ok()?;
    entry.get(1).as_f64().filter(|_| entry.get(0) == visit).map(floor_index)
}

fn write(change: &AddressChange, visit: f64) {
    let address = change.link.as_deref().map(whole_address);
    let entry = Array::of2(&visit.into(), &JsValue::from(change.image));
    // A browser that refuses only leaves the address behind; Copy link does not read it. An iframe's
    // entries would fill its host's history.
    if change.is_new_entry && !super::window::is_framed() {
        history().push_state_with_url(&entry, "", address.as_deref()).ok();
    } else {
        history().replace_state_with_url(&entry, "", address.as_deref()).ok();
    }
}
