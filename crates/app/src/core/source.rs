//! Where an image comes from.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use subpixel_formats::Sample;
use subpixel_settings::Named;

#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Sample(Sample),
    Own(Rc<OwnFile>),
}

/// The browser's own object for a file, the bytes of one that came in an archive, or [`InStore`]. Only
/// the adapters look inside.
pub type FileHandle = Rc<dyn Any>;

/// Stands for a file that the browser keeps, and that has not been read yet.
pub struct InStore;

/// A file that someone brought. It is read again when needed, so a long list holds no pixels.
#[derive(Debug)]
pub struct OwnFile {
    /// The same for the same file in any visit.
    pub id: String,
    /// With its folders, if it came in one.
    pub name: String,
    /// The size of its content.
    pub bytes: u64,
    /// A copy takes the original's place, which may be moved or deleted.
    pub handle: RefCell<FileHandle>,
}

impl PartialEq for OwnFile {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl OwnFile {
    /// From its name, its size in bytes, and when it was last changed, in milliseconds since 1970.
    pub fn new(name: String, bytes: u64, modified: f64, handle: FileHandle) -> Self {
        Self { id: format!("{modified}:{bytes}:{name}"), name, bytes, handle: handle.into() }
    }
}

impl Source {
    /// Two files that came together are two images, however alike.
    pub fn of_files(files: impl IntoIterator<Item = OwnFile>) -> Vec<Self> {
        let mut ids: Vec<String> = Vec::new();
        let own = |mut file: OwnFile| {
            while ids.contains(&file.id) {
                file.id.push('~');
            }
            ids.push(file.id.clone());
            Self::Own(file.into())
        };
        files.into_iter().map(own).collect()
    }

    pub fn name(&self) -> String {
        match self {
            Self::Sample(sample) => sample.choice().label.into(),
            Self::Own(own) => own.name.clone(),
        }
    }

    /// Tells it from all others.
    pub fn id(&self) -> &str {
        match self {
            Self::Sample(sample) => sample.choice().id,
            Self::Own(own) => &own.id,
        }
    }

    /// What stands for it in a question's link: a sample's id, or the FNV-1a hash of a file's id.
    pub fn key(&self) -> String {
        let hash = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        match self {
            Self::Sample(sample) => sample.choice().id.into(),
            Self::Own(own) => format!("{:08x}", own.id.bytes().fold(0x811C_9DC5, hash)),
        }
    }

    pub fn own(&self) -> Option<&Rc<OwnFile>> {
        match self {
            Self::Sample(_) => None,
            Self::Own(own) => Some(own),
        }
    }
}
