//! Which emitter wears first, and how far white drifts.

use subpixel_jobs::versus::Worn;
use subpixel_rgbw::panel::EMITTERS;
use subpixel_scenario::settings::passive::AGEING;
use subpixel_scenario::settings::versus::WEAR;
use subpixel_scenario::{Pair, Scenario};
use subpixel_settings::all_of;

use super::sentences::{names, titles};
use crate::glossary::Unit;
use crate::node::{Node, figure_at, tag};
use crate::sentence::Sentence;

/// The emitters with the shortest life, to within 2%, in words; `None` if none is lit.
pub(super) fn first_to_go(worn: &Worn) -> Option<String> {
    let lives = EMITTERS.into_iter().zip(worn.relative_life);
    let first: Vec<&str> =
        lives.filter(|it| it.1.is_some_and(|life| life < 1.02)).map(|it| it.0).collect();
    (!first.is_empty()).then(|| all_of(&first))
}

pub fn sentence(scenario: &Scenario, pair: Pair, worn: [&Worn; 2]) -> Sentence {
    let ([first, second], sides) = (names(scenario, pair), scenario.sides(pair));
    let places = match pair {
        Pair::Panels => [format!("on {first}"), format!("on {second}"), "on both panels".into()],
        _ if scenario.side_count(pair) == 1 => [(); 3].map(|()| format!("on {first}")),
        _ => ["with white off", "with white on", "with white on or off"].map(String::from),
    };
    Sentence::of(match worn.map(first_to_go) {
        [Some(a), Some(b)] if a == b => format!("The {a} sub-pixels wear first {}", places[2]),
        [Some(a), Some(b)] => {
            format!("The {a} sub-pixels wear first {}, and the {b} ones {}", places[0], places[1])
        }
        [Some(a), None] => format!("The {a} sub-pixels wear first {}", places[0]),
        [None, Some(b)] => format!("The {b} sub-pixels wear first {}", places[1]),
        _ if sides.iter().all(|it| it.panel().is_backlit()) => {
            "A backlit panel has no sub-pixels that wear in this way".into()
        }
        _ => "Nothing wears, since the screen is black or has no screen time".into(),
    })
}

pub fn basis(scenario: &Scenario, pair: Pair) -> String {
    let ([exponent, _], loss) = (AGEING.map(|it| scenario.number(it)), scenario.get(&WEAR));
    let of_white = if scenario.side_panels(pair).iter().any(|it| it.has_white()) {
        " With a white sub-pixel, grey comes mostly from that, so worn colours show only in coloured scenes."
    } else {
        ""
    };
    format!(
        "This is a grey field, once each screen’s most worn sub-pixel has lost {loss}% of its light.{of_white} All of it is assumed: \
         life falls with drive to the power {exponent}, as in Codrea’s Eq. 6.3, and all emitters last alike at full drive. \
         There are no hours, so a stronger ghost does not mean an earlier one."
    )
}

/// Each side's lives in words, for under a saved picture.
pub fn lives(scenario: &Scenario, pair: Pair, worn: [&Worn; 2]) -> String {
    let side = |(title, worn): (String, &Worn)| {
        let lit = EMITTERS.into_iter().zip(worn.relative_life).filter(|it| it.1.is_some());
        let lives: Vec<_> =
            lit.map(|(name, life)| format!("{name} {}×", Unit::Tenths.show(life))).collect();
        (!lives.is_empty()).then(|| format!("{title}, relative lives: {}.", lives.join(", ")))
    };
    let sides = titles(scenario, pair).into_iter().zip(worn).take(scenario.side_count(pair));
    sides.filter_map(side).collect::<Vec<_>>().join(" ")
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
                .add("A longer bar wears faster. Each life is against the shortest."),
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
                .add(" in the ghost. About 0.004 is just noticeable."),
        )
}
