//! Loads the course's code, and keeps its records and its images. See `docs/formats.md`.

use std::collections::BTreeMap;
use std::rc::Rc;

use gloo::events::EventListener;
use js_sys::Uint8Array;
use subpixel_app::{Action, Course, FileHandle, Notice, OwnFile, Topic, course};
use subpixel_color::quantize::floor_u32;
use subpixel_formats::lesson::{self, Lesson};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use wasm_split_helpers::{SplitLoaderError, wasm_split};
use web_sys::{File, StorageEvent};
use yew::Callback;

use super::database::{self, Change, LESSON_IMAGES};
use super::download::save;
use super::handle::file_of;
use super::window::storage;

const PREFIX: &str = "subpixel-lab-course:";

type Begin = fn(Callback<Action>);

#[expect(clippy::unnecessary_wraps, reason = "the loader reports its failure in that result")]
pub(super) fn start(send: &Callback<Action>) {
    #[wasm_split(deferred, fallible)]
    fn load() -> Result<Begin, SplitLoaderError> {
        Ok(|send| spawn_local(begin(send)))
    }
    let send = send.clone();
    spawn_local(async move {
        match load().await {
            Ok(begin) => begin(send),
            Err(_) => send.emit(Action::CourseFailed),
        }
    });
}

async fn images() -> BTreeMap<String, FileHandle> {
    let handle = |(path, value): (String, JsValue)| {
        Some((path, Rc::new(value.dyn_into::<File>().ok()?) as FileHandle))
    };
    database::read(LESSON_IMAGES).await.into_iter().flatten().filter_map(handle).collect()
}

async fn begin(send: Callback<Action>) {
    // Images are read first, since a record is stored before its image.
    let (stored, mut texts) = (images().await, BTreeMap::new());
    if let Some(storage) = storage() {
        let keys =
            (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
        texts.extend(keys.filter_map(|key| {
            Some((key.strip_prefix(PREFIX)?.to_owned(), storage.get_item(&key).ok()??))
        }));
    }
    let random = || u64::from(floor_u32(js_sys::Math::random() * f64::from(u32::MAX)));
    let (action, unused) = course::start(random() << 32 | random(), texts, stored);
    send.emit(action);
    EventListener::new(&gloo::utils::window(), "storage", move |event| {
        let Some(key) = event.unchecked_ref::<StorageEvent>().key() else { return };
        let send = send.clone();
        spawn_local(async move {
            let Some(own) = key.strip_prefix(PREFIX) else { return };
            let (images, text) = (images().await, storage().and_then(|it| it.get_item(&key).ok()?));
            send.emit(course::changed_elsewhere(own.into(), text, images));
        });
    })
    .forget();
    database::write(LESSON_IMAGES, unused.into_iter().map(Change::Delete).collect()).await;
}

pub(super) fn store(send: &Callback<Action>, key: &str, text: Option<&str>) {
    let key = format!("{PREFIX}{key}");
    let kept = storage()
        .map(|it| text.map_or_else(|| it.remove_item(&key), |text| it.set_item(&key, text)));
    if !matches!(kept, Some(Ok(()))) {
        send.emit(course::storage_refused());
    }
}

/// The page is busy until it is stored.
pub(super) fn store_image(send: &Callback<Action>, path: String, own: &OwnFile) {
    let (send, file) = (send.clone(), file_of(own));
    send.emit(Action::Reading);
    spawn_local(async move {
        if database::write(LESSON_IMAGES, vec![Change::PutFile(path, file)]).await.is_none() {
            send.emit(course::storage_refused());
        }
        send.emit(Action::Read(None));
    });
}

/// Saves a lesson with its images, as one file of this name.
pub fn save_lesson(send: &Callback<Action>, name: String, course: &Course, lesson: Lesson) {
    let files: Vec<_> = lesson
        .files()
        .into_iter()
        .map(|it| (it.to_owned(), course.image(it).map(|own| file_of(own))))
        .collect();
    let send = send.clone();
    let packed = async move {
        let mut read = Vec::new();
        for (path, file) in files {
            let lost =
                "one of its images is no longer in this browser. Open each step to see which";
            let bytes = JsFuture::from(file.ok_or(lost)?.array_buffer()).await.map_err(|_| lost)?;
            read.push((path, Uint8Array::new(&bytes).to_vec()));
        }
        lesson::pack(&lesson, &read)
    };
    spawn_local(async move {
        match packed.await {
            Ok(bytes) => save(&name, bytes),
            Err(cause) => send.emit(Action::Notify(Notice::error(
                Topic::Files,
                format!("The lesson was not saved: {cause}."),
            ))),
        }
    });
}
