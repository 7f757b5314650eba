//! The images on offer, the one on screen, and those that wait to be opened.

use std::collections::{HashMap, HashSet, VecDeque};
use std::rc::Rc;

use subpixel_formats::Sample;
use subpixel_formats::intake::{Crop, Intake};
use subpixel_jobs::{ImageId, ImageInfo, Raster};
use subpixel_settings::Named;

use super::source::Source;

/// An image that waits to be opened.
#[derive(Clone, Debug)]
pub struct Pending {
    pub id: ImageId,
    pub source: Source,
    /// Whether the zoom and the chosen pixel are meant for it.
    pub keeps_view: bool,
    /// Whether it goes on screen, rather than only into the set.
    pub shows: bool,
    /// How it was opened before, if a new worker only has to get it back.
    pub as_before: Option<Intake>,
}

#[derive(Clone, Debug)]
pub struct Shown {
    pub id: ImageId,
    pub source: Source,
    pub info: ImageInfo,
    pub intake: Intake,
}

#[derive(Clone, Debug, Default)]
pub struct Images {
    /// The files that opened, newest first.
    pub own: Vec<(Source, Rc<Raster>)>,
    pub crops: Vec<(Source, Crop)>,
    /// What the tab shows until an image is chosen.
    pub(crate) first_sample: Sample,
    last_own: Option<Source>,
    shown: Option<Shown>,
    /// Whether the worker has been replaced since that was opened.
    is_lost: bool,
    queue: VecDeque<Pending>,
    /// Those that wait for a worker which could not be started.
    postponed: VecDeque<Pending>,
    /// The files that came together last.
    pub(crate) last_drop: Vec<Source>,
    last_id: ImageId,
}

impl Images {
    pub fn shown(&self) -> Option<&Shown> {
        self.shown.as_ref()
    }

    pub fn opening(&self) -> Option<&Pending> {
        self.queue.front()
    }

    /// What will be on screen if all goes well.
    pub fn chosen(&self) -> Option<&Source> {
        let arriving = self.queue.iter().rfind(|it| it.shows).map(|it| &it.source);
        arriving.or(self.shown.as_ref().map(|it| &it.source))
    }

    /// Opens each in turn. The last that opens stays on screen.
    pub fn open(&mut self, sources: impl IntoIterator<Item = Source>, keeps_view: bool) {
        // A file that was never opened is in no list yet, so it has to keep its turn.
        let waiting = std::mem::take(&mut self.queue);
        self.queue = waiting.into_iter().filter(|it| self.is_new(&it.source)).collect();
        for source in sources {
            self.last_id += 1;
            self.queue.push_back(Pending {
                id: self.last_id,
                source,
                keeps_view,
                shows: true,
                as_before: None,
            });
        }
    }

    /// Opens an image for its digest alone, or as a question's screen.
    pub fn open_unseen(&mut self, source: Source) {
        self.last_id += 1;
        self.queue.push_back(Pending {
            id: self.last_id,
            source,
            keeps_view: true,
            shows: false,
            as_before: None,
        });
    }

    /// The files that opened, oldest first.
    pub fn files(&self) -> Vec<Source> {
        self.own.iter().rev().map(|own| own.0.clone()).collect()
    }

    /// The same, and then those that wait to be opened.
    pub fn files_and_waiting(&self) -> Vec<Source> {
        let mut all = self.files();
        for Pending { source, .. } in self.queue.iter().chain(&self.postponed) {
            if source.own().is_some() && !all.contains(source) {
                all.push(source.clone());
            }
        }
        all
    }

    /// Whether it is a file that was never opened.
    pub fn is_new(&self, source: &Source) -> bool {
        source.own().is_some() && self.own.iter().all(|own| own.0 != *source)
    }

    pub fn crop(&self, source: &Source) -> Option<Crop> {
        self.crops.iter().find(|it| it.0 == *source).map(|it| it.1)
    }

    pub fn set_crop(&mut self, source: &Source, crop: Option<Crop>) {
        if self.crop(source) != crop {
            self.crops.retain(|it| it.0 != *source);
            self.crops.extend(crop.map(|crop| (source.clone(), crop)));
        }
    }

    /// How many openings there are after the present one.
    pub fn waiting(&self) -> usize {
        self.queue.len().saturating_sub(1)
    }

    /// Of the files that opened, and of those that wait to.
    pub fn own_ids(&self) -> HashSet<&str> {
        let sources =
            self.own.iter().map(|own| &own.0).chain(self.queue.iter().map(|it| &it.source));
        sources.filter_map(Source::own).map(|own| &*own.id).collect()
    }

    /// The sample or the file with this key, if that is open or waits to be.
    pub fn find(&self, key: &str) -> Option<Source> {
        let mut files =
            self.own.iter().map(|own| &own.0).chain(self.queue.iter().map(|it| &it.source));
        Sample::from_id(key)
            .map(Source::Sample)
            .or_else(|| files.find(|it| it.key() == key).cloned())
    }

    /// The same for many keys, in time that follows their number.
    pub fn finder(&self) -> impl Fn(&str) -> Option<Source> {
        let files = self.own.iter().map(|own| &own.0).chain(self.queue.iter().map(|it| &it.source));
        let by_key: HashMap<String, &Source> = files.map(|it| (it.key(), it)).collect();
        move |key| {
            Sample::from_id(key)
                .map(Source::Sample)
                .or_else(|| by_key.get(key).map(|it| (*it).clone()))
        }
    }

    /// The worker could not get the image on screen back.
    pub fn lose_shown(&mut self) {
        self.shown = None;
    }

    /// What a link without a sample means.
    pub fn implied(&self) -> Source {
        let arriving =
            self.queue.iter().rfind(|it| it.shows && matches!(it.source, Source::Own(_)));
        let arriving = arriving.map(|it| &it.source);
        let own = arriving.cloned().or_else(|| self.last_own.clone());
        own.unwrap_or(Source::Sample(self.first_sample))
    }

    /// The sample that a link has to name.
    pub fn linked_sample(&self) -> Option<Sample> {
        match self.chosen()? {
            chosen @ &Source::Sample(sample)
                if *chosen != self.implied() || self.crop(chosen).is_some() =>
            {
                Some(sample)
            }
            _ => None,
        }
    }

    /// Ends the first opening, with the image if there is one.
    pub fn finish(&mut self, opened: Option<(ImageInfo, Intake)>) -> Option<Pending> {
        let opening = self.queue.pop_front()?;
        if let Some((info, intake)) = opened.filter(|_| opening.shows) {
            if self.is_new(&opening.source) {
                self.own.insert(0, (opening.source.clone(), info.thumbnail.clone()));
            } else if let Some(own) = self.own.iter_mut().find(|own| own.0 == opening.source) {
                own.1 = info.thumbnail.clone();
            }
            if opening.source.own().is_some() {
                self.last_own = Some(opening.source.clone());
            }
            self.is_lost = false;
            self.shown =
                Some(Shown { id: opening.id, source: opening.source.clone(), info, intake });
        }
        Some(opening)
    }

    pub fn cancel(&mut self) {
        self.queue.clear();
    }

    pub fn postpone(&mut self) {
        self.postponed.append(&mut self.queue);
        self.postponed.retain(|it| it.shows && it.as_before.is_none());
    }

    pub fn resume(&mut self) {
        self.queue.append(&mut self.postponed);
    }

    /// A new worker has no images.
    pub fn lose_worker(&mut self) {
        self.is_lost = true;
    }

    /// Gives that worker the image on screen, unless another is on its way. The id stays, so that the
    /// answers on screen stay valid.
    pub fn reopen(&mut self) {
        if let Some(Shown { id, source, intake, .. }) =
            self.shown.as_ref().filter(|_| self.is_lost && self.queue.is_empty())
        {
            let (source, as_before) = (source.clone(), Some(*intake));
            self.queue.push_back(Pending {
                id: *id,
                source,
                keeps_view: true,
                shows: true,
                as_before,
            });
        }
    }
}
