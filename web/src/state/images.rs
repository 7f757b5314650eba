//! The images on offer, the one on screen, and those that wait to be opened.

use std::collections::VecDeque;
use std::rc::Rc;

use subpixel_rgbw::setting::Named;
use subpixel_scenario::protocol::{ImageId, ImageInfo, Raster, Sample};
use web_sys::File;

#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Sample(Sample),
    /// The browser reads it again when it is needed, so a long list holds no pixels.
    Own(File),
}

impl Source {
    pub fn name(&self) -> String {
        match self {
            Self::Sample(sample) => sample.choice().label.into(),
            Self::Own(file) => file.name(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Opening {
    pub id: ImageId,
    pub source: Source,
    /// Whether the zoom and the chosen pixel are meant for it.
    pub keeps_view: bool,
    /// Whether it goes on screen, rather than only into the set.
    pub shows: bool,
}

#[derive(Clone, Debug)]
pub struct Shown {
    pub id: ImageId,
    pub source: Source,
    pub info: ImageInfo,
}

#[derive(Clone, Debug, Default)]
pub struct Images {
    /// The files that opened, newest first.
    pub own: Vec<(File, Rc<Raster>)>,
    last_own: Option<File>,
    shown: Option<Shown>,
    queue: VecDeque<Opening>,
    last_id: ImageId,
}

impl Images {
    pub fn shown(&self) -> Option<&Shown> {
        self.shown.as_ref()
    }

    pub fn opening(&self) -> Option<&Opening> {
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
            self.queue.push_back(Opening { id: self.last_id, source, keeps_view, shows: true });
        }
    }

    /// Opens an image for its digest alone.
    pub fn open_unseen(&mut self, source: Source) {
        self.last_id += 1;
        self.queue.push_back(Opening { id: self.last_id, source, keeps_view: true, shows: false });
    }

    /// Whether it is a file that was never opened.
    pub fn is_new(&self, source: &Source) -> bool {
        matches!(source, Source::Own(file) if self.own.iter().all(|own| own.0 != *file))
    }

    pub fn waiting(&self) -> usize {
        self.queue.len()
    }

    /// What a link without a sample means.
    pub fn implied(&self) -> Source {
        let arriving =
            self.queue.iter().rfind(|it| it.shows && matches!(it.source, Source::Own(_)));
        let arriving = arriving.map(|it| &it.source);
        let own = arriving.cloned().or_else(|| self.last_own.clone().map(Source::Own));
        own.unwrap_or(Source::Sample(Sample::default()))
    }

    /// The sample that a link has to name.
    pub fn linked_sample(&self) -> Option<Sample> {
        match self.chosen()? {
            chosen @ &Source::Sample(sample) if *chosen != self.implied() => Some(sample),
            _ => None,
        }
    }

    /// Ends the first opening, with the image if there is one.
    pub fn finish(&mut self, info: Option<ImageInfo>) -> Option<Opening> {
        let opening = self.queue.pop_front()?;
        if let Some(info) = info.filter(|_| opening.shows) {
            if let Source::Own(file) = &opening.source {
                if self.own.iter().all(|own| own.0 != *file) {
                    self.own.insert(0, (file.clone(), info.thumbnail.clone()));
                }
                self.last_own = Some(file.clone());
            }
            self.shown = Some(Shown { id: opening.id, source: opening.source.clone(), info });
        }
        Some(opening)
    }

    pub fn cancel(&mut self) {
        self.queue.clear();
    }

    /// A new worker has no images. The id stays, so that the answers on screen stay valid.
    pub fn reopen(&mut self) {
        if let Some(Shown { id, source, .. }) = self.shown.clone() {
            self.queue.push_front(Opening { id, source, keeps_view: true, shows: true });
        }
    }
}
