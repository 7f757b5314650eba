//! Sorts the files that come in into images, videos and tables.

use subpixel_app::tabs::video::{VideoAction, VideoSource};
use subpixel_app::{Action, FileAction, Source};
use subpixel_formats::archive;
use subpixel_formats::image::{Kind, is_named_as_image};
use subpixel_jobs::FileKind;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Event, File, FileList, HtmlInputElement};
use yew::{Callback, TargetCast};

use super::attachment;
use super::handle::own_file;

pub fn listed(list: Option<FileList>) -> Vec<File> {
    list.map_or_else(Vec::new, |list| {
        (0..list.length()).filter_map(|index| list.get(index)).collect()
    })
}

/// Empties the chooser, so that choosing the same file again counts as a change.
pub fn chosen_files(event: &Event) -> Vec<File> {
    let input: HtmlInputElement = event.target_unchecked_into();
    let files = listed(input.files());
    input.set_value("");
    files
}

/// A file named like a panel, a scenario, a table, tokens, a question or a lesson is one, unless its content is an image.
pub fn take_files(files: Vec<File>, send: &Callback<Action>) {
    let (mut images, mut videos, mut texts) = (Vec::new(), Vec::new(), Vec::new());
    for file in files {
        match file.name().to_lowercase().rsplit_once('.') {
            Some((_, "json" | "json5" | "jsonc")) => texts.push((FileKind::Json, file)),
            Some((_, "csv" | "tsv" | "txt" | "ti1" | "ti2" | "ti3" | "icc" | "icm")) => {
                texts.push((FileKind::Spreadsheet, file));
            }
            Some((_, "css" | "scss" | "xml" | "tokens")) => texts.push((FileKind::Tokens, file)),
            _ if archive::is_named_as_one(&file.name()) => texts.push((FileKind::Archive, file)),
            _ if file.type_().starts_with("video/") => videos.push(file),
            _ => images.push(file),
        }
    }
    if !texts.is_empty() {
        send.emit(Action::Reading);
        spawn_local(take_texts(texts, send.clone()));
    }
    if !images.is_empty() {
        send.emit(Action::from(FileAction::AddImages(sources(images))));
    }
    if !videos.is_empty() {
        let own = |file: File| own_file(file.name(), file).into();
        send.emit(Action::from(FileAction::AddVideos(videos.into_iter().map(own).collect())));
    }
}

pub fn sources(files: Vec<File>) -> Vec<Source> {
    Source::of_files(files.into_iter().map(|file| own_file(file.name(), file)))
}

/// The images of a folder that was chosen, by their paths in it.
pub fn sources_in_folder(files: Vec<File>) -> Vec<Source> {
    // web-sys has no binding for this property.
    let path =
        |file: &File| js_sys::Reflect::get(file, &"webkitRelativePath".into()).ok()?.as_string();
    let mut named: Vec<(String, File)> =
        files.into_iter().filter_map(|it| Some((path(&it)?, it))).collect();
    named.retain(|it| is_named_as_image(&it.0) && !it.0.contains("/."));
    named.sort_by(|a, b| a.0.cmp(&b.0));
    Source::of_files(named.into_iter().map(|(name, file)| own_file(name, file)))
}

async fn take_texts(files: Vec<(FileKind, File)>, send: Callback<Action>) {
    let (mut images, mut texts) = (Vec::new(), Vec::new());
    for (kind, file) in files {
        if attachment::kind(&file).await.is_some_and(Kind::is_image) {
            images.push(file);
        } else {
            texts.push((kind, file));
        }
    }
    if !images.is_empty() {
        send.emit(Action::from(FileAction::FoundImages(sources(images))));
    }
    send.emit(load(texts));
    send.emit(Action::Read(None));
}

/// The action that loads files, each as what it is expected to be.
pub fn load(files: impl IntoIterator<Item = (FileKind, File)>) -> Action {
    let own = |(kind, file): (FileKind, File)| (kind, own_file(file.name(), file).into());
    Action::from(FileAction::Load(files.into_iter().map(own).collect()))
}

pub fn play(file: File) -> Action {
    Action::from(VideoAction::Play(VideoSource::File(own_file(file.name(), file).into())))
}
