//! The circuit's model and cost, against chapter 5 of Can's thesis.

use std::collections::BTreeSet;

use reference::table;
use subpixel_color::Codes;
use subpixel_rgbw::cil::{Grouping, Shape, WeightTable};
use subpixel_rgbw::hardware::{Circuit, Cost, Netlist, Stream, pre_level, test_colours};
use subpixel_rgbw::histogram::Histogram;
use subpixel_settings::Named;

fn shapes() -> impl Iterator<Item = Shape> {
    Grouping::ALL.iter().flat_map(|&grouping| Shape::all(grouping))
}

/// One pixel a clock; each result is read six clocks after its pixel went in.
fn stream(weights: &WeightTable, pixels: &[Codes]) -> Vec<[u8; 4]> {
    let netlist = Netlist::new(weights);
    let mut circuit = Circuit::new(&netlist);
    let outputs = pixels.iter().chain(&[Codes([9; 3]); 5]).map(|&pixel| {
        circuit.clock(pixel);
        circuit.output()
    });
    outputs.skip(5).collect()
}

#[test]
fn pre_levels_and_index_widths_are_tables_5_5_and_5_6() {
    for row in table("ce-rrc-tables-5-5-and-5-6") {
        let band: u8 = row.get("band");
        assert_eq!([pre_level(band), 3 * pre_level(band)], row.all(["pre_level", "highest_index"]));
        // One band alone is no resolution.
        if let Ok(shape) = Shape::new(band + 1, Grouping::Adder) {
            assert_eq!(
                [Cost::of(shape).highest_index, Cost::of(shape).adder_bits],
                row.all(["highest_index", "bits"])
            );
        }
    }
}

#[test]
fn costs_are_tables_5_7_and_5_8() {
    for row in table("ce-rrc-tables-5-7-and-5-8") {
        let cost = Cost::of(
            Shape::new(row.get("levels"), Grouping::from_id(row.text("grouping")).unwrap())
                .unwrap(),
        );
        assert_eq!(
            cost.table_bits,
            8 * (row.get::<u32>("entries") + row.get::<u32>("grey_entries"))
        );
        let own = [cost.checked_bits, cost.entries, cost.checker_selections, cost.adder_bits];
        assert_eq!(
            own,
            row.all(["checked_bits", "entries", "checker_selections", "adder_bits"]),
            "{row:?}"
        );
    }
}

#[test]
fn both_designs_give_what_the_thesis_s_vhdl_gives() {
    let rows = table("ce-rrc-hardware");
    let pixels: Vec<Codes> = rows.iter().map(|row| Codes(row.all(["r", "g", "b"]))).collect();
    for (grouping, columns) in [
        (Grouping::Adder, ["adder_R", "adder_G", "adder_B", "adder_W"]),
        (Grouping::Concat, ["concat_R", "concat_G", "concat_B", "concat_W"]),
    ] {
        let expected: Vec<[u8; 4]> = rows.iter().map(|row| row.all(columns)).collect();
        assert_eq!(
            stream(&WeightTable::published(Shape::new(4, grouping).unwrap()), &pixels),
            expected
        );
    }
}

#[test]
fn any_table_of_any_shape_gives_the_formula_s_result() {
    let mut random = fastrand::Rng::with_seed(6);
    for shape in shapes() {
        let weights = WeightTable::from_fn(shape, |_| random.u8(..));
        let pixels: Vec<Codes> = test_colours(shape).into_iter().take(300).collect();
        let formula = |&codes: &Codes| {
            let [white, _] =
                (u16::from(codes.min()) * u16::from(weights.get(shape.group(codes)))).to_be_bytes();
            [codes.0[0] - white, codes.0[1] - white, codes.0[2] - white, white]
        };
        assert_eq!(
            stream(&weights, &pixels),
            pixels.iter().map(formula).collect::<Vec<_>>(),
            "{shape:?}"
        );
    }
}

#[test]
fn a_test_bench_reaches_every_entry() {
    for shape in shapes() {
        let reached: BTreeSet<_> =
            test_colours(shape).into_iter().map(|codes| shape.group(codes)).collect();
        assert_eq!(reached, shape.groups().collect(), "{shape:?}");
        assert_eq!(Cost::of(shape).reachable_bits as usize, 8 * reached.len());
    }
}

#[test]
fn the_stream_equals_the_converter() {
    let (panel, mut random) = (crate::common::preset("microoled"), fastrand::Rng::with_seed(52));
    for shape in shapes() {
        let weights = WeightTable::from_fn(shape, |_| random.u8(..));
        let settings = "ce-rrc domain=code rounding=hardware";
        let pipeline =
            crate::common::prepared(&panel, settings, Some(&weights), &Histogram::default());
        let stream = Stream::new(&weights);
        let every = (0..1 << 24).map(Codes::from_packed).take_while(|_| shape.levels() == 7);
        for codes in test_colours(shape).into_iter().chain(every) {
            assert_eq!(
                stream.pixel(codes).map(u16::from),
                pipeline.pixel(codes).levels,
                "{shape:?}"
            );
        }
    }
}
