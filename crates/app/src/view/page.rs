//! The whole view, and the RGBW tab's part of it.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use subpixel_color::Codes;
use subpixel_jobs::{Bounds, Dots, Plane, Quantity, Selection, Window};
use subpixel_rgbw::converters::Converter;
use subpixel_rgbw::layout::{Layout, Mode};
use subpixel_settings::{Switch, choices};

use super::embed::Embed;
use super::fit::FitView;
use super::learn::{LearnPage, LearnView};
use super::passive::{PassiveView, Section};
use super::presentation::Presentation;
use super::show::Show;
use super::tab::Tab;
use super::versus::VersusView;
use super::wall::WallView;
use super::what_if::WhatIfView;

/// In CSS pixels for each image pixel.
pub const MAX_ZOOM: f64 = 96.0;

/// As far as the circuit can be stepped.
pub const MAX_CLOCK: u8 = 99;

/// The narrowest and widest side of a diagram, in its coordinates.
pub const PLOT_SPANS: RangeInclusive<f64> = 0.005..=1.0;

choices! {
    /// Whether a converter's luminance gain is taken out of its picture.
    Brightness {
        Equal = "equal", "Equal brightness";
        Driven = "driven", "As driven";
    }
}

choices! {
    /// The closer looks.
    Detail {
        Figures = "figures", "Figures and method";
        Arithmetic = "arithmetic", "Arithmetic";
        Histograms = "histograms", "Histograms";
        Ramp = "ramp", "Ramp";
        Weights = "weights", "Weight table";
        Circuit = "circuit", "Circuit";
        Checker = "colorchecker", "ColorChecker";
    }
}

choices! {
    /// What a diagram can show beside the locus, the panel and its whites.
    Overlay {
        Image = "image", "Colours in the image";
        Displayed = "displayed", "Colours as displayed";
        Arrows = "arrows", "Shifts, white off to on";
        Tolerance = "tolerance", "Tolerance circles";
        MacAdam = "macadam", "MacAdam ellipses, ×10";
        Planckian = "planckian", "Planckian locus";
        Srgb = "srgb", "sRGB";
        P3 = "p3", "Display P3";
        Checker = "colorchecker", "ColorChecker, modelled";
        Measured = "measured", "ColorChecker, measured (Can, Table 6.3)";
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub tab: Tab,
    /// The view of that tab which a lesson, a presentation or the page of figures shows.
    pub figure: Embed,
    /// Whether the tab shows all its views, figures and settings, in place of its overview.
    pub closer: Switch,
    /// Whether the settings stand beside the overview.
    pub settings: Switch,
    pub show: Show,
    /// CSS pixels for each image pixel; `None` fits the image.
    pub zoom: Option<f64>,
    /// The image point in the middle; `None` for the chosen pixel.
    pub at: Option<[f64; 2]>,
    pub pixel: Option<[u32; 2]>,
    /// Explained in place of the chosen pixel.
    pub colour: Option<Codes>,
    /// Left of the divider, in place of the reference.
    pub versus: Option<&'static Converter>,
    pub brightness: Brightness,
    pub clipped: Switch,
    /// In place of the panel's own.
    pub layout: Option<Layout>,
    pub mode: Mode,
    pub loupe: Switch,
    pub plot: Window,
    pub layers: BTreeSet<Overlay>,
    pub select: Option<Selection>,
    pub detail: Detail,
    pub ramp: [Codes; 2],
    /// The divider's share of the picture's width.
    pub divider: f64,
    /// Whether the diagram has more of the page.
    pub enlarge: Switch,
    pub passive: PassiveView,
    pub wall: WallView,
    pub fit: FitView,
    pub what_if: WhatIfView,
    pub sides: VersusView,
    /// How many rising edges the circuit has had since its reset.
    pub clock: u8,
    pub learn: LearnView,
    pub presentation: Presentation,
}

/// The part of a view that points into one image, and means nothing on another.
#[derive(Clone, Copy, Default)]
pub struct Framing {
    zoom: Option<f64>,
    at: Option<[f64; 2]>,
    pixel: Option<[u32; 2]>,
    select: Option<Selection>,
    text_at: Option<[u32; 2]>,
}

impl Default for View {
    fn default() -> Self {
        Self {
            tab: Tab::default(),
            figure: Embed::Off,
            closer: Switch::Off,
            settings: Switch::Off,
            divider: 0.5,
            enlarge: Switch::Off,
            passive: PassiveView::default(),
            wall: WallView::default(),
            fit: FitView::default(),
            what_if: WhatIfView::default(),
            sides: VersusView::default(),
            clock: subpixel_rgbw::hardware::LATENCY,
            learn: LearnView::default(),
            presentation: Presentation::default(),
            show: Show::default(),
            zoom: None,
            at: None,
            pixel: None,
            colour: None,
            versus: None,
            brightness: Brightness::default(),
            clipped: Switch::Off,
            layout: None,
            mode: Mode::default(),
            loupe: Switch::On,
            plot: Window::whole(Plane::Uv),
            layers: [Overlay::Image, Overlay::Displayed].into(),
            select: None,
            detail: Detail::default(),
            ramp: [Codes([40, 20, 10]), Codes([255, 224, 196])],
        }
    }
}

impl View {
    pub fn has(&self, overlay: Overlay) -> bool {
        self.layers.contains(&overlay)
    }

    pub fn toggle(&mut self, overlay: Overlay) {
        if !self.layers.remove(&overlay) {
            self.layers.insert(overlay);
        }
    }

    pub fn dots(&self) -> Dots {
        Dots { image: self.has(Overlay::Image), displayed: self.has(Overlay::Displayed) }
    }

    /// A quantity by its name, on what this view has chosen.
    pub fn quantity(&self, name: &str) -> Quantity {
        Quantity {
            name: name.into(),
            colour: self.colour,
            plane: self.plot.plane,
            lights: self.learn.lights,
            text: self.sides.text.clone(),
            oled_pixel: self.passive.pixel,
        }
    }

    /// Whether it has chosen one of its tab's closer looks.
    pub fn names_closer_look(&self) -> bool {
        self.tab == Tab::Rgbw && self.detail != Detail::default()
            || self.tab == Tab::Passive && self.passive.section != Section::default()
    }

    /// The view that stands for all that it shows.
    pub fn likeliest_figure(&self) -> Embed {
        let is_closer = self.closer == Switch::On;
        match self.tab {
            _ if Embed::all_of(self.tab).any(|it| it == self.figure) => self.figure,
            Tab::Learn if self.learn.page == LearnPage::Spectra => Embed::Spectra,
            Tab::Learn => Embed::BigPixel,
            Tab::Rgbw if !is_closer => Embed::Lenses,
            Tab::Rgbw if self.enlarge == Switch::On => Embed::Diagram,
            Tab::Rgbw if self.names_closer_look() => Embed::Details,
            Tab::Rgbw => Embed::Picture,
            Tab::Passive if is_closer && self.names_closer_look() => Embed::Section,
            Tab::Passive if is_closer => Embed::Scope,
            Tab::Wall if is_closer => Embed::Walls,
            _ => Embed::Screen,
        }
    }

    /// Goes to a tab's overview.
    pub fn open_tab(&mut self, tab: Tab) {
        (self.tab, self.closer, self.settings) = (tab, Switch::Off, Switch::Off);
        self.figure = Embed::Off;
    }

    /// Drops what pointed into another image.
    pub fn forget_image(&mut self) {
        self.replace_framing(Framing::default());
    }

    /// Gives the one that it had.
    pub fn replace_framing(&mut self, new: Framing) -> Framing {
        use std::mem::replace;
        Framing {
            zoom: replace(&mut self.zoom, new.zoom),
            at: replace(&mut self.at, new.at),
            pixel: replace(&mut self.pixel, new.pixel),
            select: replace(&mut self.select, new.select),
            text_at: replace(&mut self.sides.text_at, new.text_at),
        }
    }

    /// Every colour between the ramp's ends: the channel that changes most moves one code a step.
    pub fn ramp_colours(&self) -> Vec<Codes> {
        let [from, to] = self.ramp.map(|codes| codes.0.map(u32::from));
        let steps = (0..3).map(|c| from[c].abs_diff(to[c])).max().unwrap_or(0).max(1);
        let code =
            |step: u32, c: usize| (from[c] * (steps - step) + to[c] * step + steps / 2) / steps;
        (0..=steps).map(|step| Codes([0, 1, 2].map(|c| code(step, c).to_le_bytes()[0]))).collect()
    }
}

/// The rectangle with these opposite corners.
pub fn bounds(a: [f64; 2], b: [f64; 2]) -> Bounds {
    [[a[0].min(b[0]), a[1].min(b[1])], [a[0].max(b[0]), a[1].max(b[1])]]
}
