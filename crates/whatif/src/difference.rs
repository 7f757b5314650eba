//! CIEDE2000 between sRGB colours, and its 95th percentile over a screen.

use std::sync::LazyLock;

use subpixel_color::quad::XyzQuad;
use subpixel_color::quantize::single;
use subpixel_color::{Codes, Primaries, srgb_light};
use subpixel_rgbw::quantile::Tail;

static SRGB: LazyLock<Primaries> = LazyLock::new(Primaries::srgb);

/// Of four pairs at a time, beside sRGB's white.
pub(crate) fn delta_e2000(pairs: [[Codes; 2]; 4]) -> [f64; 4] {
    let srgb = &*SRGB;
    let [before, after] = [0, 1].map(|side| {
        XyzQuad::from(pairs.map(|pair| srgb.xyz(pair[side].0.map(srgb_light).into())))
            .lab(srgb.white())
    });
    before.against(&after).delta_e2000()
}

/// Collects the differences between a screen before and after a change.
#[derive(Debug)]
pub struct Differences {
    all: Tail,
    changed: Tail,
    waiting: Vec<([Codes; 2], u32)>,
}

impl Differences {
    /// For a screen of this many pixels.
    pub fn new(pixels: u64) -> Self {
        Self { all: Tail::new(pixels), changed: Tail::new(pixels), waiting: Vec::new() }
    }

    /// Adds `count` pixels.
    #[inline]
    pub fn add(&mut self, before: Codes, after: Codes, count: u32) {
        if before == after {
            return self.all.add(0.0, count);
        }
        self.waiting.push(([before, after], count));
        if self.waiting.len() == 4 {
            self.flush();
        }
    }

    fn flush(&mut self) {
        let pair = |lane: usize| self.waiting.get(lane).map(|it| it.0).unwrap_or_default();
        let differences = delta_e2000(std::array::from_fn(pair));
        for ((_, count), difference) in self.waiting.drain(..).zip(differences) {
            self.all.add(single(difference), count);
            self.changed.add(single(difference), count);
        }
    }

    /// The share of pixels that changed; and the 95th percentile over all pixels, then over those.
    pub fn finish(mut self) -> (f64, [f64; 2]) {
        self.flush();
        let share = self.changed.pixels() as f64 / self.all.pixels().max(1) as f64;
        (share, [self.all, self.changed].map(|tail| tail.p95().unwrap_or(0.0)))
    }
}
