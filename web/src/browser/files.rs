//! Sorts the files that come in into images, videos and tables.

use subpixel_app::{Action, FileKind, Notice, Source, VideoSource};
use subpixel_color::quantize::floor_u32;
use subpixel_formats::check_size;
use subpixel_formats::image::Kind;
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

/// A file named like a panel, a scenario or a table is one, unless its content is an image.
pub fn take_files(files: Vec<File>, send: &Callback<Action>) {
    let (mut images, mut videos) = (Vec::new(), Vec::new());
    for file in files {
        let kind = match file.name().to_lowercase().rsplit_once('.') {
            Some((_, "json")) => FileKind::Json,
            Some((_, "csv" | "tsv" | "txt")) => FileKind::Spreadsheet,
            _ if file.type_().starts_with("video/") => {
                videos.push(file);
                continue;
            }
            _ => {
                images.push(file);
                continue;
            }
        };
        send.emit(Action::Reading);
        let send = send.clone();
        spawn_local(async move {
            if attachment::kind(&file).await.is_some_and(Kind::is_image) {
                send.emit(Action::FoundImages(sources(vec![file])));
            } else {
                load_table(kind, file, &send);
            }
            send.emit(Action::Read(None));
        });
    }
    if !images.is_empty() {
        send.emit(Action::AddImages(sources(images)));
    }
    if let Some(first) = videos.first() {
        send.emit(Action::Play(VideoSource::File(own_file(first.name(), first.clone()).into())));
    }
    if let Some(notice) = Notice::one_at_a_time(videos.len()) {
        send.emit(Action::Notify(notice));
    }
}

fn sources(files: Vec<File>) -> Vec<Source> {
    Source::of_files(files.into_iter().map(|file| own_file(file.name(), file)))
}

pub fn load_table(kind: FileKind, file: File, send: &Callback<Action>) {
    send.emit(Action::Reading);
    let send = send.clone();
    spawn_local(async move {
        let name = file.name();
        let bytes = async {
            check_size(floor_u32(file.size()).into())?;
            let bytes = gloo::file::futures::read_as_bytes(&gloo::file::File::from(file)).await;
            bytes.map_err(|error| format!("the browser could not read it ({error})"))
        };
        send.emit(Action::Load(kind, name, bytes.await));
    });
}
