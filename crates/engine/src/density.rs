//! How many pixels fall on each point of a chromaticity diagram.
#![expect(clippy::inline_always, reason = "these run for each colour, in a crate built for size")]

use subpixel_color::quantize::round_u8;
use subpixel_color::{Codes, Uv, Xy};
use subpixel_jobs::{Plane, Raster, Window};

/// A square grid over a window.
#[derive(Clone, Copy)]
pub struct Grid {
    plane: Plane,
    side: u32,
    /// The coordinates of the top left corner.
    corner: [f64; 2],
    cells_per_unit: f64,
}

impl Grid {
    pub fn new(window: Window, side: u32) -> Self {
        let (corner, cells_per_unit) = (window.point([0.0; 2]), f64::from(side) / window.span);
        Self { plane: window.plane, side, corner, cells_per_unit }
    }

    pub fn cells(&self) -> usize {
        (self.side as usize).pow(2)
    }

    fn middle(&self, cell: usize) -> Xy {
        let (side, [left, top]) = (self.side as usize, self.corner);
        let [across, down] =
            [cell % side, cell / side].map(|it| (it as f64 + 0.5) / self.cells_per_unit);
        self.plane.xy([left + across, top - down])
    }

    #[inline(always)]
    #[expect(
        clippy::cast_possible_truncation,
        clippy::cast_sign_loss,
        reason = "both are on the grid"
    )]
    pub fn cell(&self, uv: Uv) -> Option<usize> {
        let ([x, y], [left, top], side) = (self.plane.point(uv), self.corner, f64::from(self.side));
        let (column, row) = ((x - left) * self.cells_per_unit, (top - y) * self.cells_per_unit);
        let is_inside = column >= 0.0 && column < side && row >= 0.0 && row < side;
        is_inside.then(|| row as usize * self.side as usize + column as usize)
    }
}

/// Pixel counts over a window.
pub struct Density {
    grid: Grid,
    counts: Vec<u32>,
    filled: Vec<usize>,
}

impl Density {
    pub fn new(grid: Grid) -> Self {
        Self { grid, counts: vec![0; grid.cells()], filled: Vec::new() }
    }

    #[inline(always)]
    pub fn add(&mut self, dot: Uv, count: u32) {
        if let Some(cell) = self.grid.cell(dot) {
            let sum = &mut self.counts[cell];
            if *sum == 0 {
                self.filled.push(cell);
            }
            *sum = sum.saturating_add(count);
        }
    }

    /// Opacity follows the logarithm of the count. Few dots are drawn larger.
    pub fn draw(mut self, raster: &mut Raster, colour: &dyn Fn(Xy) -> Codes, strength: f64) {
        let (side, few) = (self.grid.side as usize, self.filled.len() < 150);
        self.widen(if few { side.div_ceil(190) } else { side / 640 });
        let most = self.filled.iter().map(|&cell| self.counts[cell]).max().unwrap_or(0);
        let (faintest, fullest) = (if few { 0.7 } else { 0.3 }, f64::from(most).ln_1p());
        let opacity = |count: u32| {
            strength * (faintest + (1.0 - faintest) * f64::from(count).ln_1p() / fullest)
        };
        let of_few: Vec<f64> = (0..256).map(opacity).collect();
        for cell in self.filled {
            let (pixel, count) = (&mut raster.rgba.as_chunks_mut::<4>().0[cell], self.counts[cell]);
            let opacity = of_few.get(count as usize).copied().unwrap_or_else(|| opacity(count));
            let under = f64::from(pixel[3]) / 255.0 * (1.0 - opacity);
            for (code, over) in pixel.iter_mut().zip(colour(self.grid.middle(cell)).0) {
                *code = round_u8(
                    (f64::from(over) * opacity + f64::from(*code) * under) / (opacity + under),
                );
            }
            pixel[3] = round_u8(255.0 * (opacity + under));
        }
    }

    /// Gives each cell the largest count within a radius of it.
    fn widen(&mut self, radius: usize) {
        let side = self.grid.side as usize;
        let near = |centre: usize| centre.saturating_sub(radius)..(centre + radius + 1).min(side);
        let widened = self.filled.iter().filter(|_| radius > 0);
        let dots: Vec<_> =
            widened.map(|&cell| (cell % side, cell / side, self.counts[cell])).collect();
        for (column, row, count) in dots {
            for (x, y) in near(row).flat_map(|y| near(column).map(move |x| (x, y))) {
                if x.abs_diff(column).pow(2) + y.abs_diff(row).pow(2) <= radius * (radius + 1) {
                    let cell = y * side + x;
                    self.filled.extend((self.counts[cell] == 0).then_some(cell));
                    self.counts[cell] = self.counts[cell].max(count);
                }
            }
        }
    }
}
