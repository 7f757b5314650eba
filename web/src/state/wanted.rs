//! The requests whose answers the page needs now.

use std::collections::BTreeMap;

use subpixel_color::quantize::round_u32;
use subpixel_jobs::{
    Answer, Cloud, Lane, Layer, Paint, Picture, Purpose, Question, Request, Selection, Target,
    Task, Viewport,
};
use subpixel_rgbw::checker;
use subpixel_rgbw::layout::Mode;
use subpixel_settings::Switch;

use super::camera::SUBPIXEL_ZOOM;
use super::{Brightness, Camera, Detail, Overlay, Show, Source, State, Tab};

/// The diagram's fill is smooth, so a small raster will do.
const BACKDROP_SIDE: u32 = 160;

impl State {
    pub(super) fn requests(&self) -> BTreeMap<Lane, Request> {
        let unrelated = |image, task| Request { image, scenario: String::new(), task };
        if let Some(opening) = self.images.opening() {
            let drawn = match opening.source {
                Source::Sample(sample) if sample.file().is_none() => Some(sample),
                _ => None,
            };
            let intake = opening.as_before.unwrap_or_else(|| self.intake(&opening.source));
            let joins_set = self.view.tab == Tab::Compare && self.images.is_new(&opening.source);
            let purpose = Purpose { show: opening.shows, compare: joins_set || !opening.shows };
            let task = Task::Open {
                drawn,
                keep: self.images.shown().map(|shown| shown.id),
                purpose,
                intake,
            };
            let scenario = if purpose.compare { self.passive_link(&[]) } else { String::new() };
            return [(Lane::Open, Request { image: opening.id, scenario, task })].into();
        }
        let mut requests = BTreeMap::from([(Lane::Thumbnails, unrelated(0, Task::Thumbnails))]);
        requests.extend(self.export.clone().map(|(_, request)| (Lane::Export, request)));
        requests.extend(self.outcome_request().map(|request| (Lane::Lesson, request)));
        if matches!(self.view.tab, Tab::Learn | Tab::Live) {
            return requests;
        }
        if self.view.tab == Tab::Compare {
            requests.extend(self.comparison_request().map(|request| (Lane::Compare, request)));
            return requests;
        }
        if self.view.tab == Tab::Wall {
            requests.extend(self.wall_requests());
            return requests;
        }
        if self.view.tab == Tab::Passive {
            requests.extend(
                self.images.shown().into_iter().flat_map(|shown| self.passive_requests(shown.id)),
            );
            return requests;
        }
        requests
            .insert(Lane::Backdrop, unrelated(0, Task::Backdrop(self.view.plot, BACKDROP_SIDE)));
        let Some(image) = self.images.shown().map(|shown| shown.id) else { return requests };
        requests
            .insert(Lane::Pmoled, self.overview_request(image, self.scenario.scheme().or_sqc()));
        let link = self.scenario.to_link();
        let mut want = |lane, scenario: &str, task: Option<Task>| {
            requests.extend(
                task.map(|task| (lane, Request { image, scenario: scenario.into(), task })),
            );
        };
        let picture = self.picture();
        let target = self.view.colour.map(Target::Colour).or(self.pixel().map(Target::Pixel));
        want(Lane::Picture, &link, picture.clone().map(Task::Picture));
        want(Lane::Loupe, &link, self.loupe().map(Task::Picture));
        want(Lane::Probe, &link, target.map(Task::Probe));
        want(Lane::Figures, &link, Some(Task::Figures));
        if let Some(versus) = self.versus() {
            want(Lane::Versus, &versus.to_link(), Some(Task::Figures));
        }
        want(Lane::Cloud, &link, self.cloud().map(Task::Cloud));
        want(Lane::Detail, &link, self.detail_task());
        if self.detail() == Detail::Circuit {
            let (circuit, row) =
                (self.scenario.as_circuit().to_link(), self.pixel().map_or(0, |it| it[1]));
            want(Lane::Detail, &circuit, target.map(|target| Task::Circuit(target, row)));
            want(Lane::Hardware, &circuit, Some(Task::Figures));
        }
        want(Lane::Checker, &link, self.checker_task());
        let sweep = self.scenario.shape().map(|_| Task::Sweep);
        want(Lane::Sweep, &self.scenario.at_any_resolution().to_link(), sweep);
        let preview = picture.filter(|picture| {
            self.answers.get(&Lane::Picture).is_some_and(|it| {
                matches!((&it.request.task, &it.answer), (Task::Picture(own), Some(Answer::Picture(_, false))) if own == picture)
            })
        });
        want(
            Lane::Sharpen,
            &link,
            preview.map(|it| Task::Picture(Picture { thorough: true, ..it })),
        );
        requests
    }

    fn comparison_request(&self) -> Option<Request> {
        let images = self.set.digested().filter(|_| !self.paused && self.set.has_screen_time())?;
        let pins = self.pins.iter().map(subpixel_scenario::Saved::write).collect();
        let task = Task::Compare(Question { images, pins });
        Some(Request { image: 0, scenario: self.scenario.to_link(), task })
    }

    /// Whether the main picture shows virtual pixels.
    pub fn shows_subpixels(&self) -> bool {
        self.show() == Show::Subpixels
            || self.show() == Show::Compare
                && self.view.zoom.is_some_and(|zoom| zoom >= SUBPIXEL_ZOOM)
    }

    fn picture(&self) -> Option<Picture> {
        let view = &self.view;
        let layers = match self.show() {
            Show::Compare => {
                let (off, on) = if self.shows_subpixels() {
                    [Mode::WhiteOff, Mode::WhiteOn]
                        .map(|mode| Paint::Subpixels(view.layout, mode))
                        .into()
                } else {
                    let as_driven = view.brightness == Brightness::Driven;
                    (
                        Paint::Source,
                        Paint::Appearance { as_driven, mark_clipped: view.clipped == Switch::On },
                    )
                };
                let rival = view.versus.map(|it| Layer { converter: Some(it), paint: on });
                vec![rival.unwrap_or(off.into()), on.into()]
            }
            Show::Subpixels => vec![Paint::Subpixels(view.layout, view.mode).into()],
            Show::Planes => (0..4).map(|emitter| Paint::Plane(emitter).into()).collect(),
            Show::Error => vec![Paint::Error.into()],
            Show::Saving => vec![Paint::Saving.into()],
            Show::Groups => vec![Paint::Groups.into()],
        };
        let highlight = match view.select {
            Some(Selection::Colours(plane, bounds)) => Some((plane, bounds, view.dots())),
            _ => None,
        };
        Some(Picture { layers, viewport: Camera::of(self)?.viewport(), highlight, thorough: false })
    }

    /// How many image pixels the loupe shows across; `None` if it is hidden.
    pub fn loupe_pixels(&self) -> Option<f64> {
        let [width, height] = self.screen.stage?;
        let odd = 2.0 * (0.2 * width.min(height) / SUBPIXEL_ZOOM - 0.5).floor() + 1.0;
        (self.offers_loupe() && self.view.loupe == Switch::On).then(|| odd.clamp(5.0, 15.0))
    }

    pub fn offers_loupe(&self) -> bool {
        self.show() == Show::Compare && !self.shows_subpixels()
    }

    fn loupe(&self) -> Option<Picture> {
        let scale = (SUBPIXEL_ZOOM * self.screen.ratio).round();
        let size = [round_u32(scale * self.loupe_pixels()?); 2];
        let viewport = Viewport::centred(size, scale, self.pixel()?.map(|it| f64::from(it) + 0.5));
        let layers = vec![Paint::Subpixels(self.view.layout, Mode::WhiteOn).into()];
        Some(Picture { layers, viewport, highlight: None, thorough: true })
    }

    fn cloud(&self) -> Option<Cloud> {
        let region = match self.view.select {
            Some(Selection::Region(bounds)) => Some(bounds),
            _ => None,
        };
        let side = round_u32(self.screen.plot? * self.screen.ratio).clamp(1, 1200);
        Some(Cloud { window: self.view.plot, side, dots: self.view.dots(), region })
    }

    fn detail_task(&self) -> Option<Task> {
        match self.detail() {
            Detail::Histograms => Some(Task::Histograms),
            Detail::Ramp => Some(Task::Swatches(self.view.ramp_colours())),
            Detail::Weights => Some(Task::Groups),
            Detail::Figures | Detail::Arithmetic | Detail::Checker | Detail::Circuit => None,
        }
    }

    fn checker_task(&self) -> Option<Task> {
        (self.detail() == Detail::Checker || self.view.has(Overlay::Checker))
            .then(|| Task::Swatches(checker::patches().iter().map(|patch| patch.codes).collect()))
    }
}
