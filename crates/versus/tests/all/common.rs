use subpixel_rgbw::panel::Preset;
use subpixel_versus::drive::{Beyond, Driven};

pub fn driven(id: &str, beyond: Beyond) -> Driven {
    Driven::new(Preset::find(id).unwrap().panel().into(), 203.0, beyond)
}
