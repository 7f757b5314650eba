//! A comparison at a glance: a few converters, and a few displays, as bars.

use subpixel_jobs::compare::{Comparison, Cost, Decision, Point};
use subpixel_rgbw::converters::Converter;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::compare::TABLE_BUDGET;

use crate::audience::has_rival;
use crate::glossary::Unit;
use crate::node::{Node, tag};
use crate::power_bar::bar;

/// The best known converters, which stand beside the recommended one.
const KNOWN: [&str; 5] = ["ce-rrc", "kodak", "canon", "philips", "samsung"];

fn saving(point: &Point) -> f64 {
    point.figures.saving_percent.unwrap_or(0.0)
}

/// Why a converter cannot be recommended, if it cannot.
fn fault(point: &Point, scenario: &Scenario) -> Option<&'static str> {
    if point.figures.holds_colour && point.figures.holds_brightness {
        (point.table_entries as f64 > scenario.get(&TABLE_BUDGET)).then_some(" ⚠ table too large")
    } else {
        Some(" ⚠ outside tolerance")
    }
}

/// Their savings, the largest first. CE-RRC stands there with its best table that qualifies.
pub fn converters(comparison: &Comparison, scenario: &Scenario) -> Node {
    let place = comparison.recommendation.as_ref().and_then(|it| it.point);
    let recommended = place.map(|place| &comparison.points[place]);
    let best_of = |id: &str| {
        let merit = |it: &Point| (fault(it, scenario).is_none(), saving(it));
        let own = comparison.points.iter().filter(|it| it.converter == id);
        own.reduce(|best, it| if merit(it) > merit(best) { it } else { best })
    };
    let others = KNOWN.into_iter().filter(|&id| recommended.is_none_or(|it| it.converter != id));
    let mut points: Vec<&Point> =
        recommended.into_iter().chain(others.filter_map(best_of)).collect();
    points.sort_by(|a, b| saving(b).total_cmp(&saving(a)));
    let bars = points.into_iter().map(|point| {
        let name = Converter::find(&point.converter).map_or(&*point.label, |it| it.name);
        let (class, remark) = if Some(point) == recommended {
            ("chosen", Some(" ★ recommended"))
        } else {
            ("", fault(point, scenario))
        };
        let name = tag("span").set("title", &point.label).add(name);
        let text = Unit::Percent(0).show(point.figures.saving_percent);
        bar(class, name.all(remark.map(|it| tag("small").add(it))), text, [saving(point), 100.0])
    });
    tag("div").class("bars").all(bars)
}

/// A title and its bars: the device's battery life or, on the mains, its yearly energy.
pub fn displays(decision: &Decision, scenario: &Scenario) -> (&'static str, Node) {
    let outcome = &decision.overall;
    let value = |cost: &Cost| cost.battery_minutes.unwrap_or(cost.kwh_year);
    let mut all = vec![("", "RGB", value(&outcome.rgb)), ("chosen", "RGBW", value(&outcome.rgbw))];
    all.extend(has_rival(scenario).then(|| ("", "Rival RGB AMOLED", value(&outcome.rival))));
    let (title, unit) = if outcome.rgb.battery_minutes.is_some() {
        ("Battery life", Unit::Minutes)
    } else {
        ("Energy a year", Unit::KilowattHours)
    };
    let most = all.iter().map(|it| it.2).fold(0.0, f64::max);
    let bar = |(class, name, value)| bar(class, name, unit.show(Some(value)), [value, most]);
    (title, tag("div").class("bars").all(all.into_iter().map(bar)))
}
