//! The storage that came before the list of work. It is read at each visit, since a tab of the browser
//! that still runs an earlier release may have added to it.

use std::collections::BTreeMap;
use std::rc::Rc;

use subpixel_app::your_work::Earlier;
use subpixel_color::quantize::floor_u32;
use wasm_bindgen::JsCast;
use web_sys::File;

use super::database::Database;

/// Each database, and what its keys get in front of them. That of visits has keys that say what they are.
const DATABASES: [(&str, &str); 2] =
    [("subpixel-lab-lessons", "lesson-image:"), ("subpixel-lab", "")];

/// The keys of `localStorage` are this, and then `pin:` or `course:`.
const LOCAL: &str = "subpixel-lab-";

fn local() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok().flatten()
}

/// `None` if any of it cannot be read now.
pub async fn read() -> Option<BTreeMap<String, Earlier>> {
    let mut all = BTreeMap::new();
    for (name, prefix) in DATABASES {
        for (key, value) in Database::open(name).await?.read()?.all("").await? {
            let file = value
                .dyn_ref::<File>()
                .map(|it| Earlier::File(Rc::new(it.clone()), floor_u32(it.size()).into()));
            all.extend(
                value
                    .as_string()
                    .map(Earlier::Text)
                    .or(file)
                    .map(|it| (format!("{prefix}{key}"), it)),
            );
        }
    }
    let storage = local()?;
    for key in (0..storage.length().ok()?).filter_map(|index| storage.key(index).ok()?) {
        if let Some((own, text)) = key.strip_prefix(LOCAL).zip(storage.get_item(&key).ok()?) {
            all.insert(own.into(), Earlier::Text(text));
        }
    }
    Some(all)
}

pub async fn delete(mut keys: Vec<String>) -> Option<()> {
    for key in keys.extract_if(.., |it| it.starts_with("pin:") || it.starts_with("course:")) {
        local()?.remove_item(&format!("{LOCAL}{key}")).ok()?;
    }
    for (name, prefix) in DATABASES {
        let own: Vec<_> = keys
            .extract_if(.., |it| it.starts_with(prefix))
            .map(|it| (it[prefix.len()..].to_owned(), None))
            .collect();
        Database::open(name).await?.write(own).await?;
    }
    Some(())
}
