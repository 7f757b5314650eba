//! Reads and writes the list of work, and keeps it in step with the browser's other tabs.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::rc::Rc;

use gloo::events::EventListener;
use js_sys::{Array, Date, Math, Uint8Array};
use subpixel_app::deferred::Stored;
use subpixel_app::work::Write;
use subpixel_app::your_work::WorkAction;
use subpixel_app::{Action, Notice, OwnFile, Pack, Topic, WorkEffect};
use subpixel_color::quantize::floor_u32;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{BroadcastChannel, MessageEvent};
use yew::Callback;

use super::database::{Changes, Database, FILE, ITEM, Reader, WORK};
use super::earlier;
use super::files::read_bytes;
use crate::browser::address::keep_for_reload;
use crate::browser::download::save;

pub struct Storage {
    send: Callback<Action>,
    /// Each message is the id of an item that was deleted, and the record of one that was stored.
    channel: Option<BroadcastChannel>,
    has_asked_to_persist: Cell<bool>,
}

fn now() -> u64 {
    let seconds = Date::now() / 1000.0;
    1000 * u64::from(floor_u32(seconds)) + u64::from(floor_u32(1000.0 * seconds.fract()))
}

impl Storage {
    /// An embedded view reads nothing. Gives what [`subpixel_app::deferred::start`] needs.
    pub async fn open(send: Callback<Action>, is_embedded: bool) -> (Rc<Self>, Stored) {
        let random = || u64::from(floor_u32(Math::random() * f64::from(u32::MAX)));
        let mut stored = Stored {
            records: Vec::new(),
            earlier: BTreeMap::new(),
            seed: random() << 32 | random(),
            clock: now,
        };
        let channel = BroadcastChannel::new(WORK).ok().filter(|_| !is_embedded);
        if let Some(channel) = &channel {
            // It listens first, so that nothing is missed. These wait until the page has its list.
            let send = send.clone();
            EventListener::new(channel, "message", move |event| {
                let message: Array = event.unchecked_ref::<MessageEvent>().data().unchecked_into();
                send.emit(
                    WorkAction::ChangedElsewhere(
                        message.get(0).as_string(),
                        message.get(1).as_string(),
                    )
                    .into(),
                );
            })
            .forget();
        }
        if !is_embedded && let Some(database) = Database::open(WORK).await {
            stored.earlier = earlier::read().await.unwrap_or_default();
            stored.records = async { database.read()?.records().await }.await.unwrap_or_default();
        }
        (Rc::new(Self { send, channel, has_asked_to_persist: false.into() }), stored)
    }

    pub fn carry_out(self: Rc<Self>, effect: WorkEffect) {
        match effect {
            WorkEffect::Write(write) => spawn_local(async move {
                let is_stored = self.write(&write).await.is_some();
                self.send.emit(WorkAction::Written(is_stored).into());
            }),
            WorkEffect::KeepTab(record) => keep_for_reload(&record),
            WorkEffect::DeleteMigrated(keys) => {
                spawn_local(async { _ = earlier::delete(keys).await });
            }
            WorkEffect::SavePacked(name, files, pack) => {
                self.send.emit(Action::Reading);
                spawn_local(async move {
                    self.send.emit(Action::Read(save_packed(&name, &files, pack).await.err()));
                });
            }
        }
    }

    /// It stores bytes, since `WebKit` refuses a `File` in a private window.
    async fn write(&self, write: &Write) -> Option<()> {
        let Write { put, delete, unused_files } = write;
        let (database, key) =
            (Database::open(WORK).await?, |file: &OwnFile| format!("{FILE}{}", file.id));
        for file in unused_files {
            read_bytes(file).await;
        }
        let mut changes: Changes =
            delete.iter().map(|it| (format!("{ITEM}{}", it.id), None)).collect();
        let mut held = Vec::new();
        if let Some(item) = put {
            self.ask_to_persist();
            let present = if item.images.is_empty() {
                Vec::new()
            } else {
                database.read()?.keys(FILE).await?
            };
            for file in item.files() {
                if present.contains(&key(file)) {
                    held.push(key(file));
                } else {
                    changes.push((key(file), Some(read_bytes(file).await?)));
                }
            }
            changes.push((format!("{ITEM}{}", item.id), Some(item.record().into())));
        }
        let decide = async |stored: &Reader| {
            if !unused_files.is_empty() {
                changes.extend(
                    write
                        .files_to_delete(&stored.records().await?)
                        .into_iter()
                        .map(|it| (key(it), None)),
                );
            }
            // Another tab may have deleted one since.
            let present = if held.is_empty() { Vec::new() } else { stored.keys(FILE).await? };
            held.iter().all(|it| present.contains(it)).then_some(changes)
        };
        database.write_after(decide).await?;
        let [deleted, record] =
            [delete.as_ref().map(|it| &*it.id), put.as_ref().map(|it| it.record())]
                .map(JsValue::from);
        self.channel.as_ref().map(|it| it.post_message(&Array::of2(&deleted, &record)));
        Some(())
    }

    /// Otherwise a browser may delete it when its disk is full. Only a secure page can ask.
    fn ask_to_persist(&self) {
        let manager = gloo::utils::window().navigator().storage();
        if !self.has_asked_to_persist.replace(true)
            && !manager.is_undefined()
            && let Ok(asked) = manager.persist()
        {
            spawn_local(async { drop(JsFuture::from(asked).await) });
        }
    }
}

async fn save_packed(name: &str, files: &[Rc<OwnFile>], pack: Pack) -> Result<(), Notice> {
    let refusal =
        |cause: String| Notice::error(Topic::Files, format!("“{name}” was not saved: {cause}."));
    let mut contents = Vec::new();
    for file in files {
        let bytes = read_bytes(file)
            .await
            .ok_or_else(|| refusal(format!("“{}” is no longer in this browser", file.name)))?;
        contents.push(Uint8Array::new(&bytes).to_vec());
    }
    pack(contents).map(|bytes| save(name, bytes)).map_err(|cause| refusal(cause.to_string()))
}
