//! What the RGBW tab shows of its answers.

use std::rc::Rc;

use subpixel_jobs::{
    AnyJob, AnyOutput, ComputeFigures, ConvertColours, DrawRgbwSlide, Picture, Plane, ProbeColour,
    Raster, Swatch, Target, Window,
};
use subpixel_rgbw::layout::Layout;
use subpixel_rgbw::steps::Step;
use subpixel_rgbw::{Figures, checker};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::CONVERTER;
use subpixel_settings::{Change, Switch};

use super::camera::{Camera, SUBPIXEL_ZOOM};
use super::show::Show;
use super::view::{Detail, Rgbw};
use crate::core::is_background;
use crate::tabs::descriptor::TabRef;

pub(super) fn checker_job() -> ConvertColours {
    ConvertColours(checker::patches().iter().map(|patch| patch.codes).collect())
}

impl<'a> TabRef<'a, Rgbw> {
    /// `None` until there is an image, and the stage has a size.
    pub fn camera(&self) -> Option<Camera> {
        Camera::of(self.core, self.show())
    }

    pub fn figures(&self) -> Option<&'a Figures> {
        self.core.answer(ComputeFigures)
    }

    /// While a slider moves and the figures are not there: an estimate of them, and the slider's
    /// value that it is for. That may be a step behind, but every other setting is the present one.
    pub fn estimate(&self) -> Option<(&'a Figures, Change)> {
        let setting = self
            .core
            .dragged
            .filter(|_| self.figures().is_none() && self.core.images.opening().is_none())?;
        let (request, figures) =
            self.core.answers.newest_first().find_map(|(request, output)| {
                let AnyOutput::Estimate(estimate) = output else { return None };
                Some((request, &estimate.0))
            })?;
        let at = Change { setting, value: Some(request.scenario.value(setting)) };
        let is_own = |(scenario, _): (Scenario, _)| scenario == request.scenario;
        let same_image = self.core.images.shown().map(|shown| shown.id) == request.image;
        (same_image && self.core.scenario.adjusted(at).is_ok_and(is_own)).then_some((figures, at))
    }

    /// The best picture that there is, which may be of earlier inputs, and whether it is of the image on screen.
    pub fn painted(&self) -> Option<(&'a Picture, &'a [Rc<Raster>], bool)> {
        let shown = self.core.images.shown().map(|shown| shown.id);
        let pictures = self.core.answers.newest_first().filter_map(|(request, output)| {
            let (picture, rasters) = match (&request.job, output) {
                (AnyJob::SharpenPicture(job), AnyOutput::SharpenPicture(it))
                    if self.core.answers.is_wanted(request) =>
                {
                    (&job.0, &it.rasters)
                }
                (AnyJob::PaintPicture(job), AnyOutput::PaintPicture(it)) => (&job.0, &it.rasters),
                (AnyJob::Estimate(job), AnyOutput::Estimate(it)) => (job.0.as_ref()?, &it.1),
                _ => return None,
            };
            let rank = (self.core.answers.is_wanted(request), is_background(request));
            Some((rank, (picture, &rasters[..], request.image == shown)))
        });
        pictures.reduce(|newer, older| if older.0 > newer.0 { older } else { newer }).map(|it| it.1)
    }

    /// The picture to share, as SVG, once it belongs to the inputs.
    pub fn rgbw_slide(&self) -> Option<Rc<str>> {
        self.core.answers.current::<DrawRgbwSlide>().cloned()
    }

    /// The scenario left of the divider, if that shows another converter.
    pub fn versus(&self) -> Option<Scenario> {
        let converter =
            self.own.versus.filter(|_| self.has_divider() && !self.core.is_overview())?;
        Some(self.core.scenario.with(&[CONVERTER.to(converter)]))
    }

    /// Whether the main picture has two sides. Without a white emitter there is nothing to compare.
    pub fn has_divider(&self) -> bool {
        self.show() == Show::Compare && self.core.scenario.panel().has_white()
    }

    /// The colour that is explained.
    pub fn target(&self) -> Option<Target> {
        self.core.view.colour.map(Target::Colour).or(self.core.pixel().map(Target::Pixel))
    }

    pub fn probe(&self) -> Option<(&'a Swatch, &'a [Step])> {
        self.core.answers.current::<ProbeColour>().map(|(swatch, steps)| (swatch, &steps[..]))
    }

    /// The ColorChecker's patches.
    pub fn checker(&self) -> Option<&'a Vec<Swatch>> {
        self.core.answer(checker_job())
    }

    /// Whether the main picture shows virtual pixels.
    pub fn shows_subpixels(&self) -> bool {
        self.show() == Show::Subpixels
            || self.show() == Show::Compare
                && self.core.view.framing.zoom.is_some_and(|zoom| zoom >= SUBPIXEL_ZOOM)
    }

    /// How many image pixels the loupe shows across; `None` if it is hidden.
    pub fn loupe_pixels(&self) -> Option<f64> {
        let [width, height] = self.core.screen.stage?;
        let odd = 2.0 * (0.2 * width.min(height) / SUBPIXEL_ZOOM - 0.5).floor() + 1.0;
        (self.offers_loupe() && self.own.loupe == Switch::On).then(|| odd.clamp(5.0, 15.0))
    }

    pub fn offers_loupe(&self) -> bool {
        self.show() == Show::Compare && !self.shows_subpixels() && !self.core.is_overview()
    }

    pub fn diagram_window(&self) -> Window {
        if self.core.is_overview() { Window::whole(Plane::Uv) } else { self.own.plot }
    }

    /// The chosen layout, or else the panel's own.
    pub fn layout(&self) -> Layout {
        self.own.layout.unwrap_or(self.core.scenario.panel().layout())
    }

    /// The view, unless the converter lacks it or the tab is an overview.
    pub fn show(&self) -> Show {
        Some(self.own.show)
            .filter(|&it| self.offers_show(it) && !self.core.is_overview())
            .unwrap_or_default()
    }

    /// The closer look, unless the converter lacks it.
    pub fn detail(&self) -> Detail {
        Some(self.own.detail).filter(|&it| self.offers_detail(it)).unwrap_or_default()
    }

    pub fn offers_show(&self, show: Show) -> bool {
        !matches!(show, Show::Map(map) if !(map.is_offered)(&self.core.scenario))
    }

    pub fn offers_detail(&self, detail: Detail) -> bool {
        match detail {
            Detail::Weights | Detail::Circuit => self.core.scenario.shape().is_some(),
            Detail::Ramp | Detail::Checker => self.core.scenario.panel().has_white(),
            _ => true,
        }
    }
}
