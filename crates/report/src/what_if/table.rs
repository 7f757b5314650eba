//! The options as a table: for a terminal, and as CSV.

use subpixel_formats::{as_text, csv};
use subpixel_jobs::what_if::Outcome;
use subpixel_tokens::Unresolved;

use super::answered::Answered;
use super::budget::Budget;
use super::ranking::{Ranking, caveat, ratios, visibility};
use super::{labels, tokens};
use crate::glossary::Unit;
use crate::node::{Node, row, table};
use crate::terminal::plain;

/// As the command line prints it.
pub fn json(
    Answered { answer, images, question, .. }: &Answered,
    budget: Option<&Budget>,
) -> String {
    let image = |(file, notes): &(_, _)| serde_json::json!({ "file": file, "notes": notes });
    let images: serde_json::Value = images.iter().map(image).collect();
    let token = |(file, it): (&str, &Unresolved)| serde_json::json!({ "file": file, "name": it.name, "cause": it.cause.to_string() });
    let unresolved: serde_json::Value =
        tokens::unresolved(question).into_iter().map(token).collect();
    let (answer, budget) = (
        serde_json::to_string(answer).unwrap_or_default(),
        serde_json::to_string(&budget).unwrap_or_default(),
    );
    format!(
        "{{\"whatif\":{answer},\"images\":{images},\"unresolved_tokens\":{unresolved},\"budget\":{budget}}}"
    )
}

fn plain_table(mut rows: Vec<Vec<String>>) -> String {
    let headings = rows.remove(0);
    let own = |mut cells: Vec<String>| row(cells.remove(0), cells.into_iter().map(Node::from));
    plain(&table("", headings.iter().map(String::as_str), rows.into_iter().map(own)))
}

/// The answer, the ranked options, the costliest colours and the assumptions.
pub fn text(answered: &Answered, budget: Option<&Budget>) -> String {
    let (baseline, ranking) = (&answered.answer.baseline, Ranking::of(answered));
    let share = |percent| Unit::Percent(0).show(Some(percent));
    let cells = |display_mw, percent, minutes, others: [String; 4]| {
        let own =
            [Unit::Milliwatts.show(Some(display_mw)), share(percent), Unit::Minutes.show(minutes)];
        own.into_iter().chain(others).map(Node::from)
    };
    let today =
        cells(baseline.display_mw, baseline.display_percent, baseline.minutes, Default::default());
    let options = ranking.bars.iter().map(|bar| {
        let option = &answered.answer.options[bar.place];
        let contrast = option.contrasts.first().map(ratios).unwrap_or_default();
        let colour = option.colour.map(|it| format!("use {it}"));
        let lost =
            option.contrasts.first().filter(|it| it.is_lost()).map(|_| "contrast too low".into());
        let notes =
            colour.into_iter().chain(lost).chain(bar.caveat.clone()).collect::<Vec<_>>().join("; ");
        let others = [bar.text.clone(), visibility(option).into(), contrast, notes];
        row(&*bar.label, cells(option.display_mw, option.display_percent, option.minutes, others))
    });
    let of_whole = format!("of the {}", answered.noun());
    let headings = ["", "display", &of_whole, "a charge", "gain", "change", "text contrast", ""];
    let colours = (baseline.colours.iter()).map(|it| {
        format!(
            "{}{} {}",
            it.colour,
            it.names.first().map(|it| format!(" ({it})")).unwrap_or_default(),
            Unit::Percent(1).show(Some(it.power_percent))
        )
    });
    let colours = Some(colours.collect::<Vec<_>>().join(", ")).filter(|it| !it.is_empty());
    let fleet = answered.fleet().map(|it| format!(" {it}")).unwrap_or_default();
    let lead = format!("{}. {}{fleet}", answered.sentence(), answered.consequence());
    let changed =
        answered.shown().into_iter().flat_map(|it| tokens::changed(&answered.answer.options[it]));
    let changed = changed.map(|it| vec![it.name.clone(), it.from.to_string(), it.to.to_string()]);
    let changed: Vec<Vec<String>> = [["token", "before", "after"].map(String::from).into()]
        .into_iter()
        .chain(changed)
        .collect();
    let parts = [
        budget.and_then(Budget::verdict),
        budget.map(|it| plain_table(it.rows())),
        Some(plain(&answered.with_image_notes(&lead).into())),
        Some(plain(&table(
            "",
            headings,
            [row(labels::today(&answered.question), today)].into_iter().chain(options),
        ))),
        (changed.len() > 1).then(|| plain_table(changed)),
        colours.map(|it| {
            format!("The costliest colours, with their shares of the power above idle: {it}.")
        }),
        Some(plain(&answered.assumptions().into())),
    ];
    let text = parts.into_iter().flatten().collect::<Vec<_>>().join("\n\n");
    text.lines().map(str::trim_end).collect::<Vec<_>>().join("\n")
}

const COLUMNS: [&str; 21] = [
    "option",
    "name",
    "display_mw",
    "display_percent",
    "minutes",
    "minutes_gained",
    "minutes_gained_dim",
    "minutes_gained_bright",
    "device_saving_percent",
    "battery_percent_a_day",
    "delta_e2000_p95",
    "changed_delta_e2000_p95",
    "contrast_before",
    "contrast_after",
    "break_even_efficiency",
    "visibility",
    "colour",
    "note",
    "display_saving_percent",
    "kwh_a_year",
    "co2_kg_a_year",
];

/// Today with the assumptions as its note, then the options from the best.
pub fn sheet(answered: &Answered) -> String {
    let number = |value: Option<f64>| value.map(|it| it.to_string()).unwrap_or_default();
    let cells = |names: [String; 2], numbers: &[Option<f64>], words: [String; 3]| {
        let numbers = |places: std::ops::Range<usize>| {
            places.map(|place| number(numbers.get(place).copied().flatten()))
        };
        let [names, words] = [&names[..], &words].map(|texts| texts.iter().map(|it| as_text(it)));
        let mut cells = names.chain(numbers(0..13)).chain(words).chain(numbers(13..16));
        COLUMNS.map(|_| cells.next().unwrap_or_default())
    };
    let baseline = &answered.answer.baseline;
    let today = cells(
        [labels::today(&answered.question).into(), "baseline".into()],
        &[Some(baseline.display_mw), Some(baseline.display_percent), baseline.minutes],
        [String::new(), String::new(), answered.with_image_notes(&answered.assumptions())],
    );
    let options = Ranking::of(answered).bars.into_iter().map(|bar| {
        let option = &answered.answer.options[bar.place];
        let colour = option.colour.map(|it| it.to_string()).unwrap_or_default();
        let words = [visibility(option).into(), colour, caveat(option).unwrap_or_default()];
        cells([bar.label, option.name.clone()], &numbers(option), words)
    });
    csv(COLUMNS, [today].into_iter().chain(options))
}

fn numbers(option: &Outcome) -> [Option<f64>; 16] {
    let (range, contrast) = (option.minutes_gained_range, option.contrasts.first());
    [
        Some(option.display_mw),
        Some(option.display_percent),
        option.minutes,
        option.minutes_gained,
        range.map(|it| it[0]),
        range.map(|it| it[1]),
        Some(option.device_saving_percent),
        option.battery_percent_a_day,
        option.delta_e2000_p95,
        option.changed_delta_e2000_p95,
        contrast.map(|it| it.ratio[0]),
        contrast.map(|it| it.ratio[1]),
        option.break_even_efficiency,
        Some(option.display_saving_percent),
        option.kwh_a_year,
        option.co2_kg_a_year,
    ]
}
