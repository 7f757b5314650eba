//! Which emitter wears first, and how far white drifts.

use subpixel_jobs::versus::Worn;
use subpixel_rgbw::panel::EMITTERS;
use subpixel_scenario::settings::passive::AGEING;
use subpixel_scenario::settings::versus::WEAR;
use subpixel_scenario::{Pair, Scenario};

use super::sentences::{Sentence, names};
use crate::glossary::Unit;
use crate::node::{Node, figure_at, tag};

/// The emitter with the shortest life; `None` if none is lit.
fn first_to_go(worn: &Worn) -> Option<&'static str> {
    EMITTERS
        .into_iter()
        .zip(worn.relative_life)
        .find(|it| it.1.is_some_and(|life| life <= 1.0))
        .map(|it| it.0)
}

pub fn sentence(scenario: &Scenario, pair: Pair, worn: [&Worn; 2]) -> Sentence {
    let [first, second] = names(scenario, pair);
    let [Some(a), Some(b)] = worn.map(first_to_go) else {
        return Sentence::of("A black screen wears nothing");
    };
    Sentence::of(match pair {
        Pair::Panels if a == b => format!("The {a} sub-pixels wear first on both panels"),
        _ if a == b => format!("The {a} sub-pixels wear first, with white on or off"),
        Pair::Panels => {
            format!("The {a} sub-pixels wear first on {first}, and the {b} ones on {second}")
        }
        _ => format!("The {a} sub-pixels wear first with white off, and the {b} ones with it on"),
    })
}

pub fn basis(scenario: &Scenario) -> String {
    let ([exponent, _], loss) = (AGEING.map(|it| scenario.number(it)), scenario.get(&WEAR));
    format!(
        "This is a grey field, once each screen’s most worn sub-pixel has lost {loss}% of its light. All of it is assumed: \
         life falls with drive to the power {exponent}, as in Codrea’s Eq. 6.3, and all emitters last alike at full drive. \
         It gives no hours, and does not say which panel lasts longer."
    )
}

/// Each emitter's life as a bar whose length is its share of the wear, and the drift of white.
pub fn list(side: usize, worn: &Worn, emitters: usize) -> Node {
    let life = |(at, name): (usize, &str)| {
        let own = worn.relative_life[at];
        let bar = tag("i")
            .class(name)
            .set("style", format!("width:{:.1}%", 100.0 / own.unwrap_or(f64::INFINITY)));
        let words: Node = match own {
            None => "never lit".into(),
            Some(1000.0..) => "lasts over 1000×".into(),
            Some(life) => tag("span")
                .add("lasts ")
                .add(figure_at(
                    format!("versus.{side}.wear.relative_life.{at}"),
                    own,
                    if life < 10.0 { Unit::Tenths } else { Unit::Whole },
                ))
                .add("×"),
        };
        tag("li").add(tag("span").add(name)).add(tag("span").add(bar)).add(words)
    };
    let drift = |at: usize| {
        figure_at(format!("versus.{side}.wear.drift_uv.{at}"), Some(worn.drift_uv[at]), Unit::Shift)
    };
    tag("div")
        .add(
            tag("p")
                .class("help")
                .add("How fast each emitter wears, and its life against the shortest"),
        )
        .add(
            tag("ul").class("lives").all(EMITTERS.into_iter().enumerate().take(emitters).map(life)),
        )
        .add(
            tag("p")
                .add("White drifts by ")
                .add(drift(0))
                .add(" in u′v′, and by ")
                .add(drift(1))
                .add(" in the ghost."),
        )
}
