//! What a drop holds: files, folders, or an image from another tab.

use js_sys::{Array, Function, Promise};
use subpixel_app::{Action, FileAction, Notice, Source, Topic};
use subpixel_formats::image::{Kind, is_named_as_image};
use subpixel_formats::set::MAX_IMAGES;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{DataTransfer, File, FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry};
use yew::Callback;

use super::attachment::{download, kind};
use super::files::take_files;
use super::handle::own_file;
use crate::widgets::figure::counted;

/// A search gives up after this many files and folders.
const MOST_ENTRIES: usize = 10_000;

pub fn take(data: &DataTransfer, send: &Callback<Action>) {
    // The browser empties `data` when the event ends, so all of it is read first.
    let (mut files, mut folders) = (Vec::new(), Vec::new());
    for item in (0..data.items().length()).filter_map(|index| data.items().get(index)) {
        match item.webkit_get_as_entry().ok().flatten().filter(FileSystemEntry::is_directory) {
            Some(folder) => folders.push(folder),
            None => files.extend(item.get_as_file().ok().flatten()),
        }
    }
    let text = ["text/uri-list", "text/html"]
        .map(|kind| data.get_data(kind).unwrap_or_default())
        .join(" ");
    let is_all = !files.is_empty() && folders.is_empty();
    take_files(files, send);
    if is_all {
        return;
    }
    send.emit(Action::Reading);
    let send = send.clone();
    spawn_local(async move {
        let found = if folders.is_empty() { embedded(&text).await } else { search(folders).await };
        let notice = match found {
            Ok((images, others)) => {
                send.emit(Action::from(FileAction::FoundImages(Source::of_files(
                    images.into_iter().map(|(name, file)| own_file(name, file)),
                ))));
                let text =
                    format!("Passed over {} in the folder: not images.", counted(others, "file"));
                (others > 0).then(|| Notice::remark(Topic::Drop, text))
            }
            Err(cause) => Some(Notice::error(Topic::Drop, cause.to_string())),
        };
        send.emit(Action::Read(notice));
    });
}

/// Images by name, and how many other files there were.
type Found = Result<(Vec<(String, File)>, usize), DropError>;

/// It prints as a sentence.
#[derive(Clone, Debug, thiserror::Error)]
enum DropError {
    #[error(
        "That was text or a link, and this page fetches nothing from other sites. Copy the image itself and paste it here, or save it and drop the file."
    )]
    NoImage,
    #[error(
        "“{0}” is over the limit of {MAX_IMAGES} images or {MOST_ENTRIES} files. Drop a smaller folder."
    )]
    TooLarge(String),
    #[error("The browser could not read the folder “{0}”.")]
    Unreadable(String),
    #[error("The folder “{0}” holds no images.")]
    Empty(String),
}

/// Browsers hand over most images from other tabs as files. The rest come as addresses.
async fn embedded(text: &str) -> Found {
    let start = text.find("data:image/").ok_or(DropError::NoImage)?;
    let address = text[start..].split(['"', ' ', '\r', '\n']).next().unwrap_or_default();
    let blob = download(address).await.map_err(|_| DropError::NoImage)?;
    let file = File::new_with_blob_sequence(&Array::of1(&blob), "Dropped image")
        .map_err(|_| DropError::NoImage)?;
    Ok((vec![(file.name(), file)], 0))
}

/// The images in and below some folders, by path.
async fn search(mut waiting: Vec<FileSystemEntry>) -> Found {
    let name = waiting[0].name();
    let (mut images, mut others, mut seen) = (Vec::new(), 0, 0);
    while let Some(entry) = waiting.pop() {
        seen += 1;
        if images.len() > MAX_IMAGES || seen > MOST_ENTRIES {
            return Err(DropError::TooLarge(name));
        }
        if entry.is_directory() {
            let within = children(entry.unchecked_ref()).await;
            let within = within.map_err(|_| DropError::Unreadable(entry.name()))?;
            waiting.extend(within.into_iter().filter(|it| !it.name().starts_with('.')));
            continue;
        }
        let entry: &FileSystemFileEntry = entry.unchecked_ref();
        let file =
            called_back(|done, failed| entry.file_with_callback_and_callback(done, failed)).await;
        match file.map(File::from) {
            Ok(file)
                if is_named_as_image(&file.name())
                    || kind(&file).await.is_none_or(Kind::is_image) =>
            {
                images.push((entry.full_path().trim_start_matches('/').to_owned(), file));
            }
            _ => others += 1,
        }
    }
    if images.is_empty() {
        return Err(DropError::Empty(name));
    }
    images.sort_by(|a, b| a.0.cmp(&b.0));
    Ok((images, others))
}

/// A reader gives a hundred or so at a time.
async fn children(folder: &FileSystemDirectoryEntry) -> Result<Vec<FileSystemEntry>, JsValue> {
    let (reader, mut all) = (folder.create_reader(), Vec::new());
    loop {
        let read = |done: &Function, failed: &Function| {
            drop(reader.read_entries_with_callback_and_callback(done, failed));
        };
        let some: Array = called_back(read).await?.unchecked_into();
        if some.length() == 0 || all.len() > MOST_ENTRIES {
            return Ok(all);
        }
        all.extend(some.iter().map(JsCast::unchecked_into));
    }
}

async fn called_back(start: impl Fn(&Function, &Function)) -> Result<JsValue, JsValue> {
    JsFuture::from(Promise::new(&mut |done, failed| start(&done, &failed))).await
}
