//! The decision: its headline figures, its table, and what they come to in words.

use subpixel_formats::set::Content;
use subpixel_jobs::compare::{Comparison, Cost, Decision, Outcome, Sweep, Uncertainty, Verdict};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::device::{HOURS, PRICE, RIVAL_EFFICIENCY};
use subpixel_settings::Named;

use crate::answer::is_only_an_example;
use crate::audience::{has_rival, heeds_yearly_cost, is_phone};
use crate::glossary::Unit;
use crate::node::{Node, figure, row, table, tag};
use crate::standing::{TIE, change};
use crate::verdict::word;

/// A row of the decision: its JSON field, its name, and its cost in a column.
pub type Display = (&'static str, String, fn(&Outcome) -> &Cost);

/// How many of [`displays`] are scaled to the device. The passive OLED's follow them.
const SCALED: usize = 3;

/// The displays that are compared.
pub fn displays(decision: &Decision, scenario: &Scenario) -> [Display; 5] {
    let rgb = if scenario.panel().is_backlit() {
        "RGB: this LCD with no white, and larger sub-pixels"
    } else if scenario.panel().has_white() {
        "RGB: this panel, white off"
    } else {
        "This panel"
    };
    [
        ("rgb", rgb.into(), |it| &it.rgb),
        ("rgbw", format!("RGBW: {}", decision.label), |it| &it.rgbw),
        ("rival", "Rival RGB AMOLED".into(), |it| &it.rival),
        ("passive", "Passive OLED".into(), |it| &it.passive),
        ("passive_sqc", "Passive OLED with SQC".into(), |it| &it.passive_sqc),
    ]
}

/// Each group's column with its JSON path, then the whole set's if that is another.
pub fn columns(decision: &Decision) -> Vec<(String, &Outcome)> {
    let groups = decision.groups.iter().enumerate();
    let whole = (decision.groups.len() > 1).then(|| ("decision.overall".into(), &decision.overall));
    groups
        .map(|(index, column)| (format!("decision.groups.{index}"), column))
        .chain(whole)
        .collect()
}

/// A column's heading.
pub fn title(column: &Outcome) -> &'static str {
    Content::from_id(&column.name).map_or("Your mix", |group| group.choice().label)
}

fn percent(value: Option<f64>) -> String {
    Unit::Percent(0).show(value)
}

fn signed(unit: Unit, value: Option<f64>) -> String {
    let sign = if value.is_some_and(|value| value > 0.0) { "+" } else { "" };
    format!("{sign}{}", unit.show(value))
}

/// The advice, and its notes.
pub fn advice(comparison: &Comparison) -> Option<Node> {
    let advice = comparison.recommendation.as_ref()?;
    let notes = advice.notes.iter().map(|note| tag("li").add(&**note));
    Some(tag("div").class("advice").add(tag("p").add(&*advice.text)).add(tag("ul").all(notes)))
}

/// What the converter gains over white off on the whole set, each with its range. `None` if there
/// is no saving to tell of.
pub fn headline(comparison: &Comparison, scenario: &Scenario) -> Option<Node> {
    type Value = fn(&Outcome) -> Option<f64>;
    let minutes: Value = |it| it.rgbw.gain.minutes;
    let kwh: Value = |it| Some(it.rgb.kwh_year - it.rgbw.kwh_year);
    let money: Value = |it| Some(it.rgb.cost_year - it.rgbw.cost_year);
    let (decision, range) = (comparison.decision.as_ref()?, comparison.range.as_ref());
    let (all, saved) = (&decision.overall, decision.overall.figures.saving_percent?);
    let card = |lead: &str, shown: Node, tail: String, unit: Unit, value: Value| {
        let ends = range.map(|it| [&it.low, &it.high].map(|end| unit.show(value(end))));
        let ends = ends
            .map(|[low, high]| if unit == Unit::PercentMore { [high, low] } else { [low, high] });
        let ends = ends
            .filter(|[low, high]| low != high)
            .map(|[low, high]| format!("(range {low} to {high})"));
        let parts = [tag("p").add(lead), tag("strong").add(shown), tag("p").add(tail)];
        tag("div").class("card").all(parts).add(tag("p").add(ends.unwrap_or("\u{A0}".into())))
    };
    let (verb, tail) = if saved < -TIE {
        ("cost", "more display power")
    } else {
        ("save", "of the display's power")
    };
    let verb = if is_only_an_example(comparison, scenario) {
        format!("is not recommended. It would {verb}")
    } else {
        format!("{verb}s")
    };
    let unit = if saved < -TIE { Unit::PercentMore } else { Unit::Percent(0) };
    let saving = card(
        &format!("Against RGB on your mix, {} {verb}", decision.label),
        figure("decision.overall.figures.saving_percent", saved, unit),
        format!(
            "{tail}: {} → {}",
            Unit::Milliwatts.show(Some(all.rgb.power_mw)),
            Unit::Milliwatts.show(Some(all.rgbw.power_mw))
        ),
        unit,
        |it| it.figures.saving_percent,
    );
    let (hours, price) = (scenario.get(&HOURS), scenario.get(&PRICE));
    let plain = |unit: Unit, value: Value| Node::from(unit.show(value(all)));
    let yearly = |tail| {
        card("Energy saved a year", plain(Unit::KilowattHours, kwh), tail, Unit::KilowattHours, kwh)
    };
    let others = if all.rgb.battery_minutes.is_some() {
        let [from, to] = [all.rgb, all.rgbw].map(|it| Unit::Minutes.show(it.battery_minutes));
        let over_rival =
            all.rgbw.battery_minutes.zip(all.rival.battery_minutes).map(|(own, rival)| own - rival);
        let rival = has_rival(scenario)
            .then(|| format!("; {} against the rival", signed(Unit::Minutes, over_rival)));
        let (gained, tail) = (
            signed(Unit::Minutes, minutes(all)),
            format!("{from} → {to}{}", rival.unwrap_or_default()),
        );
        let worth = Unit::Money.show(money(all));
        [
            Some(card("Battery life", gained.into(), tail, Unit::Minutes, minutes)),
            heeds_yearly_cost(scenario).then(|| {
                yearly(format!("at {hours} h a day; worth {worth} if a kWh costs {price}"))
            }),
        ]
    } else {
        let tail = format!("in your currency, if a kWh costs {price}");
        [
            Some(yearly(format!("at {hours} h a day"))),
            Some(card("Money saved a year", plain(Unit::Money, money), tail, Unit::Money, money)),
        ]
    };
    Some(tag("div").class("gains").add(saving).all(others.into_iter().flatten()))
}

/// Content against displays, all against one baseline. The passive OLED is there only on request.
pub fn grid(decision: &Decision, scenario: &Scenario) -> Node {
    let all = displays(decision, scenario);
    let scaled = &all[..if scenario.panel().has_white() { SCALED } else { 1 }];
    let passive = if scenario.shows_passive() { &all[SCALED..] } else { &[] };
    grid_of(decision, scenario, &[scaled, passive].concat())
}

/// The same for the passive OLED alone.
pub fn passive_grid(decision: &Decision, scenario: &Scenario) -> Node {
    grid_of(decision, scenario, &displays(decision, scenario)[SCALED..])
}

fn grid_of(decision: &Decision, scenario: &Scenario, shown: &[Display]) -> Node {
    let columns = columns(decision);
    let headings = columns.iter().map(|(_, column)| {
        let share = format!(" {} of the time", percent(Some(column.share_percent)));
        tag("th").add(title(column)).all((column.name != "all").then(|| tag("small").add(share)))
    });
    let [width, height] = scenario.display().size();
    let passive = format!("a different, small display: {width}×{height}, monochrome");
    let colour = colour_remark(decision);
    let rows = shown.iter().cloned().map(|(field, name, cost)| {
        let cells = columns.iter().enumerate().map(|(index, (path, column))| {
            cell(&format!("{path}.{field}"), cost(column), field, index == 0)
        });
        let remark = match field {
            "rgbw" => &*colour,
            "rival" => "a model, at equal luminance; its efficiency is assumed",
            "passive" => &passive,
            "passive_sqc" => "it reuses charge; against the row above",
            _ => "",
        };
        row(tag("span").add(name).add(tag("small").add(remark)), cells).class(field)
    });
    let corner = tag("th").add("Display");
    table("decision", [corner].into_iter().chain(headings), rows)
}

/// The verdict, and any tolerance that the converter fails.
fn colour_remark(decision: &Decision) -> String {
    let figures = decision.overall.figures;
    let verdict = decision.verdict.map(|it| format!("the colour shift is {}", word(it.shift)));
    let fault = match (figures.holds_colour, figures.holds_brightness) {
        (false, _) => Some("⚠ outside your colour tolerance".to_owned()),
        (_, false) => Some("⚠ outside your brightness tolerance".to_owned()),
        _ => None,
    };
    verdict.into_iter().chain(fault).collect::<Vec<_>>().join("; ")
}

/// An image's verdict, with the colour difference that gives it.
pub fn verdict_in_words(verdict: Option<Verdict>) -> String {
    let words = |it: Verdict| {
        format!("{} ({})", word(it.shift), Unit::Plain.show(Some(it.delta_e2000_p95)))
    };
    verdict.map_or_else(|| "none".into(), words)
}

fn cell(path: &str, cost: &Cost, field: &str, is_first: bool) -> Node {
    let gain = cost.gain_over_baseline.unwrap_or(cost.gain);
    let at =
        |field: &str, value: Option<f64>, unit| figure(&format!("{path}.{field}"), value, unit);
    let remark = |text: String| match field {
        "rgb" if is_first => tag("small").add("baseline"),
        "passive" => tag("small"),
        _ => tag("small").add(text),
    };
    let power = [
        tag("b").add(at("power_mw", Some(cost.power_mw), Unit::Milliwatts)),
        remark(gain.saving_percent.map(change).unwrap_or_default()),
    ];
    let life = if cost.battery_minutes.is_some() {
        [
            at("battery_minutes", cost.battery_minutes, Unit::Minutes),
            remark(signed(Unit::Minutes, gain.minutes)),
        ]
    } else {
        let money = format!("costs {}", Unit::Money.show(Some(cost.cost_year)));
        [at("kwh_year", Some(cost.kwh_year), Unit::KilowattHours), tag("small").add(money)]
    };
    tag("div").all(power).all(life)
}

/// What the table comes to.
pub fn readings(decision: &Decision, scenario: &Scenario) -> Vec<String> {
    let group = |content: Content| decision.groups.iter().find(|it| it.name == content.choice().id);
    let modes = group(Content::Light).zip(group(Content::Dark)).map(|(light, dark)| {
        let [rgbw, dark, both] = [light.rgbw, dark.rgb, dark.rgbw]
            .map(|it| percent(it.gain_over_baseline.and_then(|it| it.saving_percent)));
        if scenario.panel().has_white() {
            format!("RGBW alone saves {rgbw}, dark mode alone {dark}, and both {both}.")
        } else {
            format!("Dark mode saves {dark}.")
        }
    });
    let assumed = scenario.get(&RIVAL_EFFICIENCY);
    let rival = decision.overall.break_even_efficiency.filter(|_| has_rival(scenario)).map(|even| {
        let outcome = match 100.0 * (even / assumed - 1.0) {
            lead if lead < -TIE => "the rival draws less",
            ..=TIE => "the two draw the same",
            _ => "RGBW draws less",
        };
        format!(
            "RGBW breaks even with an RGB AMOLED whose white is {} as efficient as this panel's with \
             white off. At the assumed {assumed}×, {outcome} on your mix.",
            Unit::Times.show(Some(even))
        )
    });
    let measured = (is_phone(scenario) && scenario.panel().has_white()).then(|| {
        "These figures are scaled to the device's assumed power, and their rival is not the measured AMOLED.".into()
    });
    let baseline = decision.groups.first().filter(|_| decision.groups.len() > 1).map(|first| {
        format!(
            "Changes are against one baseline, {} on RGB, so they count a change of content too.",
            title(first)
        )
    });
    baseline.into_iter().chain(modes).chain(rival).chain(measured).collect()
}

/// Which of some panels gains most, of those that could be bought.
pub fn best_panel(panels: &Sweep) -> Option<String> {
    let real = panels.steps.iter().filter(|step| step.value != "ideal");
    let savings = real.filter_map(|step| Some((step, step.outcome.figures.saving_percent?)));
    let (best, saving) = savings.max_by(|a, b| a.1.total_cmp(&b.1))?;
    if saving <= TIE {
        return Some(
            "On these images, no real panel gains from a white sub-pixel with exact colour.".into(),
        );
    }
    let worth =
        best.outcome.rgbw.gain.minutes.map(|it| format!(", or {}", Unit::Minutes.show(Some(it))));
    Some(format!(
        "Of the real panels that suit this device, “{}” gains most from a white sub-pixel with exact colour: {}{}. All are \
         given the device's power for an RGB white, so this ranks their gains, not their efficiency.",
        best.label,
        percent(Some(saving)),
        worth.unwrap_or_default()
    ))
}

/// The range, and the assumption that matters most.
pub fn doubt(range: &Uncertainty) -> String {
    let [low, high] = [&range.low, &range.high].map(|it| percent(it.figures.saving_percent));
    range.assumptions.first().map_or("This panel has no assumed numbers.".into(), |most| {
        format!(
            "With all of the panel's assumed numbers at their worse or their better ends, the saving \
             is {low} to {high}. The one that matters most: {}.",
            most.label
        )
    })
}
