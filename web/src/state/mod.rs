//! All that the page knows. `reducer` changes it, and components only read it.

mod action;
mod camera;
mod earlier;
mod editing;
mod history;
mod images;
mod learning;
mod notice;
mod opening;
mod reducer;
mod set;
mod source;
mod wanted;
mod wanted_passive;
mod wanted_wall;

use std::collections::BTreeMap;
use std::fmt::Write;
use std::rc::Rc;

use subpixel_app::view::Presentation;
use subpixel_formats::Sample;
use subpixel_jobs::compare::Comparison;
use subpixel_jobs::passive::{Finding, Overview};
use subpixel_jobs::{Answer, Lane, Request, Swatch};
use subpixel_rgbw::steps::Step;
use subpixel_scenario::settings::CONVERTER;
use subpixel_scenario::{Fields, Saved, Scenario};
use subpixel_settings::Named;

pub use action::{Action, Motion, Offline, Signal, Table};
pub use camera::{Camera, SUBPIXEL_ZOOM};
pub use earlier::{Earlier, KeptImage};
pub use images::Images;
pub use learning::{Learn, dressed};
pub use notice::{Notice, Topic};
pub use set::{Member, Set};
pub use source::{Feed, Own, Source};
pub use subpixel_app::view::{
    Brightness, Detail, Embed, Overlay, PLOT_SPANS, Show, Tab, View, bounds,
};

#[derive(Clone, Default)]
#[expect(clippy::struct_excessive_bools, reason = "each is independent of the others")]
pub struct State {
    pub scenario: Scenario,
    pub view: View,
    pub images: Images,
    pub set: Set,
    pub history: history::History,
    pub learning: learning::Learning,
    /// On the Video tab, with a number that is new for each start.
    pub playing: Option<(u32, Feed)>,
    pub offline: Offline,
    /// Newest first.
    pub earlier: Rc<Vec<Earlier>>,
    /// How many images the browser keeps.
    pub kept: usize,
    pub pins: Rc<[Saved]>,
    /// Whether the comparison was cancelled.
    pub paused: bool,
    /// The name of the file that the worker is making, and its request.
    pub export: Option<(String, Request)>,
    /// The key and value of an x or y that was refused on its own.
    pub half_colour: Option<(String, f64)>,
    pub screen: Screen,
    pub notices: Vec<Notice>,
    /// What the worker is doing, and the share that is done.
    pub progress: Option<(String, f64)>,
    pub editing_panel: bool,
    pub hovering: bool,
    /// Follows from the fields above.
    pub wanted: Rc<BTreeMap<Lane, Request>>,
    answers: BTreeMap<Lane, Rc<Answered>>,
    /// The comparison so far.
    interim: Option<Rc<Answered>>,
    /// The last scenario that had all its answers; Cancel returns to it.
    settled: Option<Scenario>,
    files_being_read: usize,
    /// Whether an image was chosen since the last search for images began.
    chose_since_search: bool,
    worker_is_gone: bool,
}

/// Sizes in CSS pixels, once they are measured.
#[derive(Clone, Copy, Default)]
pub struct Screen {
    pub stage: Option<[f64; 2]>,
    pub plot: Option<f64>,
    /// Drawn pixels for each CSS pixel.
    pub ratio: f64,
}

struct Answered {
    request: Request,
    /// `None` if it failed.
    answer: Option<Answer>,
}

impl State {
    pub fn link(&self) -> String {
        let link = self.link_with(&self.view);
        let Some(place) = self.learning.place else { return link };
        // A step alone would stand for its set-up, so the defaults have to say something.
        let is_bare = Fields::read(&link).has_only(&Presentation::KEYS);
        format!("{link}{}&{}", if is_bare { "&tab=rgbw" } else { "" }, place.keys())
    }

    /// The link of another view of the same work, outside any lesson.
    pub fn link_with(&self, view: &View) -> String {
        let mut link = self.scenario.to_link();
        if let Some(sample) = self.images.linked_sample() {
            write!(link, "&sample={}", sample.choice().id).ok();
        }
        if let Some(crop) = self.images.chosen().and_then(|chosen| self.images.crop(chosen)) {
            write!(link, "&crop={crop}").ok();
        }
        view.write_to(&mut link);
        self.set.write_to(&mut link);
        link
    }

    /// Whether everything shown belongs to the inputs. A picture may still be sharpening.
    pub fn is_ready(&self) -> bool {
        let answered = self.unanswered().all(|(lane, _)| lane == Lane::Sharpen);
        let shows = |part| {
            self.view.tab == Tab::Rgbw && [Embed::Off, part].contains(&self.view.presentation.embed)
        };
        let measured = (!shows(Embed::Picture) || self.screen.stage.is_some())
            && (!shows(Embed::Diagram) || self.screen.plot.is_some());
        self.worker_is_gone || answered && measured && self.files_being_read == 0
    }

    pub fn unanswered(&self) -> impl Iterator<Item = (Lane, &Request)> {
        let wanted = self.wanted.iter().map(|(&lane, request)| (lane, request));
        wanted.filter(|&(lane, request)| {
            self.answers.get(&lane).is_none_or(|it| it.request != *request)
        })
    }

    pub fn can_cancel(&self) -> bool {
        let other_settings = self.settled.as_ref().is_some_and(|it| *it != self.scenario);
        let long = self.view.tab == Tab::Compare || self.export.is_some();
        long || other_settings || self.images.opening().is_some() && self.images.shown().is_some()
    }

    /// A lane's last answer, which may be to an earlier request. Only pictures may use this.
    pub fn latest(&self, lane: Lane) -> Option<(&Request, &Answer)> {
        let answered = self.answers.get(&lane)?;
        Some((&answered.request, answered.answer.as_ref()?))
    }

    /// A lane's answer, if it belongs to the inputs.
    pub fn current(&self, lane: Lane) -> Option<&Answer> {
        let (request, answer) = self.latest(lane)?;
        (self.wanted.get(&lane) == Some(request)).then_some(answer)
    }

    pub fn figures(&self) -> Option<&subpixel_rgbw::Figures> {
        self.figures_in(Lane::Figures)
    }

    pub fn figures_in(&self, lane: Lane) -> Option<&subpixel_rgbw::Figures> {
        let Answer::Figures(figures) = self.current(lane)? else { return None };
        Some(figures)
    }

    /// The scenario left of the divider, if that shows another converter.
    pub fn versus(&self) -> Option<Scenario> {
        let converter = self.view.versus.filter(|_| self.show() == Show::Compare)?;
        Some(self.scenario.with(&[CONVERTER.to(converter)]))
    }

    /// As much of the comparison as belongs to the inputs.
    pub fn comparison(&self) -> Option<&Rc<Comparison>> {
        let interim =
            self.interim.as_ref().filter(|it| self.wanted.get(&Lane::Compare) == Some(&it.request));
        let answer = self.current(Lane::Compare).or_else(|| interim?.answer.as_ref());
        let Answer::Comparison(comparison) = answer? else { return None };
        Some(comparison)
    }

    /// The last whole comparison, whatever its inputs were.
    pub fn earlier_comparison(&self) -> Option<&Rc<Comparison>> {
        let (_, Answer::Comparison(comparison)) = self.latest(Lane::Compare)? else { return None };
        Some(comparison).filter(|_| self.current(Lane::Compare).is_none())
    }

    pub fn pmoled(&self) -> Option<&Overview> {
        let Answer::Passive(finding) = self.current(Lane::Pmoled)? else { return None };
        let Finding::Overview(overview) = &**finding else { return None };
        Some(overview)
    }

    /// The passive OLED's chosen column and row.
    pub fn cursor(&self) -> [u16; 2] {
        self.scenario.cursor(self.view.passive.pixel)
    }

    pub fn probe(&self) -> Option<(&Swatch, &[Step])> {
        let Answer::Probe(swatch, steps) = self.current(Lane::Probe)? else { return None };
        Some((swatch, steps))
    }

    pub fn swatches(&self, lane: Lane) -> Option<&[Swatch]> {
        let Answer::Swatches(swatches) = self.current(lane)? else { return None };
        Some(swatches)
    }

    /// The chosen pixel, within the image. At first it is off centre, clear of the divider.
    pub fn pixel(&self) -> Option<[u32; 2]> {
        /// By an eye, where white's share varies from pixel to pixel.
        const ON_ASTRONAUT: [u32; 2] = [202, 106];
        let shown = self.images.shown()?;
        let size = shown.info.size;
        let astronaut = shown.source == Source::Sample(Sample::Astronaut);
        let pixel = self.view.pixel.unwrap_or(if astronaut {
            ON_ASTRONAUT
        } else {
            size.map(|it| it * 3 / 7)
        });
        Some([0, 1].map(|axis| pixel[axis].min(size[axis] - 1)))
    }

    /// The view, unless the converter lacks it.
    pub fn show(&self) -> Show {
        Some(self.view.show).filter(|&it| self.offers_show(it)).unwrap_or_default()
    }

    /// The closer look, unless the converter lacks it.
    pub fn detail(&self) -> Detail {
        Some(self.view.detail).filter(|&it| self.offers_detail(it)).unwrap_or_default()
    }

    pub fn offers_show(&self, show: Show) -> bool {
        show != Show::Groups || self.scenario.shape().is_some()
    }

    pub fn offers_detail(&self, detail: Detail) -> bool {
        !matches!(detail, Detail::Weights | Detail::Circuit) || self.scenario.shape().is_some()
    }
}
