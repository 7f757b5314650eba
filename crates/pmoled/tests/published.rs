//! The circuit and the schemes against ngspice and the measurements in Codrea's thesis.

use reference::{assert_near, table};
use subpixel_pmoled::*;

fn simulate(level_at: impl FnMut(u16, u16) -> Level) -> Simulation {
    let display = Display::osram();
    Simulation::run(&display, &Levels::from_fn(&display, level_at))
}

#[test]
fn the_circuit_matches_ngspice() {
    for row in table("pmoled-ngspice") {
        let until = Ticks(4 * row.get::<u16>("row_lsb"));
        let phase =
            Display::osram().pulse(Volts(row.get("start_v")), Ticks(row.get("ticks")), until);
        assert_near(phase.light.0 * 1e9, row.get("light_nc"), 0.02, &row);
        assert_near(phase.end.0, row.get("end_v"), 0.005, &row);
    }
}

#[test]
fn the_circuit_matches_the_measurements_of_table_5_1() {
    const PHOTOCURRENT_SECONDS: f64 = 1.6e-3;
    for row in table("pmoled-table-5-1") {
        let injection = Ticks(4 * row.get::<u16>("injection_lsb"));
        let phase = Display::osram().pulse(Volts(row.get("start_v")), injection, Ticks(124));
        assert_near(
            phase.light.0 / PHOTOCURRENT_SECONDS * 1e6,
            row.get("photocurrent_ua"),
            3.0,
            &row,
        );
        assert_near(phase.end.0, row.get("end_v"), 0.25, &row);
    }
}

#[test]
fn savings_match_the_measurements_of_table_6_7() {
    // The same circuit and rules in an independent model, printed to two decimals.
    let modelled = [43.15, 40.22, 37.50, 32.66];
    for (row, modelled) in table("pmoled-table-6-7").iter().zip(modelled) {
        let square =
            row.text("picture").strip_prefix("checkerboard ").map(|n| n.parse::<u16>().unwrap());
        let on = |x: u16, y: u16| square.is_none_or(|side| (x / side + y / side).is_multiple_of(2));
        let figures = simulate(|x, y| Level(if on(x, y) { 31 } else { 0 })).figures(Scheme::Sqc1d);
        assert_near(figures.saving_percent.unwrap(), row.get("saving_percent"), 3.0, row);
        assert_near(figures.saving_percent.unwrap(), modelled, 0.005, row);
        assert_near(figures.discharge_percent, row.get("discharge_percent"), 0.0, row);
    }
}

#[test]
fn all_on_draws_the_source_current_for_31_of_34_lsb() {
    let figures = simulate(|_, _| Level(31)).figures(Scheme::Conventional);
    assert_near(figures.conventional_ma, 96.0 * 0.330 * 31.0 / 34.0, 1e-9, "supply");
    assert_near(figures.conventional_mw, 14.0 * figures.conventional_ma, 1e-9, "power");
    // ngspice ends that injection at 6.9169 V; 5 mV of it is 0.014 mA.
    let thrown_ma = 96.0 * 64.0 * 78e-12 * (6.9169 - 2.5) / 170e-6 * 1000.0;
    assert_near(figures.conventional_discharge_ma, thrown_ma, 0.014, "discharge");
    assert_near(figures.sqc_discharge_ma, 0.0, 0.0, "SQC never discharges a flat picture");
}

#[test]
fn every_scheme_shows_noise_to_within_half_a_level() {
    let mut random = fastrand::Rng::with_seed(1);
    let simulation = simulate(|_, _| Level(random.u8(0..=31)));
    for scheme in [Scheme::Conventional, Scheme::Hz, Scheme::Sqc1d] {
        assert!(simulation.figures(scheme).level_error_max < 0.5, "{scheme:?}");
    }
    let figures = simulation.figures(Scheme::Sqc1d);
    assert!(figures.sqc_ma < figures.hz_ma && figures.hz_ma < figures.conventional_ma);
}

#[test]
fn a_black_picture_injects_nothing_and_has_no_saving() {
    let figures = simulate(|_, _| Level(0)).figures(Scheme::Sqc1d);
    assert_eq!(figures.saving_percent, None);
    assert_near(figures.conventional_ma + figures.hz_ma + figures.sqc_ma, 0.0, 0.0, "currents");
}
