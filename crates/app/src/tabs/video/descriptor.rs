//! The Video tab's descriptor and its actions. Its frames go through a worker of their own.

use std::any::Any;
use std::rc::Rc;

use subpixel_jobs::Request;
use subpixel_scenario::Slot;

use super::runs::{Report, Serial, Video};
use super::source::VideoSource;
use crate::core::{Core, Kind, Motion, Needs, Notice, Part, Source, Topic};
use crate::places::{Embed, Tab};
use crate::tabs::descriptor::Descriptor;

pub enum VideoAction {
    Play(VideoSource),
    Stop,
    /// Sets the totals on show to nothing.
    Reset,
    Frame(Serial, Box<Report>),
    /// With the cause, if it failed.
    Ended(Serial, Option<String>),
}

impl VideoAction {
    pub(crate) fn kind(&self) -> Kind {
        match self {
            Self::Play(_) | Self::Stop => Kind::Input(Motion::Step),
            Self::Reset => Kind::Edit(Motion::Step),
            Self::Frame(..) | Self::Ended(..) => Kind::News,
        }
    }

    pub(crate) fn apply(self, video: &mut Video, core: &mut Core) {
        match self {
            Self::Play(source) => {
                core.clear(Topic::Images);
                core.clear(Topic::Drop);
                (core.view.tab, core.view.presentation.embed) = (Tab::Video, Embed::Off);
                video.start(source);
            }
            Self::Stop => video.stop(),
            Self::Frame(serial, report) => video.add(serial, *report),
            Self::Ended(serial, cause) => {
                if let Some((source, cause)) = video.end(serial).zip(cause) {
                    core.notify(Notice::error(
                        Topic::Images,
                        format!("Could not play {}: {cause}.", source.name()),
                    ));
                }
            }
            Self::Reset => {
                if video.reset(&core.scenario) {
                    core.offer_undo("The totals start from nothing.".into());
                }
            }
        }
    }
}

impl Descriptor for Video {
    fn jobs(&self, _: &Core) -> Vec<Request> {
        Vec::new()
    }

    fn needs(&self, _: &Core) -> Needs {
        Needs { slot: Some(Slot::Main), ..Needs::default() }
    }

    fn part(&self, _: &Core) -> Option<Rc<dyn Part>> {
        Some(Rc::new(self.reset_count))
    }

    fn return_to(&mut self, _: &Core, part: Option<&dyn Any>) {
        self.return_to_reset(part.and_then(|it| it.downcast_ref()).copied().unwrap_or(0));
    }

    /// Coming back must not switch the camera on.
    fn catch_up(&mut self, core: &mut Core, _: &[Source]) {
        if core.view.tab != Tab::Video {
            self.stop();
        }
    }

    fn take_images(&mut self, core: &mut Core, sources: Vec<Source>) -> Vec<Source> {
        let Some(own) = sources.first().and_then(Source::own) else { return sources };
        VideoAction::Play(VideoSource::File(own.clone())).apply(self, core);
        core.notices.extend(Notice::one_at_a_time(sources.len()));
        Vec::new()
    }

    fn basis(&self, core: &Core, plot: &str) -> Vec<String> {
        if plot == "live-sqc" {
            return core.oled_basis();
        }
        [core.panel_basis(), vec![format!("Brightness: {}%", core.scenario.video_brightness())]]
            .concat()
    }
}
