//! Pinned scenarios in the browser's storage: a scenario file for each, under its own key.
//!
//! So a pin from a later version, or from another tab, is never overwritten with the rest.

use subpixel_scenario::Saved;

use super::window::storage;

const PREFIX: &str = "subpixel-lab-pin:";

/// In the order of their names.
pub fn stored() -> Vec<Saved> {
    let Some(storage) = storage() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    let read = |key: String| {
        let name = key.strip_prefix(PREFIX)?.to_owned();
        Some(Saved { name, ..Saved::read(&storage.get_item(&key).ok()??).ok()? })
    };
    let mut pins: Vec<Saved> = keys.filter_map(read).collect();
    pins.sort_by(|a, b| a.name.cmp(&b.name));
    pins
}

/// Whether the browser kept it.
pub fn keep(pin: &Saved) -> bool {
    let key = format!("{PREFIX}{}", pin.name);
    storage().is_some_and(|storage| storage.set_item(&key, &pin.write()).is_ok())
}

pub fn forget(name: &str) {
    storage().map(|storage| storage.remove_item(&format!("{PREFIX}{name}")));
}
