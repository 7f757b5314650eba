//! Text on a layout of sub-pixels, and the fringes that the eye sees around it.
//!
//! The emitters are the `ideal` panel's and W follows Canon's rule, so that only the layout differs.

use glam::{DMat3, DVec3, Mat3, Vec3, Vec4};
use serde::{Deserialize, Serialize};
use subpixel_color::{Lab, Primaries, Xyz};
use subpixel_rgbw::layout::Layout;
use subpixel_settings::choices;

use crate::eye::Eye;
pub use crate::lettering::FINE;
use crate::lettering::Lettering;

choices! {
    /// How text becomes pixels.
    Rendering {
        Rgb = "rgb", "RGB, as ClearType";
        Bgr = "bgr", "BGR";
        Grey = "grey", "Grey";
    }
}

/// A panel, as far as text goes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Screen {
    pub layout: Layout,
    pub ppi: f64,
    /// Whether it is turned a quarter clockwise, while the text stays upright.
    pub is_rotated: bool,
}

impl Screen {
    /// The place in the layout's own pixel of a fine sample on the screen.
    pub fn sample(self, [x, y]: [usize; 2]) -> [usize; 2] {
        if self.is_rotated { [y, FINE - 1 - x] } else { [x, y] }
    }
}

/// Pixels in linear sRGB, and the sharp picture that they stand for.
pub struct Page {
    size: [usize; 2],
    pixels: Vec<Vec3>,
    /// Each fine sample's grey. A screenshot has none, and stands for its own square pixels.
    sharp: Option<Vec<f32>>,
}

impl Page {
    /// `greys` are the paper's and the ink's.
    pub fn of_text(
        Lettering { size, ink, .. }: &Lettering,
        greys: [f32; 2],
        rendering: Rendering,
    ) -> Self {
        let sharp: Vec<f32> = ink.iter().map(|it| greys[0] + (greys[1] - greys[0]) * it).collect();
        let width = size[0] * FINE;
        let [left, right] = [width - FINE / 3, FINE / 3];
        let shifts = match rendering {
            Rendering::Rgb => [left, 0, right],
            Rendering::Bgr => [right, 0, left],
            Rendering::Grey => [0; 3],
        };
        let pixel = |at: usize| {
            let rows = &sharp[at / size[0] * FINE * width..][..FINE * width];
            let mean = |shift: usize| {
                let columns = (0..FINE).map(|x| (at % size[0] * FINE + x + shift) % width);
                columns.flat_map(|x| rows[x..].iter().step_by(width)).sum::<f32>()
                    / (FINE * FINE) as f32
            };
            Vec3::from(shifts.map(mean))
        };
        Self {
            size: *size,
            pixels: (0..size[0] * size[1]).map(pixel).collect(),
            sharp: Some(sharp),
        }
    }

    /// Both sides of `size` are even.
    pub fn of_pixels(size: [usize; 2], pixels: Vec<Vec3>) -> Self {
        Self { size, pixels, sharp: None }
    }

    /// In pixels.
    pub fn size(&self) -> [usize; 2] {
        self.size
    }

    /// The eye at a distance from a panel.
    pub fn eye(&self, ppi: f64, distance_cm: f64) -> Eye {
        let pixels_a_degree = distance_cm / 2.54 * ppi * 1.0_f64.to_radians();
        Eye::new(self.size.map(|side| side * FINE), pixels_a_degree * FINE as f64)
    }

    /// The sharp picture as that eye sees it.
    pub fn seen_sharp(&self, eye: &Eye) -> Vec<DVec3> {
        self.seen_through(eye, to_xyz())
    }

    /// The same without its colours. The model blurs colour more than brightness, and so tints even this.
    pub fn seen_grey(&self, eye: &Eye) -> Vec<DVec3> {
        let (white, luminance) = (to_xyz() * Vec3::ONE, to_xyz().row(1));
        self.seen_through(
            eye,
            Mat3::from_cols_array_2d(&luminance.to_array().map(|it| (white * it).into())),
        )
    }

    fn seen_through(&self, eye: &Eye, to_xyz: Mat3) -> Vec<DVec3> {
        eye.see(|y, row| {
            let start = y * row.len();
            for (x, light) in row.iter_mut().enumerate() {
                let square = || self.pixels[y / FINE * self.size[0] + x / FINE];
                *light = to_xyz
                    * self.sharp.as_ref().map_or_else(square, |it| Vec3::splat(it[start + x]));
            }
        })
    }

    /// Its pixels' drives on a screen.
    pub fn on(&self, screen: Screen) -> Mosaic {
        let ([width, height], layout) = (self.size, screen.layout);
        let drive = |at: usize| {
            let (own, x, y) = (self.pixels[at], at % width, at / width);
            if layout == Layout::Diamond {
                // An R or a B carries its own pixel, and a quarter of each neighbour, which lacks one.
                let around = [[1, 0], [width - 1, 0], [0, 1], [0, height - 1]]
                    .map(|[dx, dy]| self.pixels[(y + dy) % height * width + (x + dx) % width]);
                return (own / 2.0 + around.iter().sum::<Vec3>() / 8.0).with_y(own.y).extend(0.0);
            }
            let white = if layout.has_white() { own.min_element() } else { 0.0 };
            (own - white).extend(white)
        };
        let masks = [false, true].map(|is_odd| {
            let parts = layout.parts(is_odd);
            let place = |at: usize| {
                screen.sample([at % FINE, at / FINE]).map(|it| (it as f64 + 0.5) / FINE as f64)
            };
            let emitter =
                |at| parts.iter().find(|it| it.covers(place(at), 1.0)).map(|it| it.emitter);
            (0..FINE * FINE).map(emitter).collect::<Vec<_>>()
        });
        // The less of the area an emitter has, the brighter it is there.
        let area = |emitter| masks.iter().flatten().filter(|&&it| it == Some(emitter)).count();
        let gains = [0, 1, 2, 3].map(|it| (2 * FINE * FINE) as f32 / area(it).max(1) as f32);
        Mosaic { width, drives: (0..width * height).map(drive).collect(), masks, gains }
    }
}

/// A page on a layout.
pub struct Mosaic {
    width: usize,
    drives: Vec<Vec4>,
    /// The emitter at each fine sample of an even pixel, and of an odd one.
    masks: [Vec<Option<usize>>; 2],
    gains: [f32; 4],
}

impl Mosaic {
    /// R, G, B and W of a pixel, 0..1.
    pub fn drive(&self, [x, y]: [usize; 2]) -> [f32; 4] {
        self.drives[y * self.width + x].to_array()
    }

    /// Its XYZ as an eye sees it.
    pub fn seen(&self, eye: &Eye) -> Vec<DVec3> {
        let full = [Vec3::X, Vec3::Y, Vec3::Z, Vec3::ONE].map(|it| to_xyz() * it);
        eye.see(|y, row| {
            for (x, samples) in row.as_chunks_mut::<FINE>().0.iter_mut().enumerate() {
                let (drive, mask) = (self.drive([x, y / FINE]), &self.masks[(x + y / FINE) % 2]);
                for (light, emitter) in samples.iter_mut().zip(&mask[y % FINE * FINE..]) {
                    *light =
                        emitter.map_or(Vec3::ZERO, |it| full[it] * (drive[it] * self.gains[it]));
                }
            }
        })
    }
}

fn to_xyz() -> Mat3 {
    let srgb = Primaries::srgb();
    DMat3::from_cols_array_2d(&DVec3::AXES.map(|it| srgb.xyz(it).to_array())).as_mat3()
}

/// a* and b* of each sample, beside D65.
pub fn chroma(seen: &[DVec3]) -> Vec<[f64; 2]> {
    let white = Primaries::srgb().white();
    let of = |it: &DVec3| {
        let [_, a, b] = Lab::of(Xyz::new(it.x, it.y, it.z), white).to_array();
        [a, b]
    };
    seen.iter().map(of).collect()
}

/// The 99th percentile of the distance between two pictures' [`chroma`].
pub fn fringe(own: &[[f64; 2]], sharp: &[[f64; 2]]) -> f64 {
    let square = |(a, b): (&[f64; 2], &[f64; 2])| (a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2);
    let mut squares: Vec<f64> = own.iter().zip(sharp).map(square).collect();
    let rank = (99 * squares.len()).div_ceil(100) - 1;
    squares.select_nth_unstable_by(rank, f64::total_cmp).1.sqrt()
}
