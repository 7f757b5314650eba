//! Numbers as they are shown.

use subpixel_report::glossary::Unit;

#[test]
fn figures_are_printed_without_flattery() {
    let cases = [
        (Unit::Percent(0), Some(99.97), "99%"),
        (Unit::Percent(0), Some(100.0), "100%"),
        (Unit::Percent(0), Some(-0.2), "0%"),
        (Unit::Percent(1), Some(-12.34), "−12.3%"),
        (Unit::Milliwatts, Some(9999.7), "10.0 W"),
        (Unit::Shift, None, "none"),
    ];
    for (unit, value, text) in cases {
        assert_eq!(unit.show(value), text);
    }
}

#[test]
fn only_a_unit_is_tied_to_its_number() {
    let tied = subpixel_report::with_units_tied(" Of 3 Watson took 2.5 mW, or 10 W. A W is 4  W ");
    assert_eq!(tied, " Of 3 Watson took 2.5\u{a0}mW, or 10\u{a0}W. A W is 4  W ");
}
