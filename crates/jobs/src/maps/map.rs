//! What a map declares.

use subpixel_color::Codes;
use subpixel_rgbw::driver::Driver;
use subpixel_rgbw::pipeline::Pixel;
use subpixel_scenario::Scenario;

/// A pixel too dark for the map's quantity to mean anything.
pub const UNLIT: Codes = Codes([24, 24, 28]);

/// Gives a converted pixel its colour. `None` is drawn as [`UNLIT`].
pub type Shader<'a> = Box<dyn Fn(&Pixel) -> Option<Codes> + 'a>;

#[derive(Debug)]
pub struct Map {
    /// Its name in links, which never changes.
    pub id: &'static str,
    /// On the page's button.
    pub label: &'static str,
    /// The stem of its PNG file.
    pub file: &'static str,
    /// Its entry in the Export menu, if it has one.
    pub export_label: Option<&'static str>,
    /// Whether it exists under these settings.
    pub is_offered: fn(&Scenario) -> bool,
    pub shader: for<'a> fn(&Scenario, &'a Driver) -> Shader<'a>,
    pub legend: fn(&Scenario) -> Legend,
    /// What is written on the picture, from the converter's name.
    pub caption: fn(&str) -> String,
}

/// What a map's colours mean.
#[derive(Debug, Default)]
pub struct Legend {
    pub bar: Option<ColourBar>,
    /// Single colours, with their names.
    pub keys: Vec<(Codes, String)>,
    pub note: Option<&'static str>,
}

#[derive(Debug)]
pub struct ColourBar {
    pub title: &'static str,
    /// At a share of its length, 0..1.
    pub colour: fn(f64) -> Codes,
    /// At its start, its middle and its end.
    pub ticks: [String; 3],
}
