//! The controls that can stand beside a figure.

use subpixel_settings::choices;

use crate::places::{Embed, Tab};

choices! {
    /// Its id is the link key that it changes.
    Control {
        None = "", "No control";
        Image = "sample", "The image";
        Panel = "panel", "Panel";
        Converter = "converter", "Converter";
        Domain = "domain", "Works on";
        Weights = "weights", "Weights";
        Levels = "levels", "Levels";
        Tolerance = "tolerance", "Colour tolerance";
        Colour = "colour", "The colour";
        Axes = "plane", "The pair of axes";
        Ellipses = "layers", "MacAdam’s ellipses";
        Display = "display", "Display";
        Scheme = "scheme", "Driving scheme";
        Row = "oled-pixel", "The pixel";
        StartError = "start-error", "Start error";
        Drive = "drive", "The mix of R, G, B and W";
        Match = "match", "Match this colour";
        Mix = "mix", "The mix of LEDs";
        Surface = "surface", "The surface";
        Spectrum = "spectrum", "The spectrum";
        Metamer = "metamer", "Two spectra, one colour";
        Filters = "filters", "The pair of filters";
        Pair = "pair", "The pair of colours";
        Wavelength = "wavelength", "The wavelength";
        Lamps = "lamps", "The three lamps";
        Standard = "standard", "The gamut";
        Grey = "grey-code", "The grey";
        Colours = "colours", "The two colours";
        Deficiency = "deficiency", "The cones that differ";
        Severity = "severity", "Severity";
        Zoom = "dots-zoom", "Zoom";
        WhiteShare = "white-share", "White from the fourth dot";
        Tint = "white-tint", "The white dot’s tint";
        FirstPanel = "panel-a", "First panel";
        Beyond = "beyond", "Too bright a colour";
        Rendering = "text-rendering", "Text rendering";
        Ppi = "ppi", "Pixels an inch";
    }
}

/// Those that change a figure. A teaching figure shows its first two.
pub fn of(figure: Embed, tab: Tab) -> &'static [Control] {
    use Control::{
        Axes, Colour, Converter, Display, Domain, Drive, Ellipses, Filters, Image, Levels, Match,
        Metamer, Mix, Pair, Panel, Row, Scheme, Spectrum, StartError, Surface, Tolerance, Weights,
    };
    match (figure, tab) {
        (Embed::BigPixel, _) => &[Drive, Match],
        (Embed::Mixing, _) => &[Mix],
        (Embed::Spectrum, _) => &[Spectrum, Metamer],
        (Embed::Spectra, _) => &[Mix, Surface],
        (Embed::Filters, _) => &[Filters],
        (Embed::Cil, _) => &[Levels, Weights, Tolerance, Panel, Image],
        (Embed::Difference, _) => &[Pair],
        (Embed::Cones, _) => &[Control::Wavelength],
        (Embed::Matching, _) => &[Control::Wavelength, Control::Lamps],
        (Embed::Gamuts, _) => &[Control::Standard, Image],
        (Embed::Checkerboard, _) => &[Control::Grey],
        (Embed::Cielab, _) => &[Control::Colours],
        (Embed::Deficiency, _) => &[Control::Deficiency, Control::Severity, Image],
        (Embed::Dots, _) => &[Control::Zoom, Image],
        (Embed::Losses, _) => &[Control::WhiteShare],
        (Embed::Whites, _) => &[Control::Tint, Image],
        (Embed::Bright, _) => &[Control::Beyond, Image],
        (Embed::Grey | Embed::Methods | Embed::Elsewhere, _) => &[Image],
        (Embed::Gamma, _) => &[Colour, Domain, Converter, Panel],
        (Embed::Diagram, _) => &[Panel, Converter, Image, Axes, Ellipses, Colour, Tolerance],
        (Embed::StartError, _) => &[StartError, Row],
        (_, Tab::Rgbw) => &[Converter, Panel, Image, Domain, Weights, Levels, Tolerance, Colour],
        (_, Tab::Passive) => &[Scheme, Display, Image, Row],
        (_, Tab::Versus) => {
            &[Control::FirstPanel, Control::Beyond, Image, Control::Rendering, Control::Ppi]
        }
        _ => &[],
    }
}
