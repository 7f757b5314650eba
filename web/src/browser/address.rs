//! The address bar, and the entries of the browser's history.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use js_sys::{Array, Date};
use subpixel_app::Reload;
use subpixel_app::{Action, AddressChange, Origin};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Storage;
use yew::Callback;

/// Safari allows a hundred changes of history in thirty seconds.
const DRAG_MS: u32 = 350;

pub struct Address {
    /// When the visit began. Each of its entries has this, so a reload finds it, and a new visit does not.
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
    let address = if cfg!(target_family = "wasm") {
        window().location().href().unwrap_or_default()
    } else {
        String::new()
    };
    format!("{}#{link}", address.split('#').next().unwrap_or_default())
}

impl Address {
    pub fn watch(send: &Callback<Action>) -> Self {
        let (send, visit) = (send.clone(), entry().map_or_else(Date::now, |it| it.0));
        // Unlike `hashchange`, this also comes between two entries that have the same link.
        let listener = EventListener::new(&window(), "popstate", move |_| {
            let image = entry().filter(|it| it.0.total_cmp(&visit).is_eq()).and_then(|it| it.1);
            send.emit(Action::Follow(
                address_fragment(),
                image.map_or(Origin::Link, Origin::Entry),
            ));
        });
        // A link that waits for its code is not written yet.
        if entry().is_none() {
            history().replace_state(&Array::of1(&visit.into()), "").ok();
        }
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

/// The present entry's visit, and the key of its image.
fn entry() -> Option<(f64, Option<String>)> {
    let entry: Array = history().state().ok()?.dyn_into().ok()?;
    Some((entry.get(0).as_f64()?, entry.get(1).as_string()))
}

/// `sessionStorage` is this tab's own, and outlasts a reload.
fn record_place() -> Option<(Storage, String)> {
    Some((window().session_storage().ok()??, format!("subpixel-lab-tab:{}", entry()?.0)))
}

/// What is left of the visit, if this page was loaded in one. Ask before [`Address::watch`].
pub fn reload() -> Option<Reload> {
    let record = record_place().and_then(|(storage, key)| storage.get_item(&key).ok()?);
    Some(Reload { image: entry()?.1, record })
}

/// A browser that refuses this refuses the work too, which is reported.
pub(super) fn keep_for_reload(record: &str) {
    record_place().map(|(storage, key)| storage.set_item(&key, record));
}

fn write(change: &AddressChange, visit: f64) {
    let address = change.link.as_deref().map(whole_address);
    let entry = Array::of2(&visit.into(), &JsValue::from(change.image.as_deref()));
    // A browser that refuses only leaves the address behind; Copy link does not read it. An iframe's
    // entries would fill its host's history.
    if change.is_new_entry && !super::window::is_framed() {
        history().push_state_with_url(&entry, "", address.as_deref()).ok();
    } else {
        history().replace_state_with_url(&entry, "", address.as_deref()).ok();
    }
}
