//! Work from earlier visits. It comes back only when someone asks for it.

use subpixel_formats::set::Entry;
use subpixel_formats::visit::{self, Visit};

use super::{Source, State};

/// One earlier visit.
#[derive(Clone)]
pub struct Earlier {
    /// In milliseconds since 1970.
    pub began: f64,
    /// The one that was on screen comes first.
    pub images: Vec<KeptImage>,
    /// `None` if the page was opened by a link, which wins, or once it is back.
    pub link: Option<String>,
}

#[derive(Clone, Debug)]
pub struct KeptImage {
    pub source: Source,
    pub entry: Entry,
    pub in_set: bool,
}

impl State {
    /// A visit's images that are not open again, nor on their way.
    pub fn missing<'a>(&self, visit: &'a Earlier) -> Vec<&'a KeptImage> {
        let present = self.images.own_ids();
        let is_missing =
            |it: &&KeptImage| it.source.own().is_some_and(|own| !present.contains(&*own.id));
        visit.images.iter().filter(is_missing).collect()
    }

    pub(super) fn bring_back(&mut self, index: usize) {
        let Some(visit) = self.earlier.get(index).cloned() else { return };
        if let Some(link) = &visit.link {
            self.follow(link);
            std::rc::Rc::make_mut(&mut self.earlier)[index].link = None;
        }
        let images: Vec<KeptImage> = self.missing(&visit).into_iter().cloned().collect();
        if !images.is_empty() {
            self.add_images(images.iter().map(|image| image.source.clone()).collect());
            for image in images {
                self.await_image(image);
            }
        }
    }

    /// A file that is dropped again gets the screen time, group and crop that it last had.
    pub(super) fn recall(&mut self, source: &Source) {
        let mut kept = self.earlier.iter().flat_map(|visit| &visit.images);
        if let Some(image) = kept.find(|image| image.source == *source).cloned() {
            self.await_image(KeptImage { in_set: true, ..image });
        }
    }

    fn await_image(&mut self, image: KeptImage) {
        self.images.set_crop(&image.source, image.entry.crop);
        self.set.set_aside(image);
    }

    /// What to keep of this visit.
    pub fn visit(&self) -> Visit {
        let image = |(source, _): &(Source, _)| {
            let (entry, in_set) = self.set.entry_of(source);
            let (own, entry) = (source.own()?, Entry { crop: self.images.crop(source), ..entry });
            Some(visit::Image {
                id: own.id.clone(),
                name: own.name.clone(),
                entry: entry.text(),
                in_set,
            })
        };
        let mut images: Vec<visit::Image> = self.images.own.iter().filter_map(image).collect();
        let shown = self.images.shown().and_then(|shown| shown.source.own());
        images.sort_by_key(|image| shown.is_none_or(|shown| shown.id != image.id));
        Visit { link: self.link(), images }
    }
}
