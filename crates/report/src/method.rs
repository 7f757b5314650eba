//! How a comparison is made, and what it assumes, in words.

use subpixel_rgbw::panel::{Preset, RIVAL};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::compare::{
    BRIGHTNESS_TOLERANCE, COMPARE_TOLERANCE, KEEP, TABLE_BUDGET,
};
use subpixel_scenario::settings::device::{BATTERY_WH, Device, NUMBERS};
use subpixel_settings::Named;

use crate::audience::{heeds_yearly_cost, is_phone};
use crate::glossary::{Unit, pmoled_assumptions};
use crate::node::{Node, tag};

fn list(paragraphs: impl IntoIterator<Item = (&'static str, String)>) -> Node {
    let paragraph = |(lead, text)| tag("p").add(tag("b").add(format!("{lead}. "))).add(text);
    tag("div").class("method").all(paragraphs.into_iter().map(paragraph))
}

/// The method.
pub fn method(scenario: &Scenario) -> Node {
    let [keep, tolerance, brightness, budget] =
        [&KEEP, &COMPARE_TOLERANCE, &BRIGHTNESS_TOLERANCE, &TABLE_BUDGET]
            .map(|it| scenario.number(it));
    let yearly = if heeds_yearly_cost(scenario) {
        " Yearly energy is that power for the hours that the screen is on, without charging losses."
    } else {
        ""
    };
    list([
        (
            "Power",
            "Every pixel is converted and its emitters' power added up, at the same mean brightness \
             as with white off. Images count by their screen time, so savings come from summed energy."
                .into(),
        ),
        (
            "Recommendation",
            format!(
                "A converter qualifies if, before drive levels are rounded, {keep}% of lit pixels stay \
                 within Δu′v′ {tolerance} (0.004 is just noticeable) and within {brightness}% of their \
                 brightness, and its table has at most {budget} entries. Of those within half a point \
                 of the best saving, the smallest table wins. “Least power” is only a yardstick; a \
                 converter can pass it by changing pixels' brightness."
            ),
        ),
        (
            "Verdict",
            "The colour shift is invisible if 19 of 20 pixels differ by a CIEDE2000 of at most 1, slight \
             if by at most 3, and otherwise visible. A set gets the verdict of its worst image. The \
             verdict also counts brightness and rounding, so a converter can qualify and still show a shift."
                .into(),
        ),
        (
            "Energy",
            format!("Minutes are the battery's capacity ÷ the power of display and device.{yearly}"),
        ),
        (
            "Range",
            "The panel's assumed powers and luminances vary by 20%, gamma by 0.2 and chromaticities \
             by 0.005. It is no confidence interval, and leaves out the device's numbers."
                .into(),
        ),
    ])
}

/// The assumptions.
pub fn assumptions(scenario: &Scenario) -> Node {
    let [white, brightness, rest, battery, hours, price, rival] = NUMBERS.map(|setting| {
        let origin = if scenario.values().given(setting).is_some() { "*" } else { "" };
        scenario.value(setting).short() + origin
    });
    let battery = if scenario.get(&BATTERY_WH) > 0.0 {
        format!("a {battery} Wh battery")
    } else {
        "mains power".into()
    };
    let yearly = if heeds_yearly_cost(scenario) {
        format!(" It is on for {hours} h a day, and a kWh costs {price}.")
    } else {
        String::new()
    };
    let has_white = scenario.panel().has_white();
    let numbers = format!(
        "whose display draws {white} mW for a full white{}, used at {brightness}% brightness. The rest \
         of it draws {rest} mW, from {battery}.{yearly} Numbers with * are yours, and the others \
         are assumed unless the panel gives them.",
        if has_white { " with its white sub-pixel off" } else { "" }
    );
    let panel = scenario.panel().description();
    let origin = scenario.preset().map_or_else(
        || {
            format!(
                "Its numbers are yours; {} of them are marked as measured.",
                panel.measured.len()
            )
        },
        |preset| preset.origin.into(),
    );
    let device = scenario.device().choice().label;
    let limit = panel.load_limit_mw.map(|limit| {
        format!(
            " Where its emitters would draw over {} with white off, before that scaling, both \
             pictures are dimmed alike.",
            Unit::Milliwatts.show(Some(limit))
        )
    });
    let by_windows = " Both pictures are dimmed alike by its table of windows.";
    let limit = limit.or_else(|| panel.has_limiter().then(|| by_windows.into()));
    let always = [
        ("Device", format!("{device}, {numbers}")),
        (
            "Panel",
            format!(
                "{}, scaled to the device's power at full white. {origin}{}",
                panel.name,
                limit.unwrap_or_default()
            ),
        ),
    ];
    let amoled =
        Preset::find(Device::AmoledPhone.panel()).filter(|_| is_phone(scenario) && has_white);
    let amoled = amoled.map(|it| {
        let place = "The panel is put in its place, with its idle power and its mean luminance.";
        ("Measured AMOLED", format!("{} {place}", it.origin))
    });
    let rival = has_white.then(|| {
        let efficiency =
            format!("Its white is taken as {rival} times as efficient as the panel's RGB white");
        ("Rival", format!("{} {efficiency}, with the same idle power.", RIVAL.origin))
    });
    let passive = scenario.shows_passive().then(|| ("Passive OLED", passive_assumptions(scenario)));
    list(always.into_iter().chain(amoled).chain(rival).chain(passive))
}

/// What the passive OLED's rows assume.
pub fn passive_assumptions(scenario: &Scenario) -> String {
    format!(
        "{} It is not scaled to the device. SQC is state-dependent charge-controlled driving.",
        pmoled_assumptions(scenario)
    )
}
