use std::rc::Rc;

use subpixel_color::{Codes, Xy};
use subpixel_rgbw::Figures;
use subpixel_rgbw::cil::WeightTable;
use subpixel_rgbw::converters::Converter;
use subpixel_rgbw::driver::{BITS, DOMAIN, Driver, MANAGE, TOLERANCE};
use subpixel_rgbw::histogram::Histogram;
use subpixel_rgbw::panel::{Measurement, Panel, Preset};
use subpixel_rgbw::pipeline::Pipeline;
use subpixel_rgbw::survey::Survey;
use subpixel_settings::Values;

pub fn preset(id: &str) -> Panel {
    Preset::find(id).unwrap().panel()
}

pub fn with_white(id: &str, white: Xy) -> Panel {
    let mut description = preset(id).description().clone();
    description.assume("white.x", white.x);
    description.assume("white.y", white.y);
    Panel::new(description).unwrap()
}

/// The microdisplay with a W that is yellower at low drive, a glowing black, and a dim mid-red.
pub fn drifting() -> Panel {
    let mut description = preset("microoled").description().clone();
    let table = |row: fn(f64) -> Measurement| (0..=8).map(|i| row(f64::from(i) / 8.0)).collect();
    let white = table(|drive| Measurement {
        drive,
        x: 0.355 + 0.04 * (1.0 - drive),
        y: 0.329 + 0.04 * (1.0 - drive),
        luminance: 0.0005 + 4.0 / 3.0 * drive.powf(2.2),
        power_mw: 25.0 * drive.powf(2.5),
    });
    let red = table(|drive| Measurement {
        drive,
        x: 0.594,
        y: 0.325,
        luminance: 0.3 * drive.powf(2.4),
        power_mw: 25.0 * drive.powf(2.4),
    });
    description.load_tables([red, vec![], vec![], white]);
    Panel::new(description).unwrap()
}

/// `settings` is the converter's id, then `name=value` words.
pub fn prepared(
    panel: &Panel,
    settings: &str,
    weights: Option<&WeightTable>,
    image: &Histogram,
) -> Pipeline {
    let mut words = settings.split(' ');
    let converter = Converter::find(words.next().unwrap()).unwrap();
    let mut values = Values::default();
    for (name, text) in words.map(|word| word.split_once('=').unwrap()) {
        let mut known = [&DOMAIN as &subpixel_settings::Setting, &BITS, &MANAGE, &TOLERANCE]
            .into_iter()
            .chain(converter.parameters.iter().copied());
        let setting = known.find(|setting| setting.name == name).unwrap();
        values.put(
            setting,
            Some(subpixel_rgbw::converters::kind_on(panel, setting).parse(text).unwrap()),
        );
    }
    Pipeline::new(Rc::new(Driver::new(panel, &values)), converter, &values, weights, image)
}

pub fn pipeline(panel: &Panel, settings: &str) -> Pipeline {
    prepared(panel, settings, None, &Histogram::default())
}

pub fn figures(panel: &Panel, settings: &str, pixels: &[[u8; 3]]) -> Figures {
    let image = Histogram::count(pixels);
    Survey::of(&prepared(panel, settings, None, &image), &image, 0.01)
}

/// Every mix of black, white and band edges, then seeded colours.
pub fn awkward_colours() -> Vec<Codes> {
    const EDGES: [u8; 10] = [0, 1, 63, 64, 127, 128, 191, 192, 254, 255];
    let mut random = fastrand::Rng::with_seed(2011);
    let edges = (0..1000).map(|i| Codes([EDGES[i / 100], EDGES[i / 10 % 10], EDGES[i % 10]]));
    edges.chain((0..3000).map(|_| Codes::from_packed(random.u32(..)))).collect()
}
