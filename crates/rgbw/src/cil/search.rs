//! Tuning by trial, for code values or measured tables.
//!
//! There the shift need not grow with the weight, so bisection could miss the answer. Each weight
//! starts at 255 and drops only when a colour fails at it, until all pass in a row.

use subpixel_color::{Codes, Xyz};

use super::{Group, Shape, WeightTable};
use crate::Progress;
use crate::driver::Domain;
use crate::panel::Panel;

/// Colours tried in a step: a few milliseconds' work.
const STEP: usize = 100_000;

#[derive(Debug)]
pub(super) struct Search {
    trial: Trial,
    table: WeightTable,
    waiting: Vec<Group>,
    groups: usize,
    current: Option<Round>,
}

/// One group's colours, tried round and round.
#[derive(Debug)]
struct Round {
    group: Group,
    lines: Vec<Line>,
    next: usize,
    passed_in_a_row: usize,
}

/// Colours that differ only in blue.
#[derive(Clone, Copy, Debug)]
struct Line {
    r: u8,
    g: u8,
    blues: [u8; 2],
}

#[derive(Debug)]
struct Trial {
    panel: Panel,
    tolerance: f64,
    lit_luminance: f64,
    /// Nominal light by code.
    lights: [f64; 256],
    /// In the code domain, nominal light by 255ths of a code.
    fine_lights: Option<Vec<f64>>,
    /// The light of each of R, G and B by code.
    references: [[Xyz; 256]; 3],
    /// Each emitter at full drive, if light is simply proportional to it.
    proportional: Option<[Xyz; 4]>,
}

impl Search {
    pub(super) fn new(panel: &Panel, domain: Domain, tolerance: f64, shape: Shape) -> Self {
        let light = |drive: f64| panel.response().light(drive);
        let lights = std::array::from_fn(|code| light(code as f64 / 255.0));
        let curves = panel.curves().each_ref();
        let trial = Trial {
            panel: panel.clone(),
            tolerance,
            lit_luminance: panel.lit_luminance(),
            lights,
            fine_lights: (domain == Domain::Code)
                .then(|| (0..=255 * 255).map(|fine| light(f64::from(fine) / 65_025.0)).collect()),
            references: [0, 1, 2].map(|index| lights.map(|light| curves[index].at(light).light)),
            proportional: (!panel.has_tables()).then(|| curves.map(|curve| curve.full().light)),
        };
        let waiting: Vec<Group> = shape.groups().collect();
        let table = WeightTable::from_fn(shape, |_| 255);
        Self { trial, table, groups: waiting.len(), waiting, current: None }
    }

    pub(super) fn step(&mut self) -> Progress<WeightTable> {
        let shape = self.table.shape();
        let mut tried = 0;
        while tried < STEP {
            let next = self.current.take().or_else(|| Some(Round::new(shape, self.waiting.pop()?)));
            let Some(mut round) = next else {
                return Progress::Done(self.table.clone());
            };
            let line = round.lines[round.next];
            let before = self.table.get(round.group);
            let after = self.trial.lower(line, round.group, before);
            self.table.set(round.group, after);
            round.passed_in_a_row = if after == before { round.passed_in_a_row + 1 } else { 0 };
            round.next = (round.next + 1) % round.lines.len();
            tried += usize::from(line.blues[1] - line.blues[0]) + 1;
            self.current =
                (after > 0 && round.passed_in_a_row < round.lines.len()).then_some(round);
        }
        Progress::Working(1.0 - self.waiting.len() as f64 / self.groups as f64)
    }
}

impl Round {
    fn new(shape: Shape, group: Group) -> Self {
        let (mut rims, mut lines) = (Vec::new(), Vec::new());
        if let Group::Greys(band) = group {
            lines.extend(shape.codes(band).map(|code| Line { r: code, g: code, blues: [code; 2] }));
        }
        for bands in shape.combinations().filter(|&bands| shape.group_of_bands(bands) == group) {
            let [reds, greens, blues] =
                bands.map(|band| <[u8; 2]>::from(shape.codes(band).into_inner()));
            for r in reds[0]..=reds[1] {
                for g in greens[0]..=greens[1] {
                    // The worst colour is usually on a rim. Trying those first saves a round.
                    let on_rim = reds.contains(&r) || greens.contains(&g);
                    if on_rim { &mut rims } else { &mut lines }.push(Line { r, g, blues });
                }
            }
        }
        rims.append(&mut lines);
        Self { group, lines: rims, next: 0, passed_in_a_row: 0 }
    }
}

impl Trial {
    /// Lowers `weight` past each value at which one of the line's colours is found to fail.
    fn lower(&self, Line { r, g, blues }: Line, group: Group, mut weight: u8) -> u8 {
        let [reds, greens, blue_lights] = &self.references;
        let base =
            reds[usize::from(r)] + greens[usize::from(g)] + self.panel.curves()[3].black().light;
        for b in blues[0]..=blues[1] {
            let (codes, reference) = (Codes([r, g, b]), base + blue_lights[usize::from(b)]);
            let in_group = codes.is_grey() == matches!(group, Group::Greys(_));
            if in_group && reference.luminance() >= self.lit_luminance {
                while weight > 0 && !self.holds(reference, self.light(codes, weight)) {
                    weight -= 1;
                }
            }
        }
        weight
    }

    #[inline]
    fn light(&self, codes: Codes, weight: u8) -> Xyz {
        let [r, g, b] = codes.0.map(usize::from);
        let nominal = if let Some(fine) = &self.fine_lights {
            let w = usize::from(codes.min()) * usize::from(weight);
            [fine[255 * r - w], fine[255 * g - w], fine[255 * b - w], fine[w]]
        } else {
            let w = self.lights[usize::from(codes.min())] * f64::from(weight) * (1.0 / 255.0);
            [self.lights[r] - w, self.lights[g] - w, self.lights[b] - w, w]
        };
        match self.proportional {
            Some([r, g, b, w]) => r * nominal[0] + g * nominal[1] + b * nominal[2] + w * nominal[3],
            None => self.panel.light(nominal),
        }
    }

    /// Δu′v′ ≤ tolerance, multiplied out so that it needs no division or root.
    #[inline]
    fn holds(&self, reference: Xyz, light: Xyz) -> bool {
        let ([u0, v0, s0], [u, v, s]) = (reference.uv_terms(), light.uv_terms());
        s > 0.0
            && (u * s0 - u0 * s).powi(2) + (v * s0 - v0 * s).powi(2)
                <= (self.tolerance * s * s0).powi(2)
    }
}
