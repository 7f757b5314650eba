//! How a video starts, stops and fails.

use crate::history::Step;
use crate::notice::{Notice, Topic};
use crate::source::VideoSource;
use crate::state::State;
use crate::video::{Totals, VideoAction};
use crate::view::{Embed, Tab};

impl State {
    pub(super) fn control_video(&mut self, action: VideoAction) {
        match action {
            VideoAction::Play(source) => self.play(source),
            VideoAction::Stop => self.video.stop(),
            VideoAction::Frame(serial, report) => self.video.add(serial, *report),
            VideoAction::Ended(serial, cause) => {
                if let Some((source, cause)) = self.video.end(serial).zip(cause) {
                    let text = format!("Could not play {}: {cause}.", source.name());
                    self.notify(Notice::error(Topic::Images, text));
                }
            }
            VideoAction::Reset => {
                let has_time =
                    self.video.totals(&self.scenario).is_some_and(|it| it.energy.seconds > 0.0);
                if let Some(run) = self.video.run.as_ref().filter(|_| has_time) {
                    let nothing = Totals::new(run.source.clone(), self.scenario.clone());
                    self.delete(
                        Step::UseTotals(nothing.into()),
                        "The totals start from nothing.".into(),
                    );
                }
            }
        }
    }

    pub(super) fn play(&mut self, source: VideoSource) {
        self.clear(Topic::Images);
        self.clear(Topic::Drop);
        (self.view.tab, self.view.presentation.embed) = (Tab::Video, Embed::Off);
        self.video.start(source);
    }
}
