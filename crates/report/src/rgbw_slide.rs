//! The RGBW tab's answer as one slide: the picture, and its pixels with W off and with W on.

use subpixel_jobs::Lens;
use subpixel_rgbw::Figures;
use subpixel_rgbw::converters::ce_rrc::{LEVELS, WEIGHTS};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::{self, CONVERTER, PANEL};
use subpixel_settings::Setting;

use crate::figure::Figure;
use crate::glossary::{Unit, converter_in_words};
use crate::node::{Node, tag};
use crate::slide::{
    FAINT, GREEN, INK, LINE, MARGIN, ORANGE, Picture, framed, placed, rectangle, svg, text,
};
use crate::words::shortened;
use crate::{departures, headlines, lens, panel_words, verdict};

/// The most room for the picture, across and down.
pub const PICTURE_ROOM: [f64; 2] = [760.0, 490.0];

/// Where the picture and the lenses begin, from the top.
const TOP: f64 = 286.0;
/// A lens's width and height, in the proportions of [`Lens::SIZE`].
const LENS: [f64; 2] = [315.0, 405.0];
const GAP: f64 = 45.0;

/// All of it belongs to one image under one scenario.
pub struct RgbwSlide<'a> {
    pub scenario: &'a Scenario,
    pub figures: &'a Figures,
    /// The image's name.
    pub name: &'a str,
    /// What was done to the image.
    pub notes: &'a [String],
    /// The whole image, as the chosen converter shows it at equal brightness.
    pub picture: Picture,
    pub lens: Lens,
    /// Where the lens is, as shares of the image's width and height.
    pub lens_at: [f64; 2],
}

impl RgbwSlide<'_> {
    pub fn svg(&self) -> String {
        let (has_white, name) = (self.scenario.panel().has_white(), shortened(self.name, 60));
        let question = if has_white {
            format!("How much power does a white sub-pixel save on “{name}”?")
        } else {
            format!("How much power does “{name}” draw?")
        };
        let sides = 1 + usize::from(has_white);
        let size = self.picture.0.map(f64::from);
        let scale = (PICTURE_ROOM[0] / size[0]).min(PICTURE_ROOM[1] / size[1]);
        let size = size.map(|side| side * scale);
        // A narrow picture still leaves room for its heading.
        let lenses_from = MARGIN + size[0].max(LENS[0]) + GAP;
        let lens = |side: usize| self.lens(side, lenses_from + side as f64 * (LENS[0] + GAP));
        let body = self.picture(size).into_iter().chain((0..sides).flat_map(lens)).collect();
        let answer = self.sentence();
        let basis = format!("{} {}", panel_words::origins(self.scenario), self.notes.join(" "));
        svg(answer.clone(), [&question, &answer, &self.line()], body, basis.trim())
    }

    fn sentence(&self) -> String {
        let figure = |entry| Figure::of(entry, Some(self.figures), None);
        headlines::rgbw(self.scenario.panel().has_white(), figure).to_string()
    }

    /// The panel, the converter, every other setting that was changed, and the verdict.
    fn line(&self) -> String {
        let Self { scenario, figures, .. } = self;
        let panel = scenario.panel();
        let named: [&Setting; 4] = [&PANEL, &CONVERTER, &LEVELS, &WEIGHTS];
        let all = settings::RGBW.iter().chain(scenario.converter().parameters).copied();
        let others = all.filter(|it| scenario.applies(it) && !named.contains(it));
        let shift = figures.shift.filter(|_| panel.has_white()).map(|shift| {
            let difference = Unit::Tenths.show(figures.delta_e2000_p95);
            format!("The colour shift is {} (ΔE {difference}).", verdict::word(shift))
        });
        let sentences = [
            Some(format!("Modelled on {}.", panel.description().name)),
            panel.has_white().then(|| format!("Converter: {}.", converter_in_words(scenario))),
            departures::in_words(scenario, others),
            shift,
        ];
        sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
            + &panel_words::brightness(figures, panel)
    }

    /// With a ring where the lens is.
    fn picture(&self, [width, height]: [f64; 2]) -> Vec<Node> {
        let title =
            if self.scenario.panel().has_white() { "The picture on RGBW" } else { "The picture" };
        let ring = |colour: &str, stroke: f64| {
            (tag("circle").set("cx", format!("{:.1}", MARGIN + width * self.lens_at[0])))
                .set("cy", format!("{:.1}", TOP + height * self.lens_at[1]))
                .set("r", 16)
                .set("fill", "none")
                .set("stroke", colour)
                .set("stroke-width", stroke)
        };
        let [picture, outline] = framed(&self.picture.1, [MARGIN, TOP, width, height]);
        vec![heading(MARGIN, title), picture, outline, ring(INK, 6.0), ring("#fff", 3.0)]
    }

    /// The pixels in the ring, over a bar of the whole picture's power.
    fn lens(&self, side: usize, left: f64) -> Vec<Node> {
        let Lens { size, pixels, full_scale } = &self.lens;
        let powers = [Some(self.figures.reference_power_mw), self.figures.power_mw];
        let most = powers.into_iter().flatten().fold(f64::MIN_POSITIVE, f64::max);
        let colour = match side {
            0 => FAINT,
            _ if powers[1] > powers[0] => ORANGE,
            _ => GREEN,
        };
        let (frame, bar) = ([left, TOP, LENS[0], LENS[1]], [left, TOP + LENS[1] + 14.0]);
        let shape = (side, self.scenario.panel().layout(), self.scenario.panel().has_white());
        let mut nodes = vec![
            heading(left, lens::title(side, shape.2)),
            placed(tag("rect"), frame).set("fill", "#000"),
            placed(lens::grid(*size, &pixels[side], *full_scale, shape), frame),
        ];
        if let Some(power) = powers[side] {
            let words = [" for the whole picture", ", equally bright"][side];
            nodes.extend([
                rectangle(bar, [LENS[0], 26.0]).set("fill", LINE),
                rectangle(bar, [LENS[0] * power / most, 26.0]).set("fill", colour),
                text([left, bar[1] + 56.0], 21.0, INK, Unit::Milliwatts.show(Some(power)) + words),
            ]);
        }
        nodes
    }
}

fn heading(left: f64, title: &str) -> Node {
    text([left, TOP - 14.0], 24.0, INK, title).set("font-weight", 700)
}
