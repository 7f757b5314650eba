//! From a panel's own milliwatts to a device's power, battery life and yearly energy.

use subpixel_rgbw::PowerSplit;
use subpixel_rgbw::panel::{Panel, RIVAL};
use subpixel_scenario::Scenario;
use subpixel_scenario::compare::device::{
    BATTERY_WH, BRIGHTNESS, HOURS, PRICE, REST_MW, RIVAL_EFFICIENCY, WHITE_MW,
};
use subpixel_scenario::compare::{Column, Cost};

use super::summary::{self, Counted, mean, ratio, saving_percent};

/// Scales a panel so that its white, with W off, draws what the device's display does.
pub struct Meter {
    scale: f64,
    brightness: f64,
}

impl Meter {
    pub fn of(scenario: &Scenario) -> Self {
        Self {
            scale: ratio(scenario.number(&WHITE_MW), white(scenario.panel()).total())
                .unwrap_or(0.0),
            brightness: scenario.number(&BRIGHTNESS) / 100.0,
        }
    }

    pub fn read(&self, power: &PowerSplit) -> f64 {
        self.idle(power) + self.active(power)
    }

    fn idle(&self, power: &PowerSplit) -> f64 {
        self.scale * power.idle
    }

    fn active(&self, power: &PowerSplit) -> f64 {
        self.scale * self.brightness * (power.total() - power.idle)
    }
}

fn white(panel: &Panel) -> PowerSplit {
    let [r, g, b, w] = panel.curves();
    PowerSplit::driven(panel, [r.full(), g.full(), b.full(), w.black()].map(|it| it.power_mw))
}

/// `own` is the converter on the panel, and `rival` the same images on the RGB AMOLED.
pub fn column(name: &str, own: &[Counted], rival: &[Counted], scenario: &Scenario) -> Column {
    let (meter, figures) = (Meter::of(scenario), summary::of(own, scenario));
    let own_white = white(scenario.panel());
    let per_rival_mw = meter.active(&own_white) / white(&RIVAL.panel()).total();
    // What the rival's emitters would draw if its white were as efficient as the panel's.
    let equally_efficient = mean(rival, |item, tally| {
        let wanted = own.iter().find(|it| std::ptr::eq(it.0, item)).map(|it| &it.1);
        let wanted = wanted.map_or(0.0, |own| own.reference_luminance);
        let matching = ratio(wanted, tally.reference_luminance).unwrap_or(0.0);
        per_rival_mw * tally.reference.total() * matching
    });
    let (idle, efficiency) = (meter.idle(&own_white), scenario.number(&RIVAL_EFFICIENCY));
    let cost = |power_mw| cost(power_mw, figures.reference_power_mw, scenario);
    Column {
        name: name.into(),
        share_percent: 100.0 * own.iter().map(|(item, _)| item.share).sum::<f64>(),
        figures,
        rgb: cost(figures.reference_power_mw),
        rgbw: cost(figures.power_mw),
        rival: cost(idle + equally_efficient / efficiency),
        passive: cost(mean(own, |item, _| item.digest.passive.conventional_mw)),
        passive_sqc: cost(mean(own, |item, _| item.digest.passive.sqc_mw)),
        break_even_efficiency: ratio(equally_efficient, mean(own, |_, it| meter.active(&it.power))),
    }
}

/// Restates a column's savings against another baseline.
pub fn rebase(column: &mut Column, baseline_mw: f64, scenario: &Scenario) {
    let Column { rgb, rgbw, rival, passive, passive_sqc, .. } = column;
    for display in [rgb, rgbw, rival, passive, passive_sqc] {
        *display = cost(display.power_mw, baseline_mw, scenario);
    }
}

fn cost(power_mw: f64, baseline_mw: f64, scenario: &Scenario) -> Cost {
    let (rest_mw, battery_wh) = (scenario.number(&REST_MW), scenario.number(&BATTERY_WH));
    let minutes = |display_mw: f64| {
        ratio(60_000.0 * battery_wh, display_mw + rest_mw).filter(|_| battery_wh > 0.0)
    };
    let kwh_year = (power_mw + rest_mw) / 1e6 * scenario.number(&HOURS) * 365.0;
    Cost {
        power_mw,
        saving_percent: saving_percent(power_mw, baseline_mw),
        battery_minutes: minutes(power_mw),
        minutes_gained: minutes(power_mw).zip(minutes(baseline_mw)).map(|(own, base)| own - base),
        kwh_year,
        cost_year: kwh_year * scenario.number(&PRICE),
    }
}
