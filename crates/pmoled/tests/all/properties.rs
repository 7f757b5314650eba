//! What holds for any display, picture and scheme.

use crate::common::SCHEMES;
use fastrand::Rng;
use reference::assert_near;
use subpixel_pmoled::design::Design;
use subpixel_pmoled::frame::Frame;
use subpixel_pmoled::power::Split;
use subpixel_pmoled::scan::{Faults, Scan};
use subpixel_pmoled::tables::Measured;
use subpixel_pmoled::*;

/// Evenly spread over the logarithm.
fn between(random: &mut Rng, low: f64, high: f64) -> f64 {
    low * (high / low).powf(random.f64())
}

/// Narrow displays that someone might build, each with a picture of runs, edges and black.
fn cases(seed: u64) -> impl Iterator<Item = (Display, Levels)> {
    let mut random = Rng::with_seed(seed);
    (0..12).map(move |_| {
        let design = Design {
            columns: 3,
            rows: random.u16(15..130),
            grey_bits: random.u8(4..=8),
            frame_hz: between(&mut random, 50.0, 140.0),
            series_ohms: between(&mut random, 2000.0, 12_000.0),
            pixel_pf: between(&mut random, 20.0, 120.0),
            ..Design::OSRAM
        };
        let display = Display::new(design, Measured::default()).unwrap();
        let levels = picture(&display, &mut random);
        (display, levels)
    })
}

fn picture(display: &Display, random: &mut Rng) -> Levels {
    let top = display.top_level().0;
    Levels::from_fn(display, |_, _| match random.u8(..6) {
        0 => Level(0),
        1 => Level(top),
        _ => Level(random.u8(..=top)),
    })
}

/// The area under a quantity of a finely sampled trace, in its unit times seconds.
fn area(display: &Display, trace: &scope::Trace, value: fn(&scope::Moment) -> f64) -> f64 {
    let strip =
        |it: &[scope::Moment]| (it[1].at - it[0].at) * value(&it[0]).midpoint(value(&it[1]));
    trace.moments.windows(2).map(strip).sum::<f64>() * display.row_seconds()
}

/// The model gets light from the charge balance (Eq. 4.13), so here it comes from the diode's current.
#[test]
fn charge_is_conserved_in_each_row_and_over_a_frame() {
    for ((display, levels), scheme) in cases(1).flat_map(|it| SCHEMES.map(|s| (it.clone(), s))) {
        let scan =
            Scan::new(&display, scheme, Faults { current: 0.9, capacitance: 1.1, noise: 0.0 });
        let pixels = scan.column(&levels, 0);
        let slack = 1e5 * display.full_scale().light.0;
        for (index, pixel) in pixels.iter().enumerate() {
            let it = scan.balance(pixel);
            let light = 1e3 * area(&display, &scan.trace([pixel.row], 0, 400), |it| it.diode_ua);
            let came = it.carried_in_nc + it.injected_nc + it.topped_up_nc;
            assert_near(came, light + it.handed_on_nc + it.thrown_away_nc, slack, (scheme, it));
            assert_near(it.light_nc, light, slack, (scheme, it));
            if let Some(next) = pixels.get(index + 1) {
                assert_near(
                    scan.balance(next).carried_in_nc,
                    it.handed_on_nc,
                    1e-6,
                    (scheme, index),
                );
            }
        }
    }
}

#[test]
fn the_pixels_power_is_voltage_times_diode_current() {
    for ((display, levels), scheme) in cases(2).flat_map(|it| SCHEMES.map(|s| (it.clone(), s))) {
        let scan = Scan::new(&display, scheme, Faults::NONE);
        let (pixels, mut split) = (scan.column(&levels, 0), Split::default());
        split.add(&scan, &pixels);
        let trace = scan.trace(pixels.iter().map(|it| it.row), 0, 200);
        let milliwatts =
            area(&display, &trace, |it| it.volts * it.diode_ua) * display.design().frame_hz / 1e3;
        assert_near(split.light_mw / milliwatts, 1.0, 0.01, (scheme, display.design()));
    }
}

#[test]
fn a_column_does_not_depend_on_the_others() {
    let mut random = Rng::with_seed(3);
    for (display, levels) in cases(3) {
        let others = picture(&display, &mut random);
        // The first column moves to the last place, among new neighbours.
        let moved = Levels::from_fn(&display, |column, row| match column {
            2 => levels.pixels()[3 * usize::from(row)],
            _ => others.pixels()[usize::from(3 * row + column)],
        });
        let [before, after] = [&levels, &moved].map(|it| Simulation::run(&display, it));
        for scheme in SCHEMES {
            let column = |it: &Simulation, column: usize| {
                let Frame { drive, light, .. } = it.frame(scheme);
                let pixel = |at: usize| (drive.injection[at], drive.discharge[at], light[at]);
                (column..light.len()).step_by(3).map(pixel).collect::<Vec<_>>()
            };
            assert_eq!(column(&before, 0), column(&after, 2), "{scheme:?}");
        }
    }
}

/// A higher column loses more through its diode, so two columns can only close up (§7.3).
#[test]
fn a_start_error_shrinks_in_every_row() {
    let (mut random, mut never_discharged) = (Rng::with_seed(4), 0);
    for (display, _) in cases(4) {
        let top = display.top_level().0;
        let smooth = Levels::from_fn(&display, |_, _| Level(random.u8(top / 3..top / 2)));
        for (scheme, error) in [(Scheme::Sqc1d, 2.0), (Scheme::Sqc2d, -1.5), (Scheme::Sqc1d, 0.01)]
        {
            let scan = Scan::new(&display, scheme, Faults::NONE);
            let pixels = scan.column(&smooth, 0);
            let wrong = scan.replay(&pixels, error);
            let gaps: Vec<f64> =
                wrong.iter().zip(&pixels).map(|(a, b)| (a.start.0 - b.row.start.0).abs()).collect();
            never_discharged += usize::from(pixels.iter().all(|it| !it.discharge));
            assert!(gaps.windows(2).all(|it| it[1] < it[0] || it[1] < 1e-8), "{gaps:?}");
            assert!(gaps[14] < 0.1 * gaps[0], "{gaps:?}");
        }
    }
    assert!(never_discharged > 20, "a discharge ends any error, and proves nothing");
}

#[test]
fn any_numbers_give_a_refusal_or_finite_figures() {
    let (mut random, mut lit) = (Rng::with_seed(5), 0);
    for _ in 0..400 {
        let design = Design {
            columns: 1,
            rows: [1, 2, 7, 480][random.usize(..4)],
            grey_bits: random.u8(4..=8),
            frame_hz: between(&mut random, 10.0, 1000.0),
            current_ua: random.bool().then(|| between(&mut random, 1e-3, 1e6)),
            brightness_percent: between(&mut random, 1.0, 400.0),
            series_ohms: between(&mut random, 10.0, 1e6),
            pixel_pf: between(&mut random, 0.1, 1e4),
            saturation_na: between(&mut random, 1e-6, 1e4),
            emission: between(&mut random, 1.0, 100.0),
            threshold_v: [0.0, 2.5, 20.0 * random.f64()][random.usize(..3)],
            ..Design::OSRAM
        };
        let display = match Display::new(design, Measured::default()) {
            Ok(display) => display,
            Err(cause) => {
                let cause = cause.to_string();
                assert!(cause.contains("too small to light") && !cause.contains("NaN"), "{cause}");
                continue;
            }
        };
        lit += 1;
        let simulation = Simulation::run(&display, &picture(&display, &mut random));
        for scheme in SCHEMES {
            let cost = format!("{:?}", simulation.cost(scheme));
            assert!(!cost.contains("NaN") && !cost.contains("inf"), "{design:?} {scheme:?} {cost}");
        }
        let conventional = simulation.cost(Scheme::Conventional);
        assert!(conventional.discharge_ma <= conventional.supply_ma * (1.0 + 1e-9), "{design:?}");
    }
    assert!((100..390).contains(&lit), "{lit}");
}

#[test]
fn impossible_numbers_are_refused_by_name() {
    for (design, words) in [
        (Design { rows: 0, ..Design::OSRAM }, "rows must be above 0"),
        (Design { pixel_pf: -78.0, ..Design::OSRAM }, "capacitance must be above 0"),
        (Design { frame_hz: f64::NAN, ..Design::OSRAM }, "frame rate"),
        (Design { grey_bits: 9, ..Design::OSRAM }, "bits"),
        (Design { current_ua: Some(2.0), ..Design::OSRAM }, "too small to light anything"),
    ] {
        assert!(
            Display::new(design, Measured::default()).unwrap_err().to_string().contains(words),
            "{words}"
        );
    }
}

/// Where black's glow outshines the lowest levels, the 2D table is asked for times below zero.
/// An end voltage read at such a time would drive the next dark pixel to white.
#[test]
fn the_2d_algorithm_stays_near_the_1d_one_where_levels_cannot_be_reached() {
    let mut random = Rng::with_seed(6);
    for design in [
        Design { rows: 128, current_ua: Some(330.0), ..Design::OSRAM },
        Design { brightness_percent: 10.0, ..Design::OSRAM },
        Design { grey_bits: 8, ..Design::OSRAM },
    ] {
        let display = Display::new(design, Measured::default()).unwrap();
        let dark =
            Simulation::run(&display, &Levels::from_fn(&display, |_, _| Level(random.u8(..5))));
        let [searched, interpolated] =
            [Scheme::Sqc1d, Scheme::Sqc2d].map(|it| dark.cost(it).level_error_max);
        assert!(interpolated < 2.0 * searched, "{interpolated} against {searched}: {design:?}");
    }
}
