//! A figure has the weakest origin of the numbers that it rests on.

use subpixel_report::glossary::RGBW;
use subpixel_report::panel_words::origin_of;
use subpixel_rgbw::panel::{Origin, Panel, Preset};

#[test]
fn a_figure_is_no_better_known_than_its_weakest_number_and_ignores_the_others() {
    let mut own = Preset::find("amoled").unwrap().panel().description().clone();
    let origins = |own: &_| {
        let panel = Panel::new(Clone::clone(own)).unwrap();
        [&RGBW.power_mw, &RGBW.lit_percent].map(|figure| origin_of(figure.basis, &panel))
    };
    assert_eq!(origins(&own), [Origin::Assumed; 2]);
    // The power of plain RGB needs the gamma, but no colour.
    own.mark("response", Origin::Measured);
    assert_eq!(origins(&own), [Origin::Measured, Origin::Assumed]);
    own.mark("blue.power_mw", Origin::Declared);
    assert_eq!(origins(&own)[0], Origin::Declared);
    own.load_limit_mw = Some(900.0);
    assert_eq!(origins(&own)[0], Origin::Assumed);
}
