//! Finds the screens in a recording, and how long each is on.

/// A frame is judged at this width and height, whatever its shape.
pub const FRAME: [u32; 2] = [128, 192];

/// The side of the squares that it is averaged over, which evens out what compression does to letters.
const SQUARE: usize = 4;

/// The longest recording, in seconds.
pub const MAX_SECONDS: f64 = 3600.0;

/// In seconds. What is on for less is a scroll or a transition.
const BRIEF: f64 = 0.7;

/// The moments at which a recording is looked at, in seconds: four a second, and at most 1,200.
pub fn moments(seconds: f64) -> Vec<f64> {
    let count = subpixel_color::quantize::round_u32(4.0 * seconds).clamp(1, 1200);
    (0..count).map(|it| (f64::from(it) + 0.5) * seconds / f64::from(count)).collect()
}

/// Frames that look the same.
struct Scene {
    squares: Vec<u8>,
    frames: Vec<usize>,
}

/// Takes a recording's frames at its [`moments`].
#[derive(Default)]
pub struct Recording {
    scenes: Vec<Scene>,
    count: usize,
}

impl Recording {
    /// Four codes for each pixel of a [`FRAME`], row by row.
    pub fn add(&mut self, rgba: &[u8]) {
        let [width, height] = FRAME.map(|it| it as usize);
        let mut sums = vec![0_u16; 3 * width * height / (SQUARE * SQUARE)];
        for (place, pixel) in rgba.as_chunks::<4>().0.iter().enumerate().take(width * height) {
            let square = place / width / SQUARE * (width / SQUARE) + place % width / SQUARE;
            sums[3 * square..][..3]
                .iter_mut()
                .zip(pixel)
                .for_each(|(sum, code)| *sum += u16::from(*code));
        }
        let squares: Vec<u8> = sums.iter().map(|it| (it / 16).to_le_bytes()[0]).collect();
        // A clock or a cursor changes under a hundredth of a screen.
        let is_same = |scene: &&mut Scene| {
            scene
                .squares
                .iter()
                .zip(&squares)
                .filter(|(a, b)| a.abs_diff(**b) > 6)
                .nth(squares.len() / 100)
                .is_none()
        };
        match self.scenes.iter_mut().rev().find(is_same) {
            Some(scene) => scene.frames.push(self.count),
            None => self.scenes.push(Scene { squares, frames: vec![self.count] }),
        }
        self.count += 1;
    }

    /// At most this many screens, in the order in which they appear, each as the place of a frame and its share of the `seconds`.
    /// A brief one counts towards the one that it is most like, unless so much is brief that it would change the power.
    pub fn screens(mut self, seconds: f64, most: usize) -> Vec<(usize, f64)> {
        let step = seconds / self.count.max(1) as f64;
        self.scenes.sort_by_key(|it| std::cmp::Reverse(it.frames.len()));
        let is_brief = |it: &Scene| (it.frames.len() as f64) * step < BRIEF || it.frames.len() < 2;
        let brief: usize =
            self.scenes.iter().filter(|it| is_brief(it)).map(|it| it.frames.len()).sum();
        let mut kept: Vec<(&Scene, [u32; 3], usize)> = Vec::new();
        for scene in &self.scenes {
            let own = [0, 1, 2].map(|c| {
                scene.squares.iter().skip(c).step_by(3).map(|it| u32::from(*it)).sum::<u32>()
            });
            // Eight codes in the mean.
            let is_as_bright = |sums: &[u32; 3]| {
                (0..3).all(|c| 3 * sums[c].abs_diff(own[c]) as usize <= 8 * scene.squares.len())
            };
            let must_join = kept.len() == most || is_brief(scene) && 10 * brief <= self.count;
            let apart = |other: &Scene| {
                other
                    .squares
                    .iter()
                    .zip(&scene.squares)
                    .map(|(a, b)| u32::from(a.abs_diff(*b)))
                    .sum::<u32>()
            };
            let others =
                kept.iter_mut().filter(|it| must_join || is_brief(scene) && is_as_bright(&it.1));
            match others.min_by_key(|it| apart(it.0)) {
                Some(other) => other.2 += scene.frames.len(),
                None => kept.push((scene, own, scene.frames.len())),
            }
        }
        kept.sort_by_key(|it| it.0.frames[0]);
        kept.iter()
            .map(|(scene, _, count)| (scene.frames[scene.frames.len() / 2], *count as f64 * step))
            .collect()
    }
}
