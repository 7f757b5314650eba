//! What the RGBW tab shows, and its keys of a link.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use subpixel_color::Codes;
use subpixel_jobs::{Dots, Plane, Window};
use subpixel_rgbw::converters::Converter;
use subpixel_rgbw::layout::{Layout, Mode};
use subpixel_scenario::Fields;
use subpixel_settings::{Named, Switch, choices, short};

use super::show::Show;
use crate::core::link_values::{Pairs, hex, id, list, numbers, take, take_choice};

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
pub struct Rgbw {
    pub show: Show,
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
    pub detail: Detail,
    pub ramp: [Codes; 2],
    /// The divider's share of the picture's width.
    pub divider: f64,
    /// Whether the diagram has more of the page.
    pub enlarge: Switch,
    /// How many rising edges the circuit has had since its reset.
    pub clock: u8,
}

impl Default for Rgbw {
    fn default() -> Self {
        Self {
            show: Show::default(),
            versus: None,
            brightness: Brightness::default(),
            clipped: Switch::Off,
            layout: None,
            mode: Mode::default(),
            loupe: Switch::On,
            plot: Window::whole(Plane::Uv),
            layers: [Overlay::Image, Overlay::Displayed].into(),
            detail: Detail::default(),
            ramp: [Codes([40, 20, 10]), Codes([255, 224, 196])],
            divider: 0.5,
            enlarge: Switch::Off,
            clock: subpixel_rgbw::hardware::LATENCY,
        }
    }
}

impl Rgbw {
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

    /// Every colour between the ramp's ends: the channel that changes most moves one code a step.
    pub fn ramp_colours(&self) -> Vec<Codes> {
        let [from, to] = self.ramp.map(|codes| codes.0.map(u32::from));
        let steps = (0..3).map(|c| from[c].abs_diff(to[c])).max().unwrap_or(0).max(1);
        let code =
            |step: u32, c: usize| (from[c] * (steps - step) + to[c] * step + steps / 2) / steps;
        (0..=steps).map(|step| Codes([0, 1, 2].map(|c| code(step, c).to_le_bytes()[0]))).collect()
    }

    pub(super) fn take_from(fields: &mut Fields) -> Self {
        let default = Self::default();
        let plane = take_choice(fields, "plane").unwrap_or_default();
        let plot = take(fields, "plot", "a centre and a span such as 0.2,0.47,0.1", |text| {
            let [across, up, span] = numbers(text, -1.0..=2.0)?;
            PLOT_SPANS.contains(&span).then_some(Window { plane, centre: [across, up], span })
        });
        Self {
            clock: take(fields, "clock", &format!("a whole number up to {MAX_CLOCK}"), |text| {
                text.trim().parse().ok().filter(|&clock| clock <= MAX_CLOCK)
            })
            .unwrap_or(default.clock),
            divider: take(fields, "divider", "a number from 0 to 1", |text| {
                numbers(text, 0.0..=1.0)
            })
            .map_or(default.divider, |[share]| share),
            enlarge: take_choice(fields, "enlarge").unwrap_or(default.enlarge),
            show: take_choice(fields, "view").unwrap_or(default.show),
            versus: take(fields, "versus", "a converter such as kodak", |text| {
                Converter::find(&text.to_ascii_lowercase())
            }),
            brightness: take_choice(fields, "brightness").unwrap_or(default.brightness),
            clipped: take_choice(fields, "clipped").unwrap_or(default.clipped),
            layout: take_choice(fields, "layout"),
            mode: take_choice(fields, "mode").unwrap_or(default.mode),
            loupe: take_choice(fields, "loupe").unwrap_or(default.loupe),
            plot: plot.unwrap_or(Window::whole(plane)),
            layers: (fields.take("layers", |text| {
                text.split(',')
                    .filter(|id| !id.is_empty())
                    .map(|id| Named::parse("layers", id))
                    .collect()
            }))
            .unwrap_or(default.layers),
            detail: take_choice(fields, "detail").unwrap_or(default.detail),
            ramp: take(fields, "ramp", "two colours such as 000000,ffffff", |text| {
                let (from, to) = text.split_once(',')?;
                Some([from.parse().ok()?, to.parse().ok()?])
            })
            .unwrap_or(default.ramp),
        }
    }

    pub(super) fn pairs(&self) -> Pairs {
        let Window { plane, centre, span } = self.plot;
        let plot = (self.plot != Window::whole(plane)).then(|| list(&[centre[0], centre[1], span]));
        let layers: Vec<&str> = self.layers.iter().map(|layer| layer.choice().id).collect();
        vec![
            ("view", id(self.show)),
            ("versus", self.versus.map(|converter| converter.id.to_owned()).unwrap_or_default()),
            ("brightness", id(self.brightness)),
            ("clipped", id(self.clipped)),
            ("layout", self.layout.map(id).unwrap_or_default()),
            ("mode", id(self.mode)),
            ("loupe", id(self.loupe)),
            ("plane", id(plane)),
            ("plot", plot.unwrap_or_default()),
            ("layers", layers.join(",")),
            ("detail", id(self.detail)),
            ("ramp", self.ramp.map(hex).join(",")),
            ("divider", short(self.divider)),
            ("enlarge", id(self.enlarge)),
            ("clock", self.clock.to_string()),
        ]
    }
}
