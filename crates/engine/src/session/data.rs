//! What a session keeps between jobs.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use subpixel_decode::{SourcePixels, Upright};
use subpixel_jobs::{ImageId, ImageInfo, ImageSet, JobError, Purpose};
use subpixel_whatif::Look;
use subpixel_whatif::question::Question;

use crate::compare::{self, Digest, Set};
use crate::engine::Engine;
use crate::image::Image;
use crate::progress::Progress;
use crate::video::Video;
use crate::what_if::{Asked, ScreenImage};
use crate::{lens, resample};

#[derive(Default)]
pub struct SessionData {
    pub engine: Engine,
    pub video: RefCell<Video>,
    images: RefCell<BTreeMap<ImageId, Image>>,
    digests: RefCell<BTreeMap<ImageId, Rc<Digest>>>,
    screens: RefCell<BTreeMap<ImageId, Rc<ScreenImage>>>,
}

impl SessionData {
    pub fn new(engine: Engine) -> Self {
        Self { engine, ..Self::default() }
    }

    pub fn image(&self, id: Option<ImageId>) -> Result<Image, JobError> {
        id.and_then(|id| self.images.borrow().get(&id).cloned()).ok_or(JobError::ImageNotOpen)
    }

    /// Forgets the digests of all other images.
    pub fn set(&self, ImageSet { images, .. }: &ImageSet) -> Result<Set, JobError> {
        let mut digests = self.digests.borrow_mut();
        digests.retain(|id, _| images.iter().any(|it| it.0 == *id));
        let images =
            images.iter().map(|(id, entry)| Some((digests.get(id)?.clone(), entry.clone())));
        Set::new(images.collect::<Option<_>>().ok_or(JobError::ImageNotOpen)?)
    }

    pub fn digest(&self, id: ImageId) -> Result<Rc<Digest>, JobError> {
        self.digests.borrow().get(&id).cloned().ok_or(JobError::ImageNotOpen)
    }

    pub fn screen(&self, id: ImageId) -> Result<Rc<ScreenImage>, JobError> {
        self.screens.borrow().get(&id).cloned().ok_or(JobError::ImageNotOpen)
    }

    pub fn question(&self, question: &Question<ImageId>) -> Result<Asked, JobError> {
        question.try_convert(|_, &id| self.screen(id))
    }

    /// Gives its look, and the bytes that it takes.
    pub fn add_screen(&self, id: ImageId, image: &Image) -> (Rc<Look>, u64) {
        let screen = ScreenImage::new(image);
        self.screens.borrow_mut().insert(id, screen.clone());
        (screen.look(), screen.bytes())
    }

    pub fn forget_screens_but(&self, question: &Question<ImageId>) {
        let kept: BTreeSet<&ImageId> = question.images().map(|it| it.1).collect();
        self.screens.borrow_mut().retain(|id, _| kept.contains(id));
    }

    /// Makes room for the next image.
    pub fn forget_images_but(&self, keep: Option<ImageId>) {
        self.images.borrow_mut().retain(|&id, _| Some(id) == keep);
        self.engine.forget_images();
    }

    /// Keeps the image if it is to be shown.
    pub async fn add(
        &self,
        id: ImageId,
        decoded: Upright,
        purpose: Purpose,
        progress: &Progress,
    ) -> (Image, ImageInfo) {
        let image = Image::of_upright(decoded);
        if purpose.show {
            self.images.borrow_mut().insert(id, image.clone());
        }
        let info = ImageInfo {
            transparent: image.is_transparent(),
            lost_range: image.lost_range(),
            range: image.source().map(SourcePixels::range).unwrap_or_default(),
            size: image.size(),
            colours: image.histogram().colours().len(),
            notes: image.notes().to_vec(),
            source_notes: image.source_notes(),
            content: compare::content(image.histogram()),
            checksum: None,
            screen: None,
            lens: lens::start(&image),
            thumbnail: Rc::new(resample::thumbnail(&image, progress).await),
        };
        (image, info)
    }

    pub fn add_digest(&self, id: ImageId, digest: Digest) {
        self.digests.borrow_mut().insert(id, digest.into());
    }
}
