//! The RGBW tab's jobs, and their answers.

use std::rc::Rc;

use subpixel_color::quantize::round_u32;
use subpixel_jobs::{
    AnyJob, AnyOutput, Cloud, ComputeFigures, ConvertColours, Dots, DrawRgbwSlide, Estimate, Layer,
    OledOverview, Paint, PaintDiagramFill, PaintLoupe, PaintPicture, Picture, Plane, PlotColours,
    ProbeColour, Raster, ReadLens, Request, Selection, SharpenPicture, Swatch, SweepErrors,
    SweepResolutions, Target, Viewport, Window,
};
use subpixel_rgbw::layout::Mode;
use subpixel_rgbw::steps::Step;
use subpixel_rgbw::{Figures, checker};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::CONVERTER;
use subpixel_scenario::settings::passive::SCHEME;
use subpixel_settings::{Change, Switch};

use crate::answers::is_background;
use crate::camera::{Camera, SUBPIXEL_ZOOM};
use crate::state::State;
use crate::view::{Brightness, Overlay, Show};

/// The diagram's fill is smooth, so a small raster will do.
const FILL_SIDE: u32 = 160;

/// What is on screen comes first. Those of the closer look are not among them.
pub fn jobs(state: &State) -> Vec<Request> {
    let fill = Request::of(PaintDiagramFill(state.diagram_window(), FILL_SIDE));
    let oled = state.oled_request(&[&SCHEME], OledOverview(state.scenario.scheme().or_sqc()));
    let picture = state.picture();
    let (estimate, figures) =
        (state.request(Estimate(picture.clone())), state.request(ComputeFigures));
    let lens = state.pixel().map(|it| state.request(ReadLens(it)));
    let (is_overview, any_resolution) = (state.is_overview(), state.scenario.at_any_resolution());
    let sweeps = [SweepResolutions.into(), AnyJob::from(SweepErrors)]
        .map(|job| state.request_under(any_resolution.clone(), job));
    let mut others: Vec<Request> =
        if is_overview { state.card_requests().collect() } else { Vec::new() };
    others.extend(sweeps.into_iter().filter(|_| state.scenario.shape().is_some()));
    // The exact answers wait while a drag leaves no time for them. Those that it leaves alone stay.
    if state.dragged.is_some() && !state.answers.has(&estimate) && !state.answers.has(&figures) {
        others.retain(|it| state.answers.has(it));
        return [estimate, fill, oled].into_iter().chain(lens).chain(others).collect();
    }
    let preview = picture.clone().map(|it| state.request(PaintPicture(it)));
    let is_rough =
        |request| state.answers.cached::<PaintPicture>(request).is_some_and(|it| !it.is_sharp);
    let rough = picture.filter(|_| preview.as_ref().is_some_and(is_rough));
    let requests = [
        lens,
        preview,
        state.loupe().map(|it| state.request(PaintLoupe(it))),
        state.target().filter(|_| !is_overview).map(|it| state.request(ProbeColour(it))),
        Some(figures),
        state.versus().map(|it| state.request_under(it, ComputeFigures)),
        state.slide_job().map(|it| state.request(it)),
        Some(fill),
        state.cloud().map(|it| state.request(PlotColours(it))),
        Some(oled),
        (state.view.has(Overlay::Checker) && !is_overview).then(|| state.request(checker_job())),
        rough.map(|it| state.request(SharpenPicture(Picture { thorough: true, ..it }))),
    ];
    requests.into_iter().flatten().chain(others).collect()
}

pub fn checker_job() -> ConvertColours {
    ConvertColours(checker::patches().iter().map(|patch| patch.codes).collect())
}

impl State {
    pub fn figures(&self) -> Option<&Figures> {
        self.answer(ComputeFigures)
    }

    /// While a slider moves and the figures are not there: an estimate of them, and the slider's
    /// value that it is for. That may be a step behind, but every other setting is the present one.
    pub fn estimate(&self) -> Option<(&Figures, Change)> {
        let setting =
            self.dragged.filter(|_| self.figures().is_none() && self.images.opening().is_none())?;
        let (request, figures) = self.answers.newest_first().find_map(|(request, output)| {
            let AnyOutput::Estimate(estimate) = output else { return None };
            Some((request, &estimate.0))
        })?;
        let at = Change { setting, value: Some(request.scenario.value(setting)) };
        let is_own = |(scenario, _): (Scenario, _)| scenario == request.scenario;
        let same_image = self.images.shown().map(|shown| shown.id) == request.image;
        (same_image && self.scenario.adjusted(at).is_ok_and(is_own)).then_some((figures, at))
    }

    /// The best picture that there is, which may be of earlier inputs, and whether it is of the image on screen.
    pub fn painted(&self) -> Option<(&Picture, &[Rc<Raster>], bool)> {
        let shown = self.images.shown().map(|shown| shown.id);
        let pictures = self.answers.newest_first().filter_map(|(request, output)| {
            let (picture, rasters) = match (&request.job, output) {
                (AnyJob::SharpenPicture(job), AnyOutput::SharpenPicture(it))
                    if self.answers.is_wanted(request) =>
                {
                    (&job.0, &it.rasters)
                }
                (AnyJob::PaintPicture(job), AnyOutput::PaintPicture(it)) => (&job.0, &it.rasters),
                (AnyJob::Estimate(job), AnyOutput::Estimate(it)) => (job.0.as_ref()?, &it.1),
                _ => return None,
            };
            let rank = (self.answers.is_wanted(request), is_background(request));
            Some((rank, (picture, &rasters[..], request.image == shown)))
        });
        pictures.reduce(|newer, older| if older.0 > newer.0 { older } else { newer }).map(|it| it.1)
    }

    fn slide_job(&self) -> Option<DrawRgbwSlide> {
        let shown = self.images.shown().filter(|_| self.sharing)?;
        let name = shown.source.name();
        Some(DrawRgbwSlide(name.rsplit('/').next()?.into(), self.pixel()?))
    }

    /// The picture to share, as SVG, once it belongs to the inputs.
    pub fn rgbw_slide(&self) -> Option<Rc<str>> {
        self.answers.current::<DrawRgbwSlide>().cloned()
    }

    /// The scenario left of the divider, if that shows another converter.
    pub fn versus(&self) -> Option<Scenario> {
        let converter = self.view.versus.filter(|_| self.has_divider() && !self.is_overview())?;
        Some(self.scenario.with(&[CONVERTER.to(converter)]))
    }

    /// Whether the main picture has two sides. Without a white emitter there is nothing to compare.
    pub fn has_divider(&self) -> bool {
        self.show() == Show::Compare && self.scenario.panel().has_white()
    }

    /// The colour that is explained.
    pub fn target(&self) -> Option<Target> {
        self.view.colour.map(Target::Colour).or(self.pixel().map(Target::Pixel))
    }

    pub fn probe(&self) -> Option<(&Swatch, &[Step])> {
        self.answers.current::<ProbeColour>().map(|(swatch, steps)| (swatch, &steps[..]))
    }

    /// The ColorChecker's patches.
    pub fn checker(&self) -> Option<&Vec<Swatch>> {
        self.answer(checker_job())
    }

    /// Whether the main picture shows virtual pixels.
    pub fn shows_subpixels(&self) -> bool {
        self.show() == Show::Subpixels
            || self.show() == Show::Compare
                && self.view.zoom.is_some_and(|zoom| zoom >= SUBPIXEL_ZOOM)
    }

    fn picture(&self) -> Option<Picture> {
        let (view, camera) = (&self.view, Camera::of(self)?);
        let layers = match self.show() {
            _ if self.is_overview() => {
                let result = Paint::Appearance { as_driven: false, mark_clipped: false };
                let subpixels = (camera.zoom >= Viewport::WHOLE_SCALES_FROM * 1.01)
                    .then_some(Paint::Subpixels(self.scenario.panel().layout(), Mode::WhiteOn));
                [Paint::Source, result].into_iter().chain(subpixels).map(Layer::from).collect()
            }
            Show::Compare if !self.has_divider() => {
                let subpixels = Paint::Subpixels(self.layout(), Mode::FullRgb);
                vec![if self.shows_subpixels() { subpixels } else { Paint::Source }.into()]
            }
            Show::Compare => {
                let (off, on) = if self.shows_subpixels() {
                    [Mode::WhiteOff, Mode::WhiteOn]
                        .map(|mode| Paint::Subpixels(self.layout(), mode))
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
            Show::Subpixels => vec![Paint::Subpixels(self.layout(), view.mode).into()],
            Show::Planes => (0..self.scenario.panel().emitter_count())
                .map(|emitter| Paint::Plane(emitter).into())
                .collect(),
            Show::Map(map) => vec![Paint::Map(map).into()],
        };
        let highlight = match view.select {
            Some(Selection::Colours(plane, bounds)) if !self.is_overview() => {
                Some((plane, bounds, view.dots()))
            }
            _ => None,
        };
        Some(Picture { layers, viewport: camera.viewport(), highlight, thorough: false })
    }

    /// How many image pixels the loupe shows across; `None` if it is hidden.
    pub fn loupe_pixels(&self) -> Option<f64> {
        let [width, height] = self.screen.stage?;
        let odd = 2.0 * (0.2 * width.min(height) / SUBPIXEL_ZOOM - 0.5).floor() + 1.0;
        (self.offers_loupe() && self.view.loupe == Switch::On).then(|| odd.clamp(5.0, 15.0))
    }

    pub fn offers_loupe(&self) -> bool {
        self.show() == Show::Compare && !self.shows_subpixels() && !self.is_overview()
    }

    fn loupe(&self) -> Option<Picture> {
        let scale = (SUBPIXEL_ZOOM * self.screen.ratio).round();
        let size = [round_u32(scale * self.loupe_pixels()?); 2];
        let viewport = Viewport::centred(size, scale, self.pixel()?.map(|it| f64::from(it) + 0.5));
        let layers = vec![Paint::Subpixels(self.layout(), Mode::WhiteOn).into()];
        Some(Picture { layers, viewport, highlight: None, thorough: true })
    }

    fn cloud(&self) -> Option<Cloud> {
        let region = match self.view.select {
            Some(Selection::Region(bounds)) if !self.is_overview() => Some(bounds),
            _ => None,
        };
        let side = round_u32(self.screen.plot? * self.screen.ratio).clamp(1, 1200);
        let dots = if self.is_overview() {
            Dots { image: false, displayed: true }
        } else {
            self.view.dots()
        };
        Some(Cloud { window: self.diagram_window(), side, dots, region })
    }

    pub fn diagram_window(&self) -> Window {
        if self.is_overview() { Window::whole(Plane::Uv) } else { self.view.plot }
    }
}
