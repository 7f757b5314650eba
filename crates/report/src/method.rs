//! How a comparison is made, and what it assumes, in words.

use subpixel_rgbw::panel::RIVAL;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::compare::{
    BRIGHTNESS_TOLERANCE, COMPARE_TOLERANCE, KEEP, TABLE_BUDGET,
};
use subpixel_scenario::settings::device::{BATTERY_WH, NUMBERS};
use subpixel_settings::Named;

use crate::glossary::pmoled_assumptions;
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
                 of the best saving, the smallest table wins. Optimal is only a yardstick; a \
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
            "Battery and year",
            "Minutes are the battery's capacity ÷ the power of display and device. Yearly energy is \
             that power for the hours that the screen is on, without charging losses."
                .into(),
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
    let numbers = format!(
        "whose display draws {white} mW for a full white with its white sub-pixel off, used at \
         {brightness}% brightness for {hours} h a day. The rest of it draws {rest} mW, from {battery}. A \
         kWh costs {price}. Numbers with * are yours, and the others assumed."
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
    let always = [
        ("Device", format!("{device}, {numbers}")),
        ("Panel", format!("{}, scaled to the device's power at full white. {origin}", panel.name)),
        (
            "Rival",
            format!(
                "{} Its white is taken as {rival} times as efficient as the panel's RGB white, with the same idle power.",
                RIVAL.origin
            ),
        ),
    ];
    let passive = scenario.shows_passive().then(|| ("Passive OLED", passive_assumptions(scenario)));
    list(always.into_iter().chain(passive))
}

/// What the passive OLED's rows assume.
pub fn passive_assumptions(scenario: &Scenario) -> String {
    format!(
        "{} It is not scaled to the device. SQC is state-dependent charge-controlled driving.",
        pmoled_assumptions(scenario)
    )
}
