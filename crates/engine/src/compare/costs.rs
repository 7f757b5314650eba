//! What each display of a comparison costs on the device.

use subpixel_jobs::compare::{Cost, Gain, Outcome};
use subpixel_rgbw::panel::RIVAL;
use subpixel_rgbw::{PowerSplit, saving_percent};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::device::{HOURS, PRICE, RIVAL_EFFICIENCY};

use super::summary::{self, Counted, mean};
use crate::device::{Device, for_light, ratio};

/// `own` is the converter on the panel, and `rival` the same images on the RGB AMOLED.
pub fn outcome(name: &str, own: &[Counted], rival: &[Counted], scenario: &Scenario) -> Outcome {
    let (device, figures) = (Device::of(scenario), summary::of(own, scenario));
    let own_white = PowerSplit::of_white(scenario.panel());
    let per_rival_mw =
        device.light_mw(for_light(&own_white)) / PowerSplit::of_white(&RIVAL.panel()).total();
    // What the rival's emitters would draw if its white were as efficient as the panel's.
    let equally_efficient = mean(rival, |item, tally| {
        let wanted = own.iter().find(|it| std::ptr::eq(it.0, item)).map(|it| &it.1);
        let wanted =
            wanted.map_or(0.0, |own| device.load_share(own.load()) * own.reference_luminance);
        let matching = ratio(wanted, tally.reference_luminance).unwrap_or(0.0);
        per_rival_mw * tally.reference.total() * matching
    });
    let (idle, efficiency) = (device.idle_mw(), scenario.get(&RIVAL_EFFICIENCY));
    let passive_mw = mean(own, |item, _| item.digest.passive_mw[0]);
    let passive = |power_mw| cost(power_mw, passive_mw, scenario);
    let cost = |power_mw| cost(power_mw, figures.reference_power_mw, scenario);
    Outcome {
        name: name.into(),
        share_percent: 100.0 * own.iter().map(|(item, _)| item.share).sum::<f64>(),
        figures,
        rgb: cost(figures.reference_power_mw),
        rgbw: cost(figures.power_mw),
        rival: cost(idle + equally_efficient / efficiency),
        passive: passive(passive_mw),
        passive_sqc: passive(mean(own, |item, _| item.digest.passive_mw[1])),
        break_even_efficiency: ratio(
            equally_efficient,
            mean(own, |_, it| device.load_share(it.load()) * device.light_mw(for_light(&it.power))),
        ),
    }
}

/// Holds the displays that are scaled to the device against one baseline.
pub fn add_baseline(outcome: &mut Outcome, baseline_mw: f64, scenario: &Scenario) {
    for display in [&mut outcome.rgb, &mut outcome.rgbw, &mut outcome.rival] {
        display.gain_over_baseline = Some(cost(display.power_mw, baseline_mw, scenario).gain);
    }
}

fn cost(power_mw: f64, against_mw: f64, scenario: &Scenario) -> Cost {
    let device = Device::of(scenario);
    let kwh_year = (power_mw + device.rest_mw) / 1e6 * scenario.get(&HOURS) * 365.0;
    Cost {
        power_mw,
        battery_minutes: device.minutes(power_mw),
        gain: Gain {
            saving_percent: saving_percent(power_mw, against_mw),
            minutes: device.minutes_gained([against_mw, power_mw]),
        },
        gain_over_baseline: None,
        kwh_year,
        cost_year: kwh_year * scenario.get(&PRICE),
    }
}
