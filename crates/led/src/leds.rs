//! One pixel's four LEDs: their current and their light at each level.

use subpixel_color::Response;
use subpixel_color::quantize::floor_u8;
use subpixel_rgbw::panel::Panel;

use crate::levels::Levels;

/// By emitter, then by level.
type ByLevel = [[f64; 256]; 4];

pub struct Leds {
    response: Response,
    amperes: ByLevel,
    luminance: ByLevel,
    pub idle_a: f64,
    /// The most that they draw together, on average over a picture.
    pub load_limit_a: f64,
}

impl Leds {
    /// Each of the panel's milliwatts is this many amperes of one pixel.
    pub fn of(panel: &Panel, amperes_per_mw: f64) -> Self {
        let (response, own) = (panel.response(), panel.description());
        let knots = panel.curves().each_ref().map(|curve| {
            std::array::from_fn::<_, 256, _>(|level| curve.at(response.light(level as f64 / 255.0)))
        });
        let of_emitters = if panel.is_backlit() { 0.0 } else { amperes_per_mw };
        Self {
            response,
            amperes: knots.map(|all| all.map(|it| of_emitters * it.power_mw)),
            luminance: knots.map(|all| all.map(|it| it.light.luminance())),
            idle_a: amperes_per_mw * (own.idle_mw + own.backlight_mw.unwrap_or(0.0)),
            load_limit_a: own.load_limit_mw.map_or(f64::INFINITY, |it| amperes_per_mw * it),
        }
    }

    /// Those of R, G, B and W, over some pixels.
    pub fn amperes(&self, pixels: &[Levels]) -> [f64; 4] {
        sums(&self.amperes, pixels)
    }

    /// Without the idle current.
    pub fn current(&self, pixels: &[Levels]) -> f64 {
        self.amperes(pixels).iter().sum()
    }

    pub fn luminance(&self, pixels: &[Levels]) -> f64 {
        sums(&self.luminance, pixels).iter().sum()
    }

    /// With all light turned down by one factor, until the LEDs draw no more than this.
    pub fn dimmed_to(&self, pixels: &[Levels], most_a: f64) -> Vec<Levels> {
        let (mut share, mut dimmed) = ((most_a / self.current(pixels)).max(0.0), pixels.to_vec());
        // Rounding down keeps within the limit, unless measured tables draw more than their share.
        while self.current(&dimmed) > most_a * (1.0 + 1e-12)
            && dimmed.iter().any(|it| *it != [0; 4])
        {
            let light = |level: usize| share * self.response.light(level as f64 / 255.0);
            let lower: [u8; 256] = std::array::from_fn(|level| {
                floor_u8(255.0 * self.response.drive(light(level)) + 1e-9)
            });
            dimmed = pixels.iter().map(|it| it.map(|level| lower[usize::from(level)])).collect();
            share *= 0.9;
        }
        dimmed
    }
}

fn sums(by_level: &ByLevel, pixels: &[Levels]) -> [f64; 4] {
    [0, 1, 2, 3]
        .map(|emitter| pixels.iter().map(|it| by_level[emitter][usize::from(it[emitter])]).sum())
}
