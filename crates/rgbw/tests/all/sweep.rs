//! The sweep of resolutions against converting every colour at each.

use crate::common::{drifting, prepared, preset};
use subpixel_rgbw::cil::{Grouping, Shape, Sweep, WeightTable};
use subpixel_rgbw::converters::ce_rrc::Rounding;
use subpixel_rgbw::histogram::Histogram;
use subpixel_rgbw::survey::Survey;

#[test]
fn equals_converting_every_colour_under_each_table() {
    let mut random = fastrand::Rng::with_seed(15);
    // Few codes make long lines, ties for the least code, and greys.
    let mut code = || if random.bool() { 17 * random.u8(..16) } else { random.u8(100..140) };
    let pixels: Vec<[u8; 3]> = (0..20_000).map(|_| [code(), code(), code()]).collect();
    let image = Histogram::count(&pixels);
    let cases = [
        (preset("microoled"), Grouping::Adder, "ce-rrc"),
        (preset("woled-tv"), Grouping::Concat, "ce-rrc manage=on bits=10"),
        (drifting(), Grouping::Adder, "ce-rrc domain=code"),
    ];
    for (panel, grouping, settings) in cases {
        let table = |shape| WeightTable::from_fn(shape, |_| random.u8(..));
        let tables: Vec<_> = Shape::all(grouping).map(table).collect();
        let pipelines: Vec<_> =
            tables.iter().map(|table| prepared(&panel, settings, Some(table), &image)).collect();
        let mut sweep = Sweep::new(pipelines[0].driver(), Rounding::Hardware, &tables);
        sweep.add(image.colours());
        let each = pipelines.iter().map(|it| Survey::of(it, &image, 0.01).saving_percent);
        assert_eq!(sweep.savings_percent(), each.collect::<Vec<_>>(), "{settings}");
    }
}
