//! Virtual pixels: how one RGBW pixel is drawn on an RGB monitor.

use glam::DVec4;
use subpixel_color::quantize::floor_index;
use subpixel_settings::choices;

choices! {
    /// The arrangement of a pixel's parts.
    Layout {
        Quad = "quad", "Quad";
        Stripe = "stripe", "Stripe";
        Dots = "dots", "LED dots";
        Pair = "pair", "Can's pair";
        AreaLoss = "area-loss", "Can's area loss";
        RgbStripe = "rgb-stripe", "RGB stripe";
        BgrStripe = "bgr-stripe", "BGR stripe";
        Rwbg = "rwbg", "RWBG stripe";
        Rgwb = "rgwb", "RGWB stripe";
        Triangle = "triangle", "Triangle";
        Diamond = "diamond", "Diamond";
    }
}

choices! {
    /// The three views of §4.3.
    Mode {
        WhiteOn = "w-on", "RGBW, W on";
        WhiteOff = "w-off", "RGBW, W off";
        FullRgb = "rgb", "Full RGB";
    }
}

const WHITE: DVec4 = DVec4::W;
/// A monitor's whole pixel that carries R, G and B.
const RGB: DVec4 = DVec4::new(1.0, 1.0, 1.0, 0.0);
const DARK: DVec4 = DVec4::ZERO;

/// The outline of a sub-pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outline {
    /// It fills its box.
    Box,
    /// A disc.
    Round,
    /// A square on its corner.
    Diamond,
}

/// One sub-pixel, in a pixel whose side is 1. The shapes are schematic.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Part {
    /// Its place in R, G, B, W.
    pub emitter: usize,
    /// Across and down.
    pub centre: [f64; 2],
    /// Half its width and height, with no gap to its neighbours.
    pub reach: [f64; 2],
    /// Its shape.
    pub outline: Outline,
}

impl Part {
    /// The share of its width and height that is drawn, so that gaps show.
    pub const DRAWN: f64 = 0.88;

    /// Whether a point lies on it, when it is shrunk to a share of its size.
    pub fn covers(&self, at: [f64; 2], share: f64) -> bool {
        let [x, y] = [0, 1].map(|axis| (at[axis] - self.centre[axis]).abs() / self.reach[axis]);
        share
            > match self.outline {
                Outline::Box => x.max(y),
                Outline::Round => x.hypot(y),
                Outline::Diamond => x + y,
            }
    }
}

impl Layout {
    /// Whether it is one of §4.3's, made of a monitor's whole pixels.
    pub fn is_thesis(self) -> bool {
        matches!(self, Self::Pair | Self::AreaLoss)
    }

    /// Whether it has a place for W.
    pub fn has_white(self) -> bool {
        !matches!(self, Self::RgbStripe | Self::BgrStripe | Self::Triangle | Self::Diamond)
    }

    /// Its sub-pixels. A pixel is odd if its column and row add up to an odd number. Can's layouts have the quad's.
    pub fn parts(self, is_odd: bool) -> Vec<Part> {
        let part = |emitter, centre, reach, outline| Part { emitter, centre, reach, outline };
        let grid = |emitters: &[usize], across: usize, size: f64, outline| {
            let cells = [across, emitters.len() / across].map(|it| it as f64);
            let cell = |(at, &emitter): (usize, &usize)| {
                let centre = [
                    ((at % across) as f64 + 0.5) / cells[0],
                    ((at / across) as f64 + 0.5) / cells[1],
                ];
                part(emitter, centre, cells.map(|it| size / 2.0 / it), outline)
            };
            emitters.iter().enumerate().map(cell).collect()
        };
        let stripes = |emitters: &[usize]| grid(emitters, emitters.len(), 1.0, Outline::Box);
        match self {
            Self::Quad | Self::Pair | Self::AreaLoss => grid(&[0, 1, 2, 3], 2, 1.0, Outline::Box),
            Self::Dots => grid(&[0, 1, 2, 3], 2, 0.84 / Part::DRAWN, Outline::Round),
            Self::Stripe => stripes(&[0, 1, 2, 3]),
            Self::RgbStripe => stripes(&[0, 1, 2]),
            Self::BgrStripe => stripes(&[2, 1, 0]),
            Self::Rwbg => stripes(&[0, 3, 2, 1]),
            Self::Rgwb => stripes(&[0, 1, 3, 2]),
            Self::Triangle => [(1, [0.5, 0.25]), (0, [0.25, 0.75]), (2, [0.75, 0.75])]
                .map(|(emitter, centre)| part(emitter, centre, [0.25; 2], Outline::Box))
                .into(),
            Self::Diamond => vec![
                part(1, [1.0 / 6.0; 2], [1.0 / 6.0; 2], Outline::Box),
                part(2 * usize::from(is_odd), [0.625; 2], [0.375; 2], Outline::Diamond),
            ],
        }
    }

    /// The emitters at each point of a pixel, whose coordinates are on 0..1.
    fn emitters(self, mode: Mode, is_odd: bool) -> impl Fn(f64, f64) -> DVec4 {
        let is_rgb = mode == Mode::FullRgb;
        let rows: &[&[DVec4]] = match (self, is_rgb) {
            (Self::Pair, false) => &[&[RGB, WHITE]],
            (Self::Pair, true) => &[&[RGB, RGB]],
            (Self::AreaLoss, false) => &[&[RGB, WHITE, RGB, WHITE], &[RGB, WHITE, DARK, DARK]],
            (Self::AreaLoss, true) => &[&[RGB, DARK, RGB, DARK], &[RGB, DARK, RGB, DARK]],
            _ => &[],
        };
        let is_striped = is_rgb && self.has_white() && self != Self::Dots;
        let mut parts = if is_striped { Self::RgbStripe } else { self }.parts(is_odd);
        parts.retain(|part| !is_rgb || part.emitter < 3);
        move |x, y| {
            if let Some(row) = rows.get(floor_index(y * rows.len() as f64)) {
                return row[floor_index(x * row.len() as f64)];
            }
            let lit = parts.iter().find(|part| part.covers([x, y], Part::DRAWN));
            lit.map_or(DARK, |part| DVec4::AXES[part.emitter])
        }
    }

    /// For an even and an odd pixel of `side` × `side` screen pixels, row by row, the share that R, G, B
    /// and W cover. An emitter with more area than the others counts for less, so that white stays white.
    pub fn tiles(self, mode: Mode, side: usize) -> [Vec<DVec4>; 2] {
        let even = self.tile(mode, side, false);
        if self != Self::Diamond {
            return [even.clone(), even];
        }
        let tiles = [even, self.tile(mode, side, true)];
        let areas = tiles.iter().flatten().sum::<DVec4>().truncate();
        let weights = (areas.min_element() / areas).extend(0.0);
        tiles.map(|tile| tile.into_iter().map(|it| it * weights).collect())
    }

    fn tile(self, mode: Mode, side: usize, is_odd: bool) -> Vec<DVec4> {
        let emitters = self.emitters(mode, is_odd);
        // A multiple of 2, 3 and 4 samples across, so that equal cells get equal shares.
        let samples = if side < 64 { 12 } else { 3 };
        let coordinate = |pixel: usize, sample: usize| {
            ((pixel * samples + sample) as f64 + 0.5) / (side * samples) as f64
        };
        let coverage = |index: usize| {
            let sum: DVec4 = (0..samples * samples)
                .map(|sample| {
                    let x = coordinate(index % side, sample % samples);
                    emitters(x, coordinate(index / side, sample / samples))
                })
                .sum();
            sum / (samples * samples) as f64
        };
        (0..side * side).map(coverage).collect()
    }
}
