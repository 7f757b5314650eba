//! The report: one page of HTML that needs no other file.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use subpixel_jobs::compare::{Comparison, Decision};
use subpixel_scenario::{Saved, Scenario};
use subpixel_settings::Named;

use crate::node::{Node, tag};
use crate::panel_words::{also_holds, packed_in_link};
use crate::{answer, audience, bars, decision, image_notes, method, tradeoff};

const STYLE: &str =
    concat!(include_str!("../styles/compare.css"), include_str!("../styles/document.css"));

/// A longer link holds a whole panel, a table or many files, and is folded so that it stays out of print.
const LONGEST_LINK: usize = 400;

/// One image of the set, small.
#[derive(Debug)]
pub struct Pictures {
    /// Its name.
    pub name: String,
    /// Its share of screen time.
    pub share_percent: f64,
    /// With white off, then with the converter.
    pub pngs: [Vec<u8>; 2],
}

/// The whole file. `saved` is what the comparison was made with.
pub fn html(comparison: &Comparison, saved: &Saved, pictures: &[Pictures]) -> String {
    let scenario = &saved.scenario;
    let (device, panel) = (scenario.device().choice().label, &scenario.panel().description().name);
    let subject = if scenario.panel().has_white() {
        "What a white sub-pixel saves"
    } else {
        "What the display draws"
    };
    let title = format!("{subject}: {device}, {panel}");
    let section = |heading: &str, content| tag("section").add(tag("h2").add(heading)).add(content);
    let made = format!("Modelled by Subpixel Lab {}.", env!("CARGO_PKG_VERSION"));
    let words = [
        section("Method", method::method(scenario)),
        section("Assumptions", method::assumptions(scenario)),
    ];
    let body = (tag("main").class("compare").add(tag("h1").add(&*title)))
        .all(answer::paragraphs(comparison, scenario))
        .all(image_notes::paragraph(comparison))
        .all(decision::advice(comparison))
        .all(decision::headline(comparison, scenario))
        .all(comparison.decision.iter().flat_map(|it| results(comparison, it, scenario, pictures)))
        .add(tag("div").class("pair small").all(words))
        .add(tag("div").class("small").add(tag("p").add(made)).add(reopening(saved)));
    format!(
        "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">{}\
         <style>{STYLE}</style></head><body>{body}</body></html>\n",
        tag("title").add(title)
    )
}

/// How to get the same figures again.
fn reopening(saved: &Saved) -> Node {
    let Some(link) = saved.to_link() else {
        return tag("p")
            .add("These settings are too large for a link. To reopen, load their scenario file.");
    };
    let has_files = saved.images.iter().any(|it| it.sample().is_none());
    let files = if has_files { ", and drop the images" } else { "" };
    let steps = tag("p").add(format!("To reopen, add #{link} to its address{files}."));
    let panels = also_holds(&packed_in_link(&saved.scenario));
    if link.len() <= LONGEST_LINK {
        return steps.all(panels);
    }
    let summary = tag("summary").add("The link that reopens this comparison.").all(panels);
    tag("details").add(summary).add(steps)
}

fn results(
    comparison: &Comparison,
    decided: &Decision,
    scenario: &Scenario,
    pictures: &[Pictures],
) -> [Node; 4] {
    let range = comparison.range.as_ref();
    let doubts = range.zip(decided.overall.figures.saving_percent).into_iter().flat_map(
        |(range, saving)| {
            let chart = (!range.assumptions.is_empty()).then(|| bars::assumptions(range, saving));
            chart.into_iter().chain([tag("p").add(decision::doubt(range))])
        },
    );
    let shown = format!(
        "{} of the set's {} images, small: white off, then {}.",
        pictures.len(),
        decided.images.len(),
        decided.label
    );
    [
        decision::grid(decided, scenario),
        tag("p").add(decision::readings(decided, scenario).join(" ")),
        tag("div")
            .class("pair")
            .all(scenario.panel().has_white().then(|| tradeoff::chart(comparison)))
            .add(
                tag("div").all(doubts).all(
                    comparison
                        .panels
                        .iter()
                        .map(|it| audience::suited_panels(it, scenario))
                        .flat_map(|it| [bars::sweep(&it), tag("p").all(decision::best_panel(&it))]),
                ),
            ),
        tag("div")
            .add(tag("div").class("pictures").all(pictures.iter().map(pair)))
            .add(tag("p").class("small").add(shown)),
    ]
}

fn pair(Pictures { name, share_percent, pngs }: &Pictures) -> Node {
    let images = pngs.iter().zip(["white off", "RGBW"]).map(|(png, side)| {
        let address = format!("data:image/png;base64,{}", STANDARD.encode(png));
        tag("img").set("src", address).set("alt", format!("{name}, {side}"))
    });
    tag("figure")
        .all(images)
        .add(tag("figcaption").add(format!("{share_percent:.0}% of the time: {name}")))
}
