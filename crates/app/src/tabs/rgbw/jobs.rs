//! The RGBW tab's jobs.

use subpixel_color::quantize::round_u32;
use subpixel_jobs::{
    AnyJob, Cloud, ComputeFigures, ConvertColours, CountGroups, CountLevels, Dots, DrawRgbwSlide,
    Estimate, FeedCircuit, Layer, OledOverview, Paint, PaintDiagramFill, PaintLoupe, PaintPicture,
    Picture, PlotColours, ProbeColour, ReadLens, Request, Selection, SharpenPicture, SweepErrors,
    SweepResolutions, Viewport,
};
use subpixel_rgbw::converters::ce_rrc::LEVELS;
use subpixel_rgbw::layout::Mode;
use subpixel_scenario::settings::passive::SCHEME;
use subpixel_settings::Switch;

use super::answers::checker_job;
use super::camera::SUBPIXEL_ZOOM;
use super::show::Show;
use super::view::{Brightness, Detail, Overlay, Rgbw};
use crate::tabs::descriptor::TabRef;

/// The diagram's fill is smooth, so a small raster will do.
const FILL_SIDE: u32 = 160;

impl TabRef<'_, Rgbw> {
    /// Whether the overview's picture is drawn in its CIL boxes.
    pub fn shows_boxes(&self) -> bool {
        self.core.dragged.is_some_and(|it| *it == LEVELS) && self.core.scenario.shape().is_some()
    }

    /// What is on screen comes first.
    pub(super) fn jobs(&self) -> Vec<Request> {
        let fill = Request::of(PaintDiagramFill(self.diagram_window(), FILL_SIDE));
        let oled =
            self.core.oled_request(&[&SCHEME], OledOverview(self.core.scenario.scheme().or_sqc()));
        let picture = self.picture();
        let (estimate, figures) =
            (self.core.request(Estimate(picture.clone())), self.core.request(ComputeFigures));
        let lens = self.core.pixel().map(|it| self.core.request(ReadLens(it)));
        let (is_overview, any_resolution) =
            (self.core.is_overview(), self.core.scenario.at_any_resolution());
        let sweeps = [SweepResolutions.into(), AnyJob::from(SweepErrors)]
            .map(|job| self.core.request_under(any_resolution.clone(), job));
        let mut others: Vec<Request> =
            if is_overview { self.card_requests().collect() } else { Vec::new() };
        let has_settings = !is_overview || self.core.view.settings == Switch::On;
        others.extend(
            sweeps.into_iter().filter(|_| has_settings && self.core.scenario.shape().is_some()),
        );
        others.extend(self.detail_job().filter(|_| !is_overview));
        // The exact answers wait while a drag leaves no time for them. Those that it leaves alone stay.
        if self.core.dragged.is_some()
            && !self.core.answers.has(&estimate)
            && !self.core.answers.has(&figures)
        {
            others.retain(|it| self.core.answers.has(it));
            return [estimate, fill, oled].into_iter().chain(lens).chain(others).collect();
        }
        let preview = picture.clone().map(|it| self.core.request(PaintPicture(it)));
        let is_rough = |request| {
            self.core.answers.cached::<PaintPicture>(request).is_some_and(|it| !it.is_sharp)
        };
        let rough = picture.filter(|_| preview.as_ref().is_some_and(is_rough));
        let requests = [
            lens,
            preview,
            self.loupe().map(|it| self.core.request(PaintLoupe(it))),
            self.target().filter(|_| !is_overview).map(|it| self.core.request(ProbeColour(it))),
            Some(figures),
            self.versus().map(|it| self.core.request_under(it, ComputeFigures)),
            self.slide_job().map(|it| self.core.request(it)),
            Some(fill),
            self.cloud().map(|it| self.core.request(PlotColours(it))),
            Some(oled),
            (self.own.has(Overlay::Checker) && !is_overview)
                .then(|| self.core.request(checker_job())),
            rough.map(|it| self.core.request(SharpenPicture(Picture { thorough: true, ..it }))),
        ];
        requests.into_iter().flatten().chain(others).collect()
    }

    fn detail_job(&self) -> Option<Request> {
        let core = self.core;
        Some(match self.detail() {
            Detail::Figures | Detail::Arithmetic => return None,
            Detail::Histograms => core.request(CountLevels),
            Detail::Ramp => core.request(ConvertColours(self.own.ramp_colours())),
            Detail::Weights => core.request(CountGroups),
            Detail::Circuit => core.request_under(
                core.scenario.as_circuit(),
                FeedCircuit(self.target()?, core.pixel()?[1]),
            ),
            Detail::Checker => core.request(checker_job()),
        })
    }

    fn slide_job(&self) -> Option<DrawRgbwSlide> {
        let shown = self.core.images.shown().filter(|_| self.core.sharing)?;
        let name = shown.source.name();
        Some(DrawRgbwSlide(name.rsplit('/').next()?.into(), self.core.pixel()?))
    }

    fn picture(&self) -> Option<Picture> {
        let (view, camera) = (self.own, self.camera()?);
        let layers = match self.show() {
            _ if self.core.is_overview() => {
                let result = Paint::Appearance { as_driven: false, mark_clipped: false };
                let subpixels = (camera.zoom >= Viewport::WHOLE_SCALES_FROM * 1.01).then_some(
                    Paint::Subpixels(self.core.scenario.panel().layout(), Mode::WhiteOn),
                );
                let boxes =
                    self.core.scenario.shape().filter(|_| self.shows_boxes()).map(Paint::Boxes);
                [Paint::Source, result]
                    .into_iter()
                    .chain(subpixels)
                    .chain(boxes)
                    .map(Layer::from)
                    .collect()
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
            Show::Planes => (0..self.core.scenario.panel().emitter_count())
                .map(|emitter| Paint::Plane(emitter).into())
                .collect(),
            Show::Map(map) => vec![Paint::Map(map).into()],
        };
        let highlight = match self.core.view.framing.select {
            Some(Selection::Colours(plane, bounds)) if !self.core.is_overview() => {
                Some((plane, bounds, view.dots()))
            }
            _ => None,
        };
        Some(Picture { layers, viewport: camera.viewport(), highlight, thorough: false })
    }

    fn loupe(&self) -> Option<Picture> {
        let scale = (SUBPIXEL_ZOOM * self.core.screen.ratio).round();
        let size = [round_u32(scale * self.loupe_pixels()?); 2];
        let viewport =
            Viewport::centred(size, scale, self.core.pixel()?.map(|it| f64::from(it) + 0.5));
        let layers = vec![Paint::Subpixels(self.layout(), Mode::WhiteOn).into()];
        Some(Picture { layers, viewport, highlight: None, thorough: true })
    }

    fn cloud(&self) -> Option<Cloud> {
        let region = match self.core.view.framing.select {
            Some(Selection::Region(bounds)) if !self.core.is_overview() => Some(bounds),
            _ => None,
        };
        let side = round_u32(self.core.screen.plot? * self.core.screen.ratio).clamp(1, 1200);
        let dots = if self.core.is_overview() {
            Dots { image: false, displayed: true }
        } else {
            self.own.dots()
        };
        Some(Cloud { window: self.diagram_window(), side, dots, region })
    }
}
