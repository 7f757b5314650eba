//! The built-in panels, with where their numbers come from.

use std::collections::BTreeSet;

use subpixel_color::{Primaries, Response, Xy, Xyz};

use super::{Description, Emitter, Origin, Panel};
use crate::layout::Layout;

/// A built-in panel.
#[derive(Debug)]
pub struct Preset {
    /// As written in links and flags.
    pub id: &'static str,
    /// As shown.
    pub name: &'static str,
    /// What is measured and what assumed, in a few words.
    pub summary: &'static str,
    /// Where its numbers come from.
    pub origin: &'static str,
    /// `None` for the quad.
    layout: Option<Layout>,
    describe: fn() -> Description,
}

impl Preset {
    /// The preset with this id.
    pub fn find(id: &str) -> Option<&'static Self> {
        PRESETS.iter().find(|preset| preset.id == id)
    }

    /// The panel.
    pub fn panel(&self) -> Panel {
        let description =
            Description { name: self.name.to_owned(), layout: self.layout, ..(self.describe)() };
        Panel::new(description).expect("presets are possible panels")
    }
}

/// Every preset; the first is the default.
pub static PRESETS: &[Preset] = &[
    Preset {
        id: "microoled",
        name: "White-OLED microdisplay",
        summary: "Colours measured, milliwatts assumed.",
        origin: "Chromaticities and W's luminance are from §6.2 of Chi Can's thesis. Gamma and \
                 milliwatts are assumed; the four powers are equal because one white OLED lies \
                 under all the filters.",
        layout: None,
        describe: microoled,
    },
    Preset {
        id: "ideal",
        name: "Ideal sRGB panel",
        summary: "A textbook case: all assumed.",
        origin: "The primaries, white and curve of sRGB, with a W that equals R+G+B. No such \
                 panel was measured.",
        layout: None,
        describe: ideal,
    },
    Preset {
        id: "woled-tv",
        name: "White-OLED television (LG C2)",
        summary: "An LG C2: colours measured, and watts fitted to five readings of the whole set.",
        origin: "Chromaticities are from spectra of an LG C2. Its W is the set's white patch, \
                 which stands in for the bare sub-pixel. The watts are fitted to five full fields \
                 on a 55-inch LG C2 at the wall, as read by Greening of Streaming (24 September \
                 2026, Apache-2.0). No luminance was measured, so its red, green and blue fields \
                 are assumed to add up to the white one.",
        layout: Some(Layout::Rwbg),
        describe: woled_tv,
    },
    Preset {
        id: "sk6812",
        name: "SK6812 RGBW LED",
        summary: "Milliwatts per LED measured, colours assumed.",
        origin: "The milliwatts are one LED's currents at 5 V, as measured at blog.dest-unreach.be \
                 on 31 August 2023. Its light was not measured, so colours and luminances are \
                 borrowed from the LED strip. PWM is taken to make it linear.",
        layout: Some(Layout::Dots),
        describe: sk6812,
    },
    Preset {
        id: "led-wall",
        name: "LED wall, 8×8",
        summary: "White currents measured, colours assumed.",
        origin: "N. Shlayan's prototype drew 1.78 A for RGB white and 0.91 A for W, at 3.3 V. The \
                 even split over R, G and B is assumed. Colours are borrowed from the LED strip, \
                 and W's luminance is the middle of an SK6812 data sheet's range.",
        layout: Some(Layout::Dots),
        describe: led_wall,
    },
    Preset {
        id: "led-strip",
        name: "LED strip",
        summary: "Colours measured, milliwatts per LED assumed.",
        origin: "Colours and luminances are one hobbyist's calibration of RGBW LEDs. Milliwatts \
                 are FastLED's estimates for one pixel, which flatter W.",
        layout: Some(Layout::Dots),
        describe: led_strip,
    },
    Preset {
        id: "led-strip-warm",
        name: "LED strip, warm white",
        summary: "R, G and B measured; the 3000 K white and milliwatts assumed.",
        origin: "The LED strip, with an assumed 3000 K white of the same luminance.",
        layout: Some(Layout::Dots),
        describe: led_strip_warm,
    },
    Preset {
        id: "rgbw-lcd",
        name: "RGBW LCD, backlit",
        summary: "Primaries measured, W and milliwatts assumed.",
        origin: "The primaries are those of a Samsung panel in ISETBio. W is assumed to equal \
                 R+G+B, and the milliwatts are assumed.",
        layout: Some(Layout::Stripe),
        describe: rgbw_lcd,
    },
    Preset {
        id: "amoled",
        name: "AMOLED phone, RGB",
        summary: "Milliwatts measured, colours and gamma assumed.",
        origin: "The milliwatts are our fit to 796 readings of a recent AMOLED phone's display, \
                 by Guégain, Raes, Chachignot, Quinton and Rouvoy (AndroWatts, MOBILESoft 2025, \
                 doi:10.5281/zenodo.14314943; reported as CC BY 4.0). The phone showed sRGB \
                 content, so sRGB's primaries, a D65 white and a gamma of 2.2 are assumed. No \
                 luminance was measured.",
        layout: Some(Layout::Diamond),
        describe: amoled,
    },
    Preset {
        id: "woled-hdr",
        name: "White OLED, HDR (LG G2)",
        summary: "An LG G2: colours and nits measured, watts and limiter assumed.",
        origin: "The primaries, the white and their nits are an LG G2's at full HDR signal, from \
                 the model of it by the Graphics and Displays group, University of Cambridge \
                 (HDR-VDC, MIT). Its W is taken to have the colour of that white. Its watts and \
                 its load limit are assumed.",
        layout: Some(Layout::Rwbg),
        describe: woled_hdr,
    },
    Preset {
        id: "qd-oled",
        name: "QD-OLED (Dell AW3225QF)",
        summary: "A Dell AW3225QF: nits and limiter measured, colours and watts assumed.",
        origin: "Its peak and its table of windows are a Dell AW3225QF monitor's, as read by Toru \
                 Yoshihara (February 2024, BSD-3-Clause). Its narrow primaries and its watts are \
                 assumed.",
        layout: Some(Layout::Triangle),
        describe: qd_oled,
    },
];

/// The RGB panel that one would otherwise buy. Only the ratios of its powers count, and its W is
/// never driven.
pub static RIVAL: Preset = Preset {
    id: "rival",
    name: "Rival RGB AMOLED",
    summary: "Primaries and their shares of power measured; gamma, white and efficiency assumed.",
    origin: "The primaries are those of an AMOLED in ISETBio, and their powers of 3.06 : 4.48 : \
             6.40 are from PowerTutor's phone model. A gamma of 2.2 and a D65 white are assumed.",
    layout: Some(Layout::Diamond),
    describe: rival,
};

/// From each emitter's x, y, luminance and milliwatts.
fn gamma_panel(emitters: [[f64; 4]; 4], measured: &[&str]) -> Description {
    let [red, green, blue, white] = emitters.map(|[x, y, luminance, power_mw]| Emitter {
        x,
        y,
        luminance,
        power_mw,
        table: Vec::new(),
    });
    Description {
        name: String::new(),
        response: Response::Gamma(2.2),
        balanced_to: None,
        idle_mw: 0.0,
        backlight_mw: None,
        load_limit_mw: None,
        windows: Vec::new(),
        nits: None,
        peak_nits: None,
        ppi: None,
        leds: None,
        volts: None,
        whole_device: None,
        brightness: None,
        layout: None,
        red,
        green,
        blue,
        white: Some(white),
        measured: measured.iter().flat_map(|keys| keys.split(' ')).map(str::to_owned).collect(),
        declared: BTreeSet::new(),
        source: String::new(),
    }
}

/// A luminance that balancing replaces.
const SOLVED: f64 = 0.0;
const RGB_XY: &str = "red.x red.y green.x green.y blue.x blue.y";
const RGB_LUMINANCES: &str = "red.luminance green.luminance blue.luminance";
const WHITE_XY: &str = "white.x white.y";

fn microoled() -> Description {
    let emitters = [
        [0.594, 0.325, SOLVED, 25.0],
        [0.322, 0.470, SOLVED, 25.0],
        [0.194, 0.194, SOLVED, 25.0],
        [0.355, 0.329, 4.0 / 3.0, 25.0],
    ];
    let measured = [RGB_XY, WHITE_XY, "white.luminance balanced_to.x balanced_to.y"];
    Description { balanced_to: Some(Xy::new(0.365, 0.322)), ..gamma_panel(emitters, &measured) }
}

fn ideal() -> Description {
    let [r, g, b] = Primaries::SRGB.map(|Xy { x, y }| [x, y, SOLVED, 100.0]);
    let panel = gamma_panel([r, g, b, [Xy::D65.x, Xy::D65.y, 1.0, 100.0]], &[]);
    Description { response: Response::Srgb, balanced_to: Some(Xy::D65), ..panel }
}

/// Of a 55-inch 4K television.
const TV_PPI: f64 = 80.0;

/// Of the two HDR presets, whose watts nobody measured.
const ASSUMED_IDLE_MW: f64 = 50_000.0;

/// Its four powers are those at which Kodak's rule, with matched colours, gives the five readings.
fn woled_tv() -> Description {
    let emitters = [
        [0.6791, 0.3199, SOLVED, 82_300.0],
        [0.2698, 0.6789, SOLVED, 53_500.0],
        [0.1465, 0.0496, SOLVED, 63_200.0],
        [0.2829, 0.2933, 1.0, 15_900.0],
    ];
    let powers = "red.power_mw green.power_mw blue.power_mw white.power_mw idle_mw";
    Description {
        balanced_to: Some(Xy::D65),
        idle_mw: 37_300.0,
        ppi: Some(TV_PPI),
        whole_device: Some(true),
        brightness: Some(true),
        source: "Fitted to readings of an LG C2 by Greening of Streaming, 2026".into(),
        ..gamma_panel(emitters, &[RGB_XY, WHITE_XY, powers])
    }
}

fn woled_hdr() -> Description {
    const WHITE_NITS: f64 = 685.1;
    let emitters = [
        [0.6809, 0.3135, 91.8, 150_000.0],
        [0.2507, 0.6887, 258.5, 150_000.0],
        [0.1481, 0.0543, 27.7, 150_000.0],
        [0.3161, 0.3371, SOLVED, 150_000.0],
    ];
    let mut panel = Description {
        idle_mw: ASSUMED_IDLE_MW,
        load_limit_mw: Some(150_000.0),
        nits: Some(emitters[..3].iter().map(|it| it[2]).sum()),
        ppi: Some(TV_PPI),
        source: "The light of an LG G2, from HDR-VDC, University of Cambridge".into(),
        ..gamma_panel(emitters, &[RGB_XY, RGB_LUMINANCES, WHITE_XY, "white.luminance nits"])
    };
    let of_colours = panel.rgb_luminance_at(Xy::new(emitters[3][0], emitters[3][1]));
    if let Some(white) = &mut panel.white {
        white.luminance = (10.0 * (WHITE_NITS - of_colours)).round() / 10.0;
    }
    panel
}

fn qd_oled() -> Description {
    let [r, g, b] =
        [[0.700, 0.297], [0.225, 0.735], [0.143, 0.040]].map(|[x, y]| [x, y, SOLVED, 200_000.0]);
    let windows = vec![
        [3.0, 1016.0],
        [5.0, 778.1],
        [10.0, 469.8],
        [20.0, 386.9],
        [30.0, 348.5],
        [40.0, 323.7],
        [50.0, 306.2],
        [60.0, 292.3],
        [70.0, 280.8],
        [80.0, 271.2],
        [90.0, 262.1],
        [100.0, 251.2],
    ];
    Description {
        balanced_to: Some(Xy::D65),
        idle_mw: ASSUMED_IDLE_MW,
        nits: Some(windows[0][1]),
        windows,
        // 3840 × 2160 on 31.6 inches.
        ppi: Some(140.0),
        white: None,
        source: "The windows of a Dell AW3225QF, by Toru Yoshihara, 2024".into(),
        ..gamma_panel([r, g, b, b], &["nits windows"])
    }
}

const LEDS: [[f64; 4]; 4] = [
    [0.6853, 0.3147, 149.7, 90.0],
    [0.1379, 0.7480, 564.0, 70.0],
    [0.1295, 0.0663, 129.5, 90.0],
    [0.3299, 0.3582, 1511.8, 100.0],
];

/// One pixel of a strip, at 5 V.
fn one_led(measured: &[&str]) -> Description {
    Description { leds: Some(1), volts: Some(5.0), ..gamma_panel(LEDS, measured) }
}

fn sk6812() -> Description {
    let mut panel = one_led(&["red.power_mw green.power_mw blue.power_mw white.power_mw idle_mw"]);
    for (emitter, power_mw) in panel.emitters_mut().into_iter().zip([40.0, 41.0, 40.0, 81.0]) {
        emitter.power_mw = power_mw;
    }
    let source = "Currents from blog.dest-unreach.be, 31 August 2023".into();
    Description { response: Response::Linear, idle_mw: 1.15, source, ..panel }
}

fn led_wall() -> Description {
    let [r, g, b, _] = LEDS.map(|[x, y, ..]| [x, y, SOLVED, 1958.0]);
    let [x, y, ..] = LEDS[3];
    let panel = gamma_panel([r, g, b, [x, y, 0.86, 3003.0]], &["white.power_mw"]);
    let (leds, volts) = (Some(64), Some(3.3));
    Description { response: Response::Linear, balanced_to: Some(Xy::D65), leds, volts, ..panel }
}

fn led_strip() -> Description {
    let measured = [RGB_XY, RGB_LUMINANCES, WHITE_XY, "white.luminance"];
    Description { idle_mw: 5.0, ..one_led(&measured) }
}

fn led_strip_warm() -> Description {
    let mut panel = led_strip();
    panel.assume("white.x", 0.4369);
    panel.assume("white.y", 0.4041);
    panel.measured.remove("white.luminance");
    panel
}

fn amoled() -> Description {
    let mut panel = ideal();
    for (emitter, power_mw) in panel.emitters_mut().into_iter().zip([254.0, 365.0, 698.0]) {
        emitter.power_mw = power_mw;
    }
    for key in ["red.power_mw", "green.power_mw", "blue.power_mw", "idle_mw"] {
        panel.mark(key, Origin::Measured);
    }
    // The credit has to travel with a saved or edited copy.
    panel.source = "Fitted to readings by Guégain et al., 2025, doi:10.5281/zenodo.14314943".into();
    (panel.whole_device, panel.brightness) = (Some(false), Some(true));
    // That of a Pixel 8.
    panel.ppi = Some(428.0);
    Description { response: Response::Gamma(2.2), idle_mw: 149.0, white: None, ..panel }
}

fn rival() -> Description {
    let emitters = [
        [0.6694, 0.3287, SOLVED, 3.06],
        [0.2060, 0.6930, SOLVED, 4.48],
        [0.1430, 0.0561, SOLVED, 6.40],
        [Xy::D65.x, Xy::D65.y, 1.0, 0.0],
    ];
    Description { balanced_to: Some(Xy::D65), ..gamma_panel(emitters, &[RGB_XY]) }
}

fn rgbw_lcd() -> Description {
    let [r, g, b] =
        [[0.6501, 0.3332, 23.55, 0.0], [0.3025, 0.6266, 87.93, 0.0], [0.1481, 0.0487, 6.66, 0.0]];
    let sum = [r, g, b].into_iter().fold(Xyz::default(), |sum, [x, y, luminance, _]| {
        sum + Xy::new(x, y).with_luminance(luminance)
    });
    let Xy { x, y } = sum.xy().expect("three lights are not black");
    let panel = gamma_panel([r, g, b, [x, y, sum.luminance(), 0.0]], &[RGB_XY, RGB_LUMINANCES]);
    Description { idle_mw: 200.0, backlight_mw: Some(800.0), ..panel }
}
