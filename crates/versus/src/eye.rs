//! The eye's blur in S-CIELAB: Zhang and Wandell, “A spatial extension of CIELAB for digital color image reproduction”, 1996.

use std::f64::consts::{LN_2, PI};
use std::sync::Arc;

use glam::{DMat3, DVec3, Vec3};
use rustfft::num_complex::Complex32;
use rustfft::{Fft, FftPlanner};
use subpixel_color::quantize::single;

/// From XYZ to luminance, red against green, and blue against yellow. Each array is a column. The paper
/// prints −0.077 Z; its authors' code has +0.077, as the cones that it starts from do.
const TO_OPPONENT: DMat3 = DMat3::from_cols_array_2d(&[
    [0.279, -0.449, 0.086],
    [0.72, 0.29, -0.59],
    [-0.107, 0.077, 0.501],
]);

/// For each opponent channel, Gaussians as their full width at half height in degrees, and their weight.
const BLURS: [&[(f64, f64)]; 3] = [
    &[(0.05, 1.00327), (0.225, 0.114_416), (7.0, -0.117_686)],
    &[(0.0685, 0.616_725), (0.826, 0.383_275)],
    &[(0.092, 0.567_885), (0.6451, 0.432_115)],
];

/// The eye keeps one sample in this many, across and down. It sees nothing finer.
pub const STRIDE: usize = 3;

/// Blurs pictures of one size. A picture is taken to repeat without end, so it has no edges.
pub struct Eye {
    /// Of what is seen: the picture's width and height over [`STRIDE`].
    size: [usize; 2],
    /// Forward and back, each across and down.
    transforms: [[Arc<dyn Fft<f32>>; 2]; 2],
    /// Each channel's gain for each frequency, column by column.
    gains: [Vec<f32>; 3],
}

impl Eye {
    /// The picture's sides, in samples, are multiples of [`STRIDE`].
    pub fn new(picture: [usize; 2], samples_a_degree: f64) -> Self {
        let (size, mut planner) = (picture.map(|side| side / STRIDE), FftPlanner::new());
        let transforms = [
            size.map(|it| planner.plan_fft_forward(it)),
            size.map(|it| planner.plan_fft_inverse(it)),
        ];
        // Along one axis: a Gaussian's transform, with that of `thinned` taken out.
        let along = |side: usize, width: f64| -> Vec<f64> {
            let gain = |at: usize| {
                let cycles = at.min(side - at) as f64 / (side * STRIDE) as f64;
                let thinning = ((1.0 + 2.0 * (2.0 * PI * cycles).cos()) / 3.0).powi(2);
                (-(PI * width * samples_a_degree * cycles).powi(2) / (4.0 * LN_2)).exp() / thinning
            };
            (0..side).map(gain).collect()
        };
        let gains = BLURS.map(|blurs| {
            let mut gains = vec![0.0; size[0] * size[1]];
            for &(width, weight) in blurs {
                let ([across, down], weight) =
                    (size.map(|it| along(it, width)), weight / gains.len() as f64);
                let own = across.iter().flat_map(|x| down.iter().map(move |y| weight * x * y));
                gains.iter_mut().zip(own).for_each(|(sum, it)| *sum += single(it));
            }
            gains
        });
        Self { size, transforms, gains }
    }

    pub fn size(&self) -> [usize; 2] {
        self.size
    }

    /// XYZ as seen, row by row. `row` writes the XYZ of one row of the picture.
    pub fn see(&self, row: impl FnMut(usize, &mut [Vec3])) -> Vec<DVec3> {
        let (thinned, opponent) = (self.thinned(row), TO_OPPONENT.as_mat3());
        let channels = [0, 1, 2].map(|channel| {
            let weights = opponent.row(channel);
            let plane = thinned.iter().map(|&it| weights.dot(it).into()).collect();
            self.blurred(plane, &self.gains[channel])
        });
        let back = TO_OPPONENT.inverse();
        let seen = |at: usize| back * DVec3::from(channels.each_ref().map(|it| it[at].re.into()));
        (0..thinned.len()).map(seen).collect()
    }

    /// Every third sample under a triangle of five, which keeps each light's centre in its place.
    fn thinned(&self, mut row: impl FnMut(usize, &mut [Vec3])) -> Vec<Vec3> {
        let [width, height] = self.size;
        let (mut fine, mut thinned) =
            (vec![Vec3::ZERO; STRIDE * width], vec![Vec3::ZERO; width * height]);
        for y in 0..STRIDE * height {
            row(y, &mut fine);
            let (above, share) = (y / STRIDE, [0.0, 1.0, 2.0][y % STRIDE] / 3.0);
            let (cells, mut before) =
                (fine.as_chunks::<STRIDE>().0, fine.as_chunks::<STRIDE>().0[width - 1]);
            for (x, &own) in cells.iter().enumerate() {
                let sum = (before[1] + own[2] + 2.0 * (before[2] + own[1]) + 3.0 * own[0]) / 27.0;
                thinned[above * width + x] += sum * (1.0 - share);
                thinned[(above + 1) % height * width + x] += sum * share;
                before = own;
            }
        }
        thinned
    }

    fn blurred(&self, mut rows: Vec<Complex32>, gains: &[f32]) -> Vec<Complex32> {
        let ([forward, back], [width, height]) = (&self.transforms, self.size);
        forward[0].process(&mut rows);
        let mut columns = transposed(&rows, width);
        forward[1].process(&mut columns);
        columns.iter_mut().zip(gains).for_each(|(it, gain)| *it *= gain);
        back[1].process(&mut columns);
        rows = transposed(&columns, height);
        back[0].process(&mut rows);
        rows
    }
}

fn transposed(rows: &[Complex32], width: usize) -> Vec<Complex32> {
    (0..width).flat_map(|column| rows[column..].iter().step_by(width).copied()).collect()
}
