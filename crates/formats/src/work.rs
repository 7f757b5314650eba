//! What the browser keeps of a user's work, and the archive that holds all of it.

use std::collections::BTreeSet;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use subpixel_rgbw::panel::Scale;

use crate::archive::{self, Archive};
use crate::error::FileError;
use crate::json::{self, JsonFormat};
use crate::readings::Reading;

const ITEM_FORMAT: &str = "subpixel-lab-item";
const TAB_FORMAT: &str = "subpixel-lab-browser-tab";

/// The most letters in an item's name.
pub const MAX_NAME: usize = 200;

/// What an item is, and so what its texts are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    /// The link that its one image was last seen under.
    Image,
    /// A link to the whole page.
    Settings,
    /// A link to the question.
    Question,
    /// A panel file, and perhaps its [`Readings`].
    Panel,
    /// A weight table.
    Weights,
    /// The passive OLED's 1D or 2D tables.
    Tables,
    /// A scenario file.
    Comparison,
    /// A lesson with its key.
    Draft,
    /// A students' copy of a lesson.
    Lesson,
    /// The user's answers to a lesson.
    Answers,
    /// A teacher's answers to their own draft.
    Trial,
    /// The answer files of a class, to one lesson.
    Results,
    /// The class experiment's files.
    Sheets,
    /// One such file, half done.
    Subject,
}

/// One thing of the user's. It never changes: an edit gives another, with a new id.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub id: String,
    pub kind: Kind,
    pub name: String,
    /// When its first version was made, in milliseconds since 1970.
    pub made: u64,
    /// The same for this version.
    pub changed: u64,
    pub texts: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub images: Vec<Image>,
    /// A small square of RGBA pixels, packed as in a link.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub picture: Option<String>,
}

/// An image that an item or a browser tab has.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Image {
    /// Under which its file is kept.
    pub id: String,
    /// With its folders, if it came in one.
    pub name: String,
    /// The size of its file.
    pub bytes: u64,
    /// As [`Entry::text`](crate::set::Entry::text) writes it.
    pub entry: String,
    /// As [`Entry::checksum`](crate::set::Entry::checksum).
    pub checksum: Option<u32>,
    /// Whether it is compared on.
    pub in_set: bool,
}

/// What one tab of the browser needs after a reload, beside its address.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct BrowserTab {
    /// Its link, if that is too long for the address.
    pub link: Option<String>,
    /// Those that are open, oldest first.
    pub images: Vec<Image>,
    /// The ids of the items that were made or opened in it, oldest first.
    pub opened: Vec<String>,
    /// Whether the list of all items has been opened in it.
    pub is_listed: bool,
    /// Keys and values that no link holds.
    pub unlinked: Vec<(String, std::rc::Rc<str>)>,
}

/// The readings behind a panel.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Readings {
    /// The guide's keys of a link.
    pub typed: String,
    /// Those that were dropped, each with its name.
    pub files: Vec<(String, Vec<Reading>)>,
    /// What the user has said of those.
    pub scale: Scale,
}

#[derive(Serialize, Deserialize)]
struct Record<T> {
    format: String,
    version: u64,
    content: T,
}

fn write(format: &str, content: &impl Serialize) -> String {
    serde_json::to_string(&Record { format: format.into(), version: json::VERSION, content })
        .expect("plain data")
}

/// Only this program writes these, so they are strict JSON, which is far quicker to read.
fn read<T: DeserializeOwned>(format: &str, text: &str) -> Result<T, FileError> {
    let head: Record<serde::de::IgnoredAny> =
        serde_json::from_str(text).map_err(|_| FileError::DamagedItem)?;
    json::check_version(head.version)
        .map_err(|cause| FileError::InPart("item".into(), cause.into()))?;
    let record = serde_json::from_str(text).ok().filter(|_| head.format == format);
    record.map(|it: Record<T>| it.content).ok_or(FileError::DamagedItem)
}

impl Item {
    pub fn write(&self) -> String {
        write(ITEM_FORMAT, self)
    }

    /// # Errors
    /// If it is damaged, or from a later version.
    pub fn read(text: &str) -> Result<Self, FileError> {
        read(ITEM_FORMAT, text)
    }
}

impl BrowserTab {
    pub fn write(&self) -> String {
        write(TAB_FORMAT, self)
    }

    /// # Errors
    /// If it is damaged, or from a later version.
    pub fn read(text: &str) -> Result<Self, FileError> {
        read(TAB_FORMAT, text)
    }
}

impl Readings {
    pub fn write(&self) -> String {
        serde_json::to_string(self).expect("plain data")
    }

    /// # Errors
    /// If it is damaged.
    pub fn read(text: &str) -> Result<Self, FileError> {
        let read = serde_json::from_str(text).ok();
        read.filter(|it: &Self| it.files.iter().flat_map(|it| &it.1).all(Reading::is_possible))
            .ok_or(FileError::DamagedItem)
    }
}

#[derive(Serialize, Deserialize)]
struct Manifest {
    format: String,
    version: u64,
    /// How many there are. They are `items/1.json` and so on.
    items: usize,
    /// The id of each of `images/1` and so on.
    images: Vec<String>,
}

/// What an archive holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Unpacked {
    /// Each item, as [`Item::write`] gives it.
    pub records: Vec<String>,
    /// Each of their images, by its id.
    pub files: Vec<(String, Vec<u8>)>,
}

/// # Errors
/// If it would be over a limit.
pub fn pack(Unpacked { records, files }: &Unpacked) -> Result<Vec<u8>, FileError> {
    let images = files.iter().map(|it| it.0.clone()).collect();
    let manifest = Manifest {
        format: JsonFormat::Work.field(),
        version: json::VERSION,
        items: records.len(),
        images,
    };
    let items =
        (1..).zip(records).map(|(number, it)| (format!("items/{number}.json"), it.as_bytes()));
    let images = (1..).zip(files).map(|(number, it)| (format!("images/{number}"), &*it.1));
    let manifest = serde_json::to_string_pretty(&manifest).expect("plain data");
    archive::write(&manifest, &items.chain(images).collect::<Vec<_>>())
}

/// Reads an archive whose manifest is that of work.
///
/// # Errors
/// If any part is missing, damaged or from a later version.
pub fn unpack(mut archive: Archive, manifest: &str) -> Result<Unpacked, FileError> {
    let Manifest { items, images, .. } = JsonFormat::Work.read(manifest)?;
    let (mut unpacked, known) = (Unpacked::default(), images.iter().collect::<BTreeSet<_>>());
    for number in 1..=items {
        let record = String::from_utf8(archive.read(&format!("items/{number}.json"))?)
            .map_err(|_| FileError::DamagedItem)?;
        if !Item::read(&record)?.images.iter().all(|it| known.contains(&it.id)) {
            return Err(FileError::DamagedItem);
        }
        unpacked.records.push(record);
    }
    for (number, id) in (1..).zip(images) {
        unpacked.files.push((id, archive.read(&format!("images/{number}"))?));
    }
    Ok(unpacked)
}
