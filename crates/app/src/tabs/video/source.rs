//! Where moving pictures come from.

use std::rc::Rc;

use crate::core::OwnFile;

#[derive(Clone, Debug, PartialEq)]
pub enum VideoSource {
    File(Rc<OwnFile>),
    Camera,
    Window,
    /// A pan over the bundled photographs.
    Sample,
}

impl VideoSource {
    pub fn name(&self) -> String {
        match self {
            Self::File(file) => format!("“{}”", file.name),
            Self::Camera => "the camera".into(),
            Self::Window => "a shared window".into(),
            Self::Sample => "the sample".into(),
        }
    }
}
