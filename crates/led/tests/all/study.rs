//! The perception study against Shlayan's thesis.

use reference::{assert_near, table};
use subpixel_led::binomial::Count;
use subpixel_led::study::{Colour, Pair, panel};
use subpixel_settings::Named;

#[test]
fn the_intervals_are_tables_5_5_to_5_8() {
    let rows = table("led-tables-5-5-to-5-8");
    assert_eq!(rows.len(), Colour::ALL.len() * Pair::ALL.len());
    for row in rows {
        let same = Colour::from_id(row.text("colour"))
            .unwrap()
            .same(Pair::from_id(row.text("pair")).unwrap());
        let [low, high] = same.interval().unwrap();
        assert_near(same.share().unwrap(), row.get("share"), 1e-12, &row);
        // Two printed decimals, and an upper bound that would round to 1 is printed as 0.99.
        assert_near(low, row.get("low"), 0.01, &row);
        assert_near(high, row.get("high"), 0.01, &row);
    }
}

#[test]
fn intervals_have_their_closed_forms_at_the_ends() {
    for trials in [2, 20, 5000] {
        let (interval, root) =
            (|hits| Count { hits, trials }.interval().unwrap(), 1.0 / f64::from(trials));
        assert_near(interval(trials)[0], 0.05_f64.powf(root), 1e-9, "all agree");
        assert_near(interval(0)[1], 1.0 - 0.05_f64.powf(root), 1e-9, "none does");
        assert_near(interval(1)[0], 1.0 - 0.975_f64.powf(root), 1e-9, "one does");
    }
    assert_eq!(Count::default().interval(), None);
}

#[test]
fn greys_look_more_different_than_strong_colours() {
    let gap = |colour: Colour| {
        let [rgb, rgbw] = colour.looks(&panel());
        (0..3).map(|channel| rgb.0[channel].abs_diff(rgbw.0[channel])).max().unwrap()
    };
    assert!(gap(Colour::White) > 2 * gap(Colour::Cyan) && gap(Colour::Cyan) > 0);
}
