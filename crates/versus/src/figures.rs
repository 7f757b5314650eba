//! What two panels make of an image, in numbers.

use serde::{Deserialize, Serialize};
use subpixel_color::quantize::{floor_index, single};
use subpixel_color::{Primaries, Xy, Xyz};
use subpixel_rgbw::panel::Load;
use subpixel_rgbw::{BACKLIT_APERTURE, saving_percent};
use subpixel_settings::Named;

use crate::colours::Counted;
use crate::drive::Driven;
use crate::gamut::p3_percent;
use crate::hue::Hue;
use crate::itp::Itp;

/// One panel on one image. Its serialised form is the command line's JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figures {
    pub power_mw: f64,
    pub mean_nits: f64,
    /// Of all pixels, those that are brighter than the panel can make their colour.
    pub beyond_percent: f64,
    /// Of all pixels, those outside its triangle.
    pub outside_gamut_percent: f64,
    /// Against the image's own light.
    pub delta_e_itp_p95: f64,
    /// The light that the load limit leaves.
    pub load_share_percent: f64,
    pub p3_coverage_percent: f64,
    pub peak_nits: Peaks,
}

/// The most nits at D65 and at each primary, before the load limit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Peaks {
    pub white: f64,
    pub red: f64,
    pub green: f64,
    pub blue: f64,
}

impl Peaks {
    pub fn of(driven: &Driven) -> Self {
        let nits = |at: Xy| driven.brightest(at).0.luminance();
        let [red, green, blue] = driven.panel().description().corners().map(nits);
        Self { white: nits(Xy::D65), red, green, blue }
    }

    /// Colour brightness, as reviewers call the three primaries' sum.
    pub fn colour(self) -> f64 {
        self.red + self.green + self.blue
    }

    /// That sum, in percent of white.
    pub fn colour_percent(self) -> f64 {
        100.0 * self.colour() / self.white
    }
}

/// The brightest pixels of one hue.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Highlight {
    pub hue: Hue,
    /// Their mean in the image.
    pub wanted_nits: f64,
    /// On each panel, after the load limit.
    pub nits: [f64; 2],
    /// How far their mean colour moves on each.
    pub delta_uv: [f64; 2],
}

/// Both panels on one image.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Versus {
    pub panels: [Figures; 2],
    /// One for each hue that covers enough of the image to be seen.
    pub highlights: Vec<Highlight>,
    /// The factor on the second panel's emitters' power at which both panels' emitters draw the same for each nit.
    pub break_even: Option<f64>,
    /// The second's power, once its emitters are scaled to the first's mean light.
    pub equal_power_mw: Option<f64>,
    /// What that saves against the first.
    pub saving_percent: Option<f64>,
}

/// Luminance is sorted into quarters of an octave, from 1/16 nit up.
const LEVELS: usize = 96;

/// A highlight is this share of all pixels. A hue with fewer has none.
const HIGHLIGHT_SHARE: f64 = 0.002;

/// Pixels, and their summed light in the image and on each panel.
type Sum = (f64, [Xyz; 3]);

/// Sums over an image's colours. The load limit needs them all before any colour error is known.
pub struct Tally<'a> {
    panels: &'a [Driven; 2],
    /// The nits of the image's white.
    white_nits: f64,
    srgb: Primaries,
    by_hue: Vec<[Sum; LEVELS]>,
    /// For each panel, over the pixels: milliwatts, whether they are beyond and outside it, and their load.
    sums: [[f64; 4]; 2],
    shown: Vec<[Xyz; 2]>,
    errors: [Vec<(f32, f32)>; 2],
}

impl<'a> Tally<'a> {
    pub fn new(panels: &'a [Driven; 2], white_nits: f64) -> Self {
        let by_hue = vec![[Sum::default(); LEVELS]; Hue::ALL.len()];
        let (sums, shown, errors) = Default::default();
        Self { panels, white_nits, srgb: Primaries::srgb(), by_hue, sums, shown, errors }
    }

    /// The first pass.
    pub fn add_light(&mut self, colours: &[Counted]) {
        for &(rgb, count) in colours {
            let wanted = self.srgb.xyz(rgb * self.white_nits);
            let level = floor_index(4.0 * (16.0 * wanted.luminance()).max(1.0).log2());
            let hue = wanted.uv().map_or(Hue::White, Hue::of);
            let sum = &mut self.by_hue[hue as usize][level.min(LEVELS - 1)];
            sum.0 += count;
            sum.1[2] += wanted * count;
            self.shown.push([0, 1].map(|side| {
                let drive = self.panels[side].drive(wanted);
                let (light, power_mw) = self.panels[side].output(drive.shares);
                let own =
                    [power_mw, drive.is_beyond.into(), drive.is_outside.into(), drive.of_peak];
                self.sums[side].iter_mut().zip(own).for_each(|(sum, it)| *sum += it * count);
                sum.1[side] += light * count;
                light
            }));
        }
    }

    /// The second pass, over the same colours in the same order.
    pub fn add_errors(&mut self, colours: &[Counted]) {
        let (itp, limits) = (Itp::shared(), self.load_shares());
        for (&(rgb, count), shown) in colours.iter().zip(&self.shown[self.errors[0].len()..]) {
            let wanted = itp.place(self.srgb.xyz(rgb * self.white_nits));
            for side in 0..2 {
                let error = itp.place(shown[side] * limits[side]).distance(wanted);
                self.errors[side].push((single(error), single(count)));
            }
        }
    }

    fn total(&self) -> Sum {
        self.by_hue.iter().flatten().fold(Sum::default(), |sum, it| added(sum, it, 1.0))
    }

    fn load_shares(&self) -> [f64; 2] {
        let pixels = self.total().0;
        [0, 1].map(|side| {
            let [emitters_mw, .., of_peak] = self.sums[side].map(|sum| sum / pixels);
            self.panels[side].panel().load_share(Load { emitters_mw, of_peak })
        })
    }

    pub fn finish(mut self) -> Versus {
        let ((pixels, lights), limits) = (self.total(), self.load_shares());
        let errors = self.errors.each_mut().map(|it| percentile(it, 0.95));
        let lit_mw = [0, 1].map(|side| {
            let backlight = self.panels[side].panel().description().backlight_mw;
            backlight.unwrap_or(self.sums[side][0] / pixels * limits[side])
        });
        let panels = [0, 1].map(|side| {
            let own = self.panels[side].panel().description();
            Figures {
                power_mw: own.idle_mw + lit_mw[side],
                mean_nits: lights[side].luminance() / pixels * limits[side],
                beyond_percent: 100.0 * self.sums[side][1] / pixels,
                outside_gamut_percent: 100.0 * self.sums[side][2] / pixels,
                delta_e_itp_p95: errors[side],
                load_share_percent: 100.0 * limits[side],
                p3_coverage_percent: p3_percent(own.corners()),
                peak_nits: Peaks::of(&self.panels[side]),
            }
        });
        let [first, second] = [0, 1].map(|side| lit_mw[side] / panels[side].mean_nits);
        let break_even = Some(first / second).filter(|it| it.is_normal());
        // Without its W, a backlit panel would be built with larger sub-pixels.
        let own = self.panels[0].panel();
        let is_rival = own.is_backlit() && own.has_white() && !self.panels[0].uses_white();
        let gain = break_even.map(|it| if is_rival { it * BACKLIT_APERTURE } else { it });
        let equal_power_mw = gain.map(|it| panels[1].power_mw - lit_mw[1] + lit_mw[0] / it);
        let saving_percent = equal_power_mw.and_then(|it| saving_percent(it, panels[0].power_mw));
        let hues = Hue::ALL.iter().zip(&self.by_hue);
        let highlights = hues.filter_map(|(&hue, levels)| highlight(hue, levels, pixels, limits));
        Versus {
            highlights: highlights.collect(),
            panels,
            break_even,
            equal_power_mw,
            saving_percent,
        }
    }
}

fn added((count, lights): Sum, more: &Sum, share: f64) -> Sum {
    (count + more.0 * share, [0, 1, 2].map(|at| lights[at] + more.1[at] * share))
}

fn highlight(hue: Hue, levels: &[Sum], pixels: f64, limits: [f64; 2]) -> Option<Highlight> {
    // The lowest level is black, which has no hue.
    let (lit, needed) = (&levels[1..], HIGHLIGHT_SHARE * pixels);
    let (count, lights) =
        lit.iter().rev().filter(|it| it.0 > 0.0).fold(Sum::default(), |sum, it| {
            added(sum, it, ((needed - sum.0) / it.0).clamp(0.0, 1.0))
        });
    let wanted = lights[2].uv().filter(|_| lit.iter().map(|it| it.0).sum::<f64>() >= needed)?;
    Some(Highlight {
        hue,
        wanted_nits: lights[2].luminance() / count,
        nits: [0, 1].map(|side| lights[side].luminance() / count * limits[side]),
        delta_uv: [0, 1].map(|side| lights[side].uv().map_or(0.0, |it| it.distance(wanted))),
    })
}

/// The least value that this share of the weight does not exceed.
fn percentile(weighted: &mut [(f32, f32)], share: f64) -> f64 {
    // Errors are not negative, so their bits are in their order.
    weighted.sort_unstable_by_key(|it| it.0.to_bits());
    let mut left = share * weighted.iter().map(|it| f64::from(it.1)).sum::<f64>();
    let found = weighted.iter().find(|it| {
        left -= f64::from(it.1);
        left <= 0.0
    });
    found.map_or(0.0, |it| it.0.into())
}
