//! A comparison's lead sentence, and what that rests on.

use crate::sentence::Sentence;
use subpixel_jobs::compare::{Comparison, Decision};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::compare::{Subject, USE};

use crate::glossary::Unit;
use crate::node::{Node, figure, tag};
use crate::standing::{TIE, fault};

const SAVING: &str = "compare.decision.overall.figures.saving_percent";

const BESIDE_AMOLED: &str = "Both figures are against this panel with white off. An AMOLED that is more \
    efficient than that would draw less. The power of one was measured but its light was not, so \
    which of the two wins is not known.";

/// The answer, with at most one `<strong>` number and no full stop.
pub struct Answer {
    pub sentence: Sentence,
    /// Whole sentences on what it assumes, and what else has to be known with it.
    pub grounds: Node,
}

/// Whether the decision is for a converter that was neither recommended nor chosen.
pub fn is_only_an_example(comparison: &Comparison, scenario: &Scenario) -> bool {
    let has_none = comparison.recommendation.as_ref().is_some_and(|it| it.point.is_none());
    has_none && scenario.get(&USE) == Subject::Recommended
}

/// `content` names the images, as in “2 samples”. `None` until there is a decision.
pub fn of(comparison: &Comparison, scenario: &Scenario, content: &str) -> Option<Answer> {
    let decision = comparison.decision.as_ref()?;
    let words = |text: String| tag("span").add(text);
    if !scenario.panel().has_white() {
        return Some(without_white(decision, content));
    }
    let Some(saving) = decision.overall.figures.saving_percent else {
        let sentence = Sentence::of("These images are black, so there is no light to save on");
        return Some(Answer { sentence, grounds: tag("span") });
    };
    let name = decision.settings.applied_to(scenario).converter().name;
    if is_only_an_example(comparison, scenario) {
        let sentence =
            Sentence::of(format!("On {content}, no converter saves power within your limits"));
        let lead = format!("Against this panel with white off, {name} would ");
        return Some(Answer { sentence, grounds: against_white_off(&lead, decision, saving) });
    }
    let chosen = if scenario.get(&USE) == Subject::Chosen { " that you chose" } else { "" };
    let subject = format!("On {content}, the {name} converter{chosen}");
    let sentence = saves(&format!("{subject} "), saving);
    let fault = fault(&decision.overall.figures).map(|it| format!(" The converter {it}."));
    let (sentence, baseline) = match decision.amoled.map(|it| it.break_even_efficiency) {
        Some(Some(even)) => (sentence.then(break_even(even)), BESIDE_AMOLED),
        Some(None) => (sentence, "The baseline is this panel with white off."),
        None => (
            sentence,
            "No display of this kind was measured, so the baseline is this panel with white off.",
        ),
    };
    Some(Answer { sentence, grounds: words(baseline.into()).all(fault) })
}

/// The sentence and its grounds as a paragraph each, for a comparison's own images.
pub(crate) fn paragraphs(comparison: &Comparison, scenario: &Scenario) -> Option<Node> {
    let images = &comparison.decision.as_ref()?.images;
    let content = match images.iter().filter(|it| it.share_percent > 0.0).count() {
        1 => "1 image".into(),
        count => format!("{count} images"),
    };
    let Answer { sentence, grounds } = of(comparison, scenario, &content)?;
    Some(
        tag("div")
            .class("lead")
            .add(tag("p").add(sentence.node()).add("."))
            .add(tag("p").add(grounds)),
    )
}

fn without_white(decision: &Decision, content: &str) -> Answer {
    let power =
        figure("decision.overall.rgb.power_mw", decision.overall.rgb.power_mw, Unit::Milliwatts);
    Answer {
        sentence: Sentence::of(
            "This panel has no white sub-pixel, so there is no converter to choose",
        ),
        grounds: tag("span").add(format!("On {content}, it draws ")).add(power).add("."),
    }
}

/// The `subject` ends in a space. After “would”, the verb has no ending.
fn saves(subject: &str, saving: f64) -> Sentence {
    let ending = if subject.ends_with("would ") { "" } else { "s" };
    let (verb, tail) = match saving {
        _ if saving < -TIE => ("cost", " more display power"),
        ..=TIE => return Sentence::of(format!("{subject}save{ending} next to nothing")),
        _ => ("save", " of the display’s power"),
    };
    let start = format!("{subject}{verb}{ending} ");
    Sentence::of(start).saving(Some(SAVING), saving).then(tail)
}

fn against_white_off(subject: &str, decision: &Decision, saving: f64) -> Node {
    let joint = if saving > TIE { "but" } else { "and" };
    let fault = fault(&decision.overall.figures).map(|it| format!(", {joint} {it}"));
    saves(subject, saving).node().all(fault).add(".")
}

/// The gain over the measured AMOLED would only repeat its assumed efficiency. This rests on none.
fn break_even(efficiency: f64) -> Node {
    (tag("span").add(", and breaks even with an AMOLED that is "))
        .add(figure("decision.amoled.break_even_efficiency", efficiency, Unit::Times))
        .add(" as efficient")
}
