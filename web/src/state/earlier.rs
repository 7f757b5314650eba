//! Work from earlier visits. It comes back only when someone asks for it.

use subpixel_scenario::compare::{Entry, MAX_IMAGES};
use web_sys::File;

use super::{Source, State};

/// What the browser had kept when the page opened.
#[derive(Clone, Default)]
pub struct Earlier {
    /// The one that was on screen comes first.
    pub images: Vec<KeptImage>,
    /// `None` if the page was opened by a link, which wins.
    pub link: Option<String>,
}

#[derive(Clone, Debug)]
pub struct KeptImage {
    pub file: File,
    pub entry: Entry,
    pub in_set: bool,
}

/// What tells a file from others between visits.
pub fn identity(file: &File) -> String {
    format!("{}:{}:{}", file.last_modified(), file.size(), file.name())
}

impl State {
    /// The earlier images that are not open again already.
    pub fn earlier_images(&self) -> Vec<&KeptImage> {
        if self.earlier.images.is_empty() {
            return Vec::new();
        }
        let open: Vec<String> = self.images.own.iter().map(|own| identity(&own.0)).collect();
        self.earlier.images.iter().filter(|it| !open.contains(&identity(&it.file))).collect()
    }

    pub(super) fn bring_back(&mut self) {
        let room = MAX_IMAGES.saturating_sub(self.images.own.len() + self.images.waiting());
        let images: Vec<KeptImage> =
            self.earlier_images().into_iter().take(room).cloned().collect();
        if let Some(link) = self.earlier.link.clone() {
            self.follow(&link);
        }
        self.earlier = std::rc::Rc::default();
        for image in &images {
            self.images.set_crop(&Source::Own(image.file.clone()), image.entry.crop);
        }
        if !images.is_empty() {
            self.add_images(images.iter().map(|image| image.file.clone()).collect());
        }
        self.set.returning = images;
    }
}
