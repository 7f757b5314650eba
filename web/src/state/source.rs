//! Where an image comes from.

use std::cell::RefCell;
use std::rc::Rc;

use subpixel_formats::Sample;
use subpixel_settings::Named;
use web_sys::File;

#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Sample(Sample),
    Own(Rc<Own>),
}

/// A file that someone brought. It is read again when needed, so a long list holds no pixels.
#[derive(Debug)]
pub struct Own {
    /// The same for the same file in any visit.
    pub id: String,
    /// With its folders, if it came in one.
    pub name: String,
    /// The browser's copy takes the original's place, which may be moved.
    pub file: RefCell<File>,
}

impl PartialEq for Own {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Source {
    /// From files and their names. Two that came together are two images, however alike.
    pub fn of_files(files: Vec<(String, File)>) -> Vec<Self> {
        let mut ids: Vec<String> = Vec::new();
        let own = |(name, file): (String, File)| {
            let mut id = format!("{}:{}:{name}", file.last_modified(), file.size());
            while ids.contains(&id) {
                id.push('~');
            }
            ids.push(id.clone());
            Self::Own(Rc::new(Own { id, name, file: file.into() }))
        };
        files.into_iter().map(own).collect()
    }

    pub fn name(&self) -> String {
        match self {
            Self::Sample(sample) => sample.choice().label.into(),
            Self::Own(own) => own.name.clone(),
        }
    }

    pub fn own(&self) -> Option<&Rc<Own>> {
        match self {
            Self::Sample(_) => None,
            Self::Own(own) => Some(own),
        }
    }
}

/// Where moving pictures come from.
#[derive(Clone, PartialEq)]
pub enum Feed {
    File(File),
    Camera,
    Window,
    /// A pan over the bundled photographs.
    Sample,
}

impl Feed {
    pub fn name(&self) -> String {
        match self {
            Self::File(file) => format!("“{}”", file.name()),
            Self::Camera => "the camera".into(),
            Self::Window => "a shared window".into(),
            Self::Sample => "the sample".into(),
        }
    }
}
