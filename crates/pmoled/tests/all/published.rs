//! The circuit and the schemes against ngspice and the measurements in Codrea's thesis.

use crate::common::SCHEMES;
use reference::{assert_near, table};
use subpixel_pmoled::budget::Budget;
use subpixel_pmoled::design::Design;
use subpixel_pmoled::power::{Split, cathode_sum};
use subpixel_pmoled::scan::{Faults, Scan};
use subpixel_pmoled::tables::Measured;
use subpixel_pmoled::*;

fn display(design: Design) -> Display {
    Display::new(design, Measured::default()).unwrap()
}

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
fn a_one_bit_column_matches_ngspice() {
    let (display, rows) =
        (display(Design { columns: 1, grey_bits: 1, ..Design::OSRAM }), table("pmoled-one-bit"));
    for (scheme, rows) in [Scheme::Conventional, Scheme::Sqc1d].into_iter().zip(rows.chunks(64)) {
        let levels = Levels::from_fn(&display, |_, row| Level(rows[usize::from(row)].get("level")));
        for (pixel, row) in
            Scan::new(&display, scheme, Faults::NONE).column(&levels, 0).iter().zip(rows)
        {
            assert_eq!(pixel.injection, Ticks(row.get("ticks")), "{row:?}");
            assert_near(pixel.row.light.0 * 1e9, row.get("light_nc"), 0.02, row);
        }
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
        let simulation = simulate(|x, y| Level(if on(x, y) { 31 } else { 0 }));
        for figures in [Scheme::Sqc1d, Scheme::Sqc2d].map(|scheme| simulation.figures(scheme)) {
            assert_near(figures.saving_percent.unwrap(), row.get("saving_percent"), 3.0, row);
            assert_near(figures.discharge_percent, row.get("discharge_percent"), 0.0, row);
        }
        let saving = simulation.figures(Scheme::Sqc1d).saving_percent;
        assert_near(saving.unwrap(), modelled, 0.005, row);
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
    for scheme in SCHEMES {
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

#[test]
fn the_budget_is_table_3_3_to_its_printed_digits() {
    for row in table("pmoled-table-3-3") {
        let split = Budget::THESIS.at(row.all(["columns", "rows"]));
        let share = 100.0 * split.capacitance_mw / split.total_mw();
        let names = ["light_mw", "anode_mw", "cathode_mw", "capacitance_mw", "total_mw"];
        let values = split.parts().into_iter().chain([split.total_mw()]);
        for (name, value) in names.into_iter().zip(values).chain([("capacitance_percent", share)]) {
            let half_digit = if row.text(name).contains('.') { 0.05 } else { 0.5 };
            assert_near(value, row.get(name), half_digit, (name, &row));
        }
    }
}

#[test]
fn the_row_4_7_2_sums_to_44() {
    assert_eq!(cathode_sum(&[4, 7, 2].map(Ticks)), 44);
}

#[test]
fn a_flat_picture_s_trace_losses_are_those_of_the_closed_forms() {
    // Eq. 3.30 and 3.31 are for current during half of each row; here it flows for 31 of 34 lsb.
    let display = Display::osram();
    let scan = Scan::new(&display, Scheme::Conventional, Faults::NONE);
    let own = Split::of_traces(&scan, simulate(|_, _| Level(31)).drive(Scheme::Conventional));
    let closed = Budget::of(&display).at([96, 64]);
    assert_near(own.anode_mw, closed.anode_mw * 62.0 / 34.0, 1e-9, "anodes");
    assert_near(own.cathode_mw, closed.cathode_mw * 62.0 / 34.0, 1e-9, "cathodes");
}

#[test]
fn discharging_to_ground_needs_the_measured_415_microamps() {
    let source = Scan::new(&Display::osram(), Scheme::Ground, Faults::NONE).source_ua();
    // The model's capacitance is a fit; an independent model of it gives 431 µA.
    assert_near(source, 415.0, 0.05 * 415.0, "§4.1.1");
    assert_near(source, 431.0, 0.5, "the independent model");
}

#[test]
fn a_precharge_draws_the_column_s_charge_for_each_lit_pixel() {
    let cost = simulate(|x, _| Level(if x < 48 { 31 } else { 0 })).cost(Scheme::Precharge);
    let injected_ma = 48.0 * cost.source_ua / 1000.0 * 28.0 / 34.0;
    let precharged_ma = 48.0 * 64.0 * 78e-12 * 2.5 / 170e-6 * 1000.0;
    // The diode leaks 1.3 µA during the 3 lsb: 0.006 mA in all.
    assert_near(cost.supply_ma, injected_ma + precharged_ma, 0.01, "§3.4");
}

#[test]
fn back_to_back_saves_about_half_of_what_sqc_does() {
    let ramp = simulate(|x, _| Level(u8::try_from(x / 3).unwrap()));
    let [paired, sqc] =
        [Scheme::BackToBack, Scheme::Sqc1d].map(|it| ramp.cost(it).saving_percent.unwrap());
    assert_near(paired / sqc, 0.5, 0.05, "§2.3.2 says “ca. 50%”");
}

#[test]
fn larger_displays_need_the_independent_model_s_current_and_voltage() {
    for (columns, rows, milliamps, volts) in [(160, 120, 1.2, 10.1), (320, 240, 6.7, 15.7)] {
        let display = display(Design { columns, rows, ..Design::OSRAM });
        assert_near(display.current_ua() / 1000.0, milliamps, 0.05, rows);
        assert_near(display.full_scale().end.0, volts, 0.05, rows);
        assert_near(display.full_scale().light.0 * 1e9, 29.1007, 0.02, "ngspice's full scale");
    }
    let large = display(Design { columns: 1, rows: 240, ..Design::OSRAM });
    let all_on = Simulation::run(&large, &Levels::from_fn(&large, |_, _| Level(31)));
    assert_near(all_on.figures(Scheme::Sqc1d).saving_percent.unwrap(), 0.0, 0.0, "320×240, all on");
}

#[test]
fn brightness_and_frame_rate_set_the_light_of_a_second() {
    let display = display(Design { brightness_percent: 50.0, frame_hz: 60.0, ..Design::OSRAM });
    let ngspice = 29.1007e-9 / (64.0 * 170e-6);
    assert_near(display.full_scale().light.0 * 60.0 / ngspice, 0.5, 1e-3, "half as bright");
}

#[test]
fn seventy_percent_of_the_current_triples_the_life() {
    assert_near(lifetime::gain(0.7, 3.0), 2.9, 0.05, "§6.3");
    // The baseline climbs from ground, where the model is held to 5% of the measured current.
    assert_near(330.0 / lifetime::baseline_ua(&Display::osram()), 0.7, 0.05 * 0.7, "its baseline");
    assert_near(lifetime::luminance(1.0, 0.7), 0.5, 0.0, "Eq. 6.2 at the half-life");
    assert_near(lifetime::luminance(3.0, 2.0), 0.1, 1e-12, "1 ÷ (1 + 3²)");
}

#[test]
fn one_injection_shrinks_a_two_volt_error_to_a_fifth_of_a_volt_or_less() {
    let display = display(Design::OSRAM_EXTRACTED);
    assert_near(scope::gap_after(&display, Ticks(0)), 2.0, 0.0, "at the start");
    assert!(scope::gap_after(&display, Ticks(124)) < scope::THESIS_GAP, "§7.2");
}
