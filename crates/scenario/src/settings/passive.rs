//! The passive OLED's settings.

use subpixel_pmoled::Scheme;
use subpixel_pmoled::design::Design;
use subpixel_settings::{Setting, choice_settings, choices, number_settings};

choices! {
    /// The displays to start from.
    Model {
        Osram = "osram", "OSRAM, 96×64";
        Extracted = "osram-extracted", "OSRAM, 96×64, Codrea's own values";
        Wide = "128x64", "128×64";
        Ssd1306 = "ssd1306", "SSD1306: 128×64, one bit";
        Square = "128x128", "128×128";
        Quarter = "160x120", "160×120";
        Qvga = "320x240", "320×240";
    }
}

impl Model {
    pub fn design(self) -> Design {
        let (columns, rows) = match self {
            Self::Osram => return Design::OSRAM,
            Self::Extracted => return Design::OSRAM_EXTRACTED,
            Self::Ssd1306 => return Design { columns: 128, grey_bits: 1, ..Design::OSRAM },
            Self::Wide => (128, 64),
            Self::Square => (128, 128),
            Self::Quarter => (160, 120),
            Self::Qvga => (320, 240),
        };
        Design { columns, rows, ..Design::OSRAM }
    }
}

choices! {
    /// How an image of another shape meets the display.
    Fit {
        Cover = "cover", "Cover";
        Contain = "contain", "Contain";
        Stretch = "stretch", "Stretch";
    }
}

choices! {
    /// How far the image is turned clockwise.
    Turn {
        None = "0", "0°";
        Right = "90", "90°";
        Half = "180", "180°";
        Left = "270", "270°";
    }
}

choices! {
    /// What a grey level is taken from.
    Grey {
        Codes = "codes", "Code values";
        Linear = "linear", "Linear light";
    }
}

choices! {
    /// How a shade between two grey levels becomes one of them.
    Dither {
        Off = "off", "Threshold";
        On = "on", "Dithering";
    }
}

choice_settings! {
    DITHER: Dither = "dither", "Between two levels",
    "Whether a shade takes the level on its side of a threshold, or its error is passed to its \
     neighbours, by Floyd and Steinberg's rule. With few bits, dithering keeps a photograph's tones.";
    DISPLAY: Model = "display", "Display",
    "The passive OLED to model. Codrea measured the OSRAM display, and the other sizes are \
     assumed to have the same pixels.";
    SCHEME: Scheme = "scheme", "Driving scheme",
    "The way of driving the display that is compared with conventional driving. Exported drive \
     files are for this scheme.";
    FIT: Fit = "fit", "Fit",
    "What to do when the image and the display differ in shape. Cover crops the image, contain \
     adds black bars, and stretch distorts it.";
    ROTATE: Turn = "rotate", "Rotate",
    "Turns the image clockwise. This changes the saving, because charge is handed down the \
     columns.";
    GREY: Grey = "grey", "Grey from",
    "Whether grey levels are taken from the image's code values, as Codrea does, or from its \
     light. Light is truer to a photograph, and raises the saving.";
}

const OSRAM: Design = Design::OSRAM;

number_settings! {
    COLUMNS = "columns", OSRAM.columns as f64, 1.0..640.0 by 1.0, "Columns",
    "The display's width in pixels. Each column has its own current source.";
    ROWS = "rows", OSRAM.rows as f64, 1.0..480.0 by 1.0, "Rows",
    "The display's height in pixels. With more rows, a column holds more charge, and each row is \
     lit for less time.";
    GREY_BITS = "grey-bits", OSRAM.grey_bits as f64, 1.0..8.0 by 1.0, "Bits of grey",
    "How many grey levels the display has: 5 bits give 32. The driver has four ticks of time for \
     each step of grey.";
    GREY_THRESHOLD = "grey-threshold", 50.0, 1.0..99.0 by 1.0, "Threshold between levels, %",
    "How far a shade must be towards the next grey level to take it. With one bit, pixels from this \
     brightness up are lit.";
    FRAME_RATE = "frame-rate", OSRAM.frame_hz, 10.0..1000.0 by 0.1, "Frame rate, Hz",
    "How many times a second the whole display is scanned. Every scan charges the columns again.";
    BRIGHTNESS = "oled-brightness", OSRAM.brightness_percent, 2.0..400.0 by 0.5, "Brightness, %",
    "How bright white is, against the display's usual brightness. The source current is adjusted \
     to match.";
    CURRENT = "current-ua", subpixel_pmoled::design::THESIS_CURRENT_UA, 0.001..1e6 by 0.001, "Source current I0, µA",
    "The current that feeds a column at 100% brightness. Leave it empty to keep the pixels as \
     bright as on the 64-row display.";
    SERIES_OHMS = "series-ohms", OSRAM.series_ohms, 10.0..1e6 by 0.1, "Series resistance Rs, Ω",
    "The resistance inside a pixel, in series with the pixel's diode.";
    PIXEL_PF = "pixel-pf", OSRAM.pixel_pf, 0.1..1e4 by 0.1, "Pixel capacitance Cp, pF",
    "The capacitance of one pixel. To light a pixel, the driver must charge all the pixels in its \
     column.";
    SATURATION = "saturation-na", OSRAM.saturation_na, 1e-6..1e4 by 1e-6, "Saturation current Is, nA",
    "Scales the diode's current. A higher value lets more current through at the same voltage.";
    EMISSION = "emission", OSRAM.emission, 1.0..100.0 by 0.01, "Emission coefficient N",
    "How gently the diode's current rises with voltage. A higher value gives a flatter curve.";
    THERMAL = "thermal-mv", OSRAM.thermal_mv, 10.0..50.0 by 0.1, "Thermal voltage VT, mV",
    "The voltage by which temperature enters the diode's equation. It is about 25 mV at room \
     temperature.";
    THRESHOLD = "threshold-v", OSRAM.threshold_v, 0.0..20.0 by 0.01, "Threshold, V",
    "The voltage at which a pixel begins to glow. A discharge leaves the column at this voltage.";
    SUPPLY = "supply-v", OSRAM.supply_v, 1.0..1000.0 by 0.1, "Supply, V",
    "The voltage of the driver's supply. Power is this voltage times the supply current.";
    ANODE_OHMS = "anode-ohms", OSRAM.anode_ohms, 0.0..1e4 by 0.1, "Anode trace, Ω a pixel",
    "The resistance of a column's transparent wire, for each pixel that the wire passes.";
    CATHODE_OHMS = "cathode-ohms", OSRAM.cathode_ohms, 0.0..1e3 by 0.001, "Cathode trace, Ω a pixel",
    "The resistance of a row's metal wire, for each pixel that the wire passes.";
    REAL_CURRENT = "real-current", 100.0, 50.0..150.0 by 0.5, "Real current, %",
    "The current that really flows, as a share of the current that the driver assumes.";
    REAL_CAPACITANCE = "real-capacitance", 100.0, 50.0..150.0 by 0.5, "Real capacitance, %",
    "The display's real capacitance, as a share of the capacitance that the driver assumes.";
    STATE_NOISE = "state-noise", 0.0, 0.0..50.0 by 0.5, "State noise, %",
    "Lowers a column's voltage at the start of each row by a random share, up to this much.";
    START_ERROR = "start-error", 2.0, -5.0..5.0 by 0.1, "Start error, V",
    "How far a column's real voltage starts from the voltage that the driver assumes.";
    LIFE_EXPONENT = "life-exponent", 3.0, 0.5..5.0 by 0.01, "Exponent c",
    "How strongly current shortens the display's life: the half-life goes with current to the \
     power −c. Codrea cites 2.15 to 3.86, and uses 3.";
    LIFE_SHAPE = "life-shape", 1.0, 0.2..4.0 by 0.01, "Shape α",
    "The shape of the curve along which the display fades. It does not change the half-life. \
     Codrea gives no value for it.";
}

/// The size and timing.
pub static TIMING: [&Setting; 3] = [&COLUMNS, &ROWS, &FRAME_RATE];

/// The numbers of the equivalent circuit.
pub static CIRCUIT: [&Setting; 9] = [
    &SERIES_OHMS,
    &PIXEL_PF,
    &SATURATION,
    &EMISSION,
    &THERMAL,
    &THRESHOLD,
    &SUPPLY,
    &ANODE_OHMS,
    &CATHODE_OHMS,
];

/// How the image is brought to the display.
pub static FITTING: [&Setting; 5] = [&FIT, &ROTATE, &GREY, &DITHER, &GREY_THRESHOLD];

/// How the real display differs from the assumed one.
pub static FAULTS: [&Setting; 3] = [&REAL_CURRENT, &REAL_CAPACITANCE, &STATE_NOISE];

/// The law of ageing.
pub static AGEING: [&Setting; 2] = [&LIFE_EXPONENT, &LIFE_SHAPE];

/// Those that choosing a [`DISPLAY`] takes back to its own values.
pub static SET_BY_DISPLAY: [&Setting; 5] = [&COLUMNS, &ROWS, &SERIES_OHMS, &PIXEL_PF, &CURRENT];

/// What the display and its picture depend on. One that sets another's default comes before it.
pub fn of_picture() -> impl Iterator<Item = &'static Setting> {
    let (first, light): ([&Setting; 2], [&Setting; 2]) =
        ([&DISPLAY, &GREY_BITS], [&CURRENT, &BRIGHTNESS]);
    first.into_iter().chain(TIMING).chain(CIRCUIT).chain(light).chain(FITTING)
}

/// All of them.
pub fn all() -> impl Iterator<Item = &'static Setting> {
    let [scheme, start_error]: [&Setting; 2] = [&SCHEME, &START_ERROR];
    of_picture().chain([scheme]).chain(FAULTS).chain([start_error]).chain(AGEING)
}

/// Whether a setting is one of these.
pub fn has(setting: &Setting) -> bool {
    all().any(|it| it == setting)
}
