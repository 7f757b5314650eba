//! The converters against their sources' own numbers. Origins are in `reference/README.md`.

use crate::common::{pipeline, preset};
use subpixel_color::Codes;
use subpixel_rgbw::cil::{Group, Grouping, Shape, WeightTable};
use subpixel_rgbw::pipeline::Pipeline;

fn assert_rows(table: &str, outputs: [&str; 4], converter: &Pipeline) {
    for row in reference::table(table) {
        let levels = converter.pixel(Codes(row.all(["r", "g", "b"]))).levels;
        assert_eq!(levels, row.all::<u16, 4>(outputs), "{row:?}");
    }
}

#[test]
fn ce_rrc_equals_both_vhdl_listings() {
    let circuit = |grouping| {
        pipeline(&preset("microoled"), &format!("ce-rrc domain=code grouping={grouping}"))
    };
    assert_rows("ce-rrc-hardware", ["adder_R", "adder_G", "adder_B", "adder_W"], &circuit("adder"));
    assert_rows(
        "ce-rrc-hardware",
        ["concat_R", "concat_G", "concat_B", "concat_W"],
        &circuit("concat"),
    );
}

#[test]
fn percent_rounding_gives_table_6_2() {
    let converter = pipeline(&preset("microoled"), "ce-rrc domain=code rounding=percent");
    assert_rows("ce-rrc-table-6-2", ["R", "G", "B", "W"], &converter);
}

#[test]
fn fixed_rounding_moves_all_of_a_grey_and_floors_the_rest() {
    let converter = pipeline(&preset("microoled"), "ce-rrc domain=code rounding=fixed");
    assert_eq!(converter.pixel(Codes([255; 3])).levels, [0, 0, 0, 255]);
    // AAB has weight 166, and 63 × 166 ÷ 255 is 41.01; the hardware's shift gives 40.
    assert_eq!(converter.pixel(Codes([63, 63, 64])).levels, [22, 22, 23, 41]);
}

#[test]
fn weights_resample_to_every_resolution() {
    for row in reference::table("ce-rrc-resampled-weights") {
        let table = WeightTable::published(Shape::new(row.get("levels"), Grouping::Adder).unwrap());
        let group = Group::Colours(row.all(["band_low", "band_mid", "band_high"]));
        assert_eq!(table.get(group), row.get::<u8>("adder_weight"), "{row:?}");
    }
}

#[test]
fn tables_have_the_sizes_that_the_thesis_counts() {
    let size = |levels, grouping| Shape::new(levels, grouping).unwrap().colour_groups().count();
    assert_eq!([2, 3, 4, 5].map(|levels| size(levels, Grouping::Adder)), [4, 10, 20, 35]);
    assert_eq!(size(4, Grouping::Concat), 64);
    assert!(Shape::new(5, Grouping::Concat).is_err());
}

#[test]
fn firmware_rules_equal_the_firmware() {
    let panel = preset("led-strip");
    for row in reference::table("firmware") {
        let converter = pipeline(&panel, &format!("{} domain=code", row.text("converter")));
        let levels = converter.pixel(Codes(row.all(["r", "g", "b"]))).levels;
        assert_eq!(levels, row.all::<u16, 4>(["R", "G", "B", "W"]), "{row:?}");
    }
}
