//! What a panel draws for each colour.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_rgbw::converters::kodak::KODAK;
use subpixel_rgbw::driver::Driver;
use subpixel_rgbw::histogram::Histogram;
use subpixel_rgbw::panel::Panel;
use subpixel_rgbw::pipeline::Pipeline;
use subpixel_settings::Values;

/// Milliwatts above idle, if the whole panel showed one colour at full brightness.
pub struct ColourPower {
    panel: Panel,
    /// By channel, then by code. A backlight's power is spread over them.
    by_code: [[f64; 256]; 3],
    /// By code: its nominal light.
    lights: [f64; 256],
    /// By code: that as a share of the panel's peak white.
    of_peak: [f64; 256],
    /// A panel with a white sub-pixel is driven by Kodak's rule, which keeps every colour.
    converter: Option<Pipeline>,
}

impl ColourPower {
    /// For a panel as it is.
    pub fn new(panel: &Panel) -> Self {
        let values = Values::default();
        let driver = Rc::new(Driver::new(panel, &values));
        let grey = |code: usize| Codes([code.to_le_bytes()[0]; 3]);
        let backlight = panel.description().backlight_mw;
        let power = |channel: usize, code| {
            let own = driver.knots(driver.reference_levels(grey(code)))[channel].power_mw;
            backlight.map_or(own, |whole| whole / 3.0)
        };
        let lights = std::array::from_fn(|code| driver.panel_input(grey(code)).c.x);
        Self {
            panel: panel.clone(),
            by_code: [0, 1, 2].map(|channel| std::array::from_fn(|code| power(channel, code))),
            lights,
            of_peak: lights.map(|it| (it / panel.peak_white()).min(1.0)),
            converter: (panel.has_white() && backlight.is_none())
                .then(|| Pipeline::new(driver, &KODAK, &values, None, &Histogram::default())),
        }
    }

    /// The panel.
    pub fn panel(&self) -> &Panel {
        &self.panel
    }

    /// On the panel as it is.
    #[inline]
    pub fn of(&self, colour: Codes) -> f64 {
        let Some(pipeline) = &self.converter else { return self.without_white(colour) };
        let driver = pipeline.driver();
        driver.knots(driver.levels(pipeline.mix(colour))).iter().map(|knot| knot.power_mw).sum()
    }

    /// The sum of [`Self::of`] over counted colours, given what each becomes.
    pub fn sum(&self, counted: &[(Codes, u32)], shown: &[Codes]) -> f64 {
        match self.converter {
            Some(_) => weighted(counted, shown, |it| self.of(it)),
            None => weighted(counted, shown, |it| self.without_white(it)),
        }
    }

    /// The same of [`Self::with_added_white`].
    pub fn sum_with_added_white(&self, counted: &[(Codes, u32)], shown: &[Codes]) -> f64 {
        weighted(counted, shown, |it| self.with_added_white(it))
    }

    /// The same of [`Self::load_of_peak`]. Only a table of windows needs it, so it is 0 without one.
    pub fn sum_of_peak(&self, counted: &[(Codes, u32)], shown: &[Codes]) -> f64 {
        if self.panel.description().windows.is_empty() {
            return 0.0;
        }
        weighted(counted, shown, |it| self.load_of_peak(it))
    }

    /// The largest of a colour's R, G and B, as a share of the panel's peak white.
    #[inline]
    pub fn load_of_peak(&self, Codes([r, g, b]): Codes) -> f64 {
        self.of_peak[usize::from(r.max(g).max(b))]
    }

    /// With R, G and B alone.
    #[inline]
    pub fn without_white(&self, Codes([r, g, b]): Codes) -> f64 {
        let [red, green, blue] = &self.by_code;
        red[usize::from(r)] + green[usize::from(g)] + blue[usize::from(b)]
    }

    /// On a hypothetical white-OLED panel whose W makes white just as efficiently as this panel's R,
    /// G and B. One emitter lies under all four sub-pixels, so each draws the same at full drive,
    /// and W takes over each colour's grey part.
    #[inline]
    pub fn with_added_white(&self, colour: Codes) -> f64 {
        let light = |code: u8| self.lights[usize::from(code)];
        let [r, g, b] = colour.0;
        let drives = light(r) + light(g) + light(b) - 2.0 * light(colour.min());
        drives * self.without_white(Codes([255; 3]))
    }
}

fn weighted(counted: &[(Codes, u32)], shown: &[Codes], of: impl Fn(Codes) -> f64) -> f64 {
    counted.iter().zip(shown).map(|(&(_, count), &colour)| f64::from(count) * of(colour)).sum()
}
