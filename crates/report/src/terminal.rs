//! Plain text, from the same nodes as the page.

use subpixel_jobs::compare::{Comparison, Decision};
use subpixel_scenario::Scenario;

use crate::converters::{self, SortBy};
use crate::glossary::Unit;
use crate::node::{Node, row, table, tag};
use crate::{answer, audience, decision, image_notes, method};

/// Paragraphs and aligned tables, with a blank line between.
pub fn text(comparison: &Comparison, scenario: &Scenario) -> String {
    let paragraph = |text: String| tag("p").add(text);
    let decided = comparison.decision.iter().flat_map(|it| {
        let words = decision::readings(it, scenario).into_iter().map(paragraph);
        let each = scenario.panel().has_white().then(|| images(it));
        [decision::grid(it, scenario), tag("div").all(words)].into_iter().chain(each)
    });
    let table = converters::sortable(comparison, SortBy::default(), false, true);
    let panels = comparison.panels.as_ref().map(|it| audience::suited_panels(it, scenario));
    let parts = (answer::paragraphs(comparison, scenario).into_iter())
        .chain(image_notes::paragraph(comparison))
        .chain(decision::advice(comparison))
        .chain(decision::headline(comparison, scenario))
        .chain(decided)
        .chain(scenario.panel().has_white().then_some(table))
        .chain(comparison.tuning.as_ref().map(|it| converters::tuning(comparison, it)))
        .chain(panels.as_ref().and_then(decision::best_panel).map(paragraph))
        .chain(comparison.range.as_ref().map(decision::doubt).map(paragraph))
        .chain([method::assumptions(scenario)]);
    parts.map(|part| plain(&part)).filter(|it| !it.is_empty()).collect::<Vec<_>>().join("\n\n")
}

/// A paragraph as a line, or a table with its columns aligned.
pub fn plain(node: &Node) -> String {
    lines(node).join("\n")
}

fn images(decided: &Decision) -> Node {
    let rows = decided.images.iter().map(|it| {
        let percents = [
            Some(it.share_percent),
            it.figures.saving_percent,
            it.figures.unrounded_within_percent,
        ];
        let cells =
            [it.group.clone()].into_iter().chain(percents.map(|it| Unit::Percent(1).show(it)));
        let cells = cells.chain([decision::verdict_in_words(it.verdict)]);
        row(&*it.file, cells.map(Node::from))
    });
    table(
        "",
        ["Image", "Group", "Time", "Saves", "Within tolerance", "Colour shift (CIEDE2000)"],
        rows,
    )
}

fn children(node: &Node) -> &[Node] {
    match node {
        Node::Element(.., children) => children,
        Node::Text(_) => &[],
    }
}

fn lines(node: &Node) -> Vec<String> {
    match node {
        Node::Element("table", _, parts) => aligned(parts.iter().flat_map(children)),
        Node::Element("li", ..) => vec![format!("- {}", words(node))],
        Node::Element("div" | "ul", attributes, parts)
            if attributes.iter().all(|it| it.1 != "card") =>
        {
            parts.iter().flat_map(lines).collect()
        }
        _ => vec![words(node)],
    }
}

fn words(node: &Node) -> String {
    match node {
        Node::Text(text) => text.replace('\u{AD}', "").replace(char::is_control, " ").trim().into(),
        Node::Element(name, _, parts) => {
            let parts: Vec<String> = parts.iter().map(words).filter(|it| !it.is_empty()).collect();
            let bracketed = *name == "small" && !parts.is_empty();
            let joined = parts.join(" ").replace(" .", ".").replace(" ,", ",");
            if bracketed { format!("({joined})") } else { joined }
        }
    }
}

/// The first column to the left, and the others to the right.
fn aligned<'a>(rows: impl Iterator<Item = &'a Node>) -> Vec<String> {
    let rows: Vec<Vec<String>> =
        rows.map(|row| children(row).iter().map(words).collect()).collect();
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let line = |row: &Vec<String>| {
        let padded = row.iter().enumerate().map(|(column, cell)| match (column, width(column)) {
            (0, width) => format!("{cell:<width$}"),
            (_, width) => format!("{cell:>width$}"),
        });
        padded.collect::<Vec<_>>().join("   ")
    };
    rows.iter().map(line).collect()
}
