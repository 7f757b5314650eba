//! What a session keeps between jobs.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use subpixel_jobs::{ImageId, ImageInfo, ImageSet, JobError, Opening};
use subpixel_scenario::Scenario;

use super::attachment::Attachment;
use crate::compare::{self, Digest, Set};
use crate::pace::Pace;
use crate::video::Video;
use crate::{Engine, Image, resample, samples};
use subpixel_decode::Frame;

#[derive(Default)]
pub struct Kept {
    pub engine: Engine,
    pub video: RefCell<Video>,
    images: RefCell<BTreeMap<ImageId, Image>>,
    digests: RefCell<BTreeMap<ImageId, Rc<Digest>>>,
}

impl Kept {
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

    pub async fn open(
        &self,
        id: ImageId,
        Opening { drawn, keep, purpose, intake }: Opening,
        file: Attachment,
        scenario: &Scenario,
        pace: &Pace,
    ) -> Result<ImageInfo, JobError> {
        self.images.borrow_mut().retain(|&id, _| Some(id) == keep);
        self.engine.forget_images();
        let frame = match drawn.and_then(samples::draw) {
            Some(pixels) => Frame::plain(pixels.into(), None),
            None => file.frame()?,
        };
        let (image, transparent) =
            Image::of_frame(frame, &intake).map_err(super::attachment::refusal)?;
        if purpose.show {
            self.images.borrow_mut().insert(id, image.clone());
        }
        if purpose.compare {
            let digest = Digest::paced(&image, scenario, pace).await;
            self.digests.borrow_mut().insert(id, digest.into());
        }
        Ok(ImageInfo {
            transparent,
            size: image.size(),
            colours: image.histogram().colours().len(),
            notes: image.notes().to_vec(),
            content: compare::content(image.histogram()),
            thumbnail: Rc::new(resample::thumbnail(&image, pace).await),
        })
    }
}
