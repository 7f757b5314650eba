//! SQC's half-life against that of drivers with a higher source current (§6.3).

use subpixel_jobs::passive::{Baseline, Lifetime, THESIS_BASELINE};
use subpixel_jobs::plot::{Plot, Series};
use subpixel_pmoled::Scheme;
use subpixel_pmoled::lifetime::{baseline_ua, gain, luminance};
use subpixel_pmoled::scan::{Faults, Scan};
use subpixel_report::glossary::SchemeWords;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::passive::AGEING;
use subpixel_settings::Named;

const STEPS: u8 = 120;

pub fn of(scenario: &Scenario) -> (Lifetime, Plot) {
    let (display, [exponent, shape]) = (scenario.display(), AGEING.map(|it| scenario.number(it)));
    let against = |source_ua: f64| {
        let share = display.current_ua() / source_ua;
        Baseline { source_ua, current_percent: 100.0 * share, gain: gain(share, exponent) }
    };
    let thesis = against(baseline_ua(display));
    let others = [Scheme::Ground, Scheme::Precharge, Scheme::Conventional]
        .map(|it| (it, against(Scan::new(display, it, Faults::NONE).source_ua())));

    let curve = |name: &str, half_life: f64| {
        let times = (0..=STEPS).map(|step| 1.5 * thesis.gain * f64::from(step) / f64::from(STEPS));
        Series::new(name, times.map(|time| [time, 100.0 * luminance(time / half_life, shape)]))
    };
    let curves = [curve("SQC, and conventional", thesis.gain), curve("Codrea's baseline", 1.0)];
    let between =
        others[..2].iter().map(|(it, own)| curve(it.short_name(), thesis.gain / own.gain));
    let axes = ["Time, in half-lives of Codrea's baseline", "Luminance left, %"];
    let plot = Plot::new("lifetime", "Ageing", axes, curves.into_iter().chain(between));
    let named = others.map(|(scheme, baseline)| (scheme.choice().id.to_owned(), baseline));
    let baselines = named.into_iter().chain([(THESIS_BASELINE.into(), thesis)]).collect();
    (Lifetime { source_ua: display.current_ua(), baselines }, plot)
}
