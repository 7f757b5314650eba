//! The picture on a circuit that differs from the assumed one, and a start error's fate.

use subpixel_jobs::passive::{ByScheme, Decay, Rebuilt};
use subpixel_pmoled::scope::{THESIS_GAP, THESIS_STARTS};

use super::by_scheme::{Line, figure, side_by_side};
use crate::glossary::Unit;
use crate::node::{Node, tag};

const VOLTS: Unit = Unit::Of("V");

const LINES: [Line<Rebuilt>; 4] = [
    ("Brightness, against the source", "brightness_percent", Unit::Percent(1), |it| {
        it.brightness_percent
    }),
    ("Worst error, levels", "level_error_max", Unit::Plain, |it| Some(it.level_error_max)),
    ("Mean error, levels", "level_error_mean", Unit::Plain, |it| Some(it.level_error_mean)),
    ("The same at equal brightness", "pattern_error_mean", Unit::Plain, |it| it.pattern_error_mean),
];

/// Where the integrated circuit disagrees with Figure 7.4.
pub const CAPACITANCE_NOTE: &str = "Codrea's thesis finds that 10% less capacitance dims the picture by 10%, since it \
    keeps the assumed voltages in Eq. 7.1. Here the voltages follow the circuit, and SQC's brightness hardly \
    moves: nearly all its charge becomes light, whatever holds it on the way.";

/// The errors under both schemes.
pub fn errors(rebuilt: &ByScheme<Rebuilt>) -> Node {
    side_by_side("On the real circuit", "robustness", rebuilt, &LINES)
}

/// What is left of the error after each row, and Codrea's own test.
pub fn decay(decay: &Decay) -> Node {
    let error =
        |index: usize| figure(&format!("decay.errors_v.{index}"), decay.errors_v[index], VOLTS);
    let own = tag("p").add("An error of ").add(error(0));
    let own = match decay.discharged_after_rows {
        Some(1) => own.add(" ends with the first row, whose discharge resets the column."),
        Some(2) => {
            own.add(" is ").add(error(1)).add(" after one row. The second row's discharge ends it.")
        }
        _ => own
            .add(" is ")
            .add(error(1))
            .add(" after one row, and ")
            .add(error(2))
            .add(" after two."),
    };
    let [low, high] = THESIS_STARTS;
    let thesis = tag("p").add(format!(
        "§7.2 of Codrea's thesis starts two columns at {low} V and {high} V, and finds them about {THESIS_GAP} V apart after one injection."
    ));
    let thesis = match decay.thesis_injection_us {
        Some(time) => thesis
            .add(" This circuit gets there with an injection of ")
            .add(figure("decay.thesis_injection_us", time, Unit::Of("µs")))
            .add(", and the"),
        None => thesis.add(" This circuit never gets there: the"),
    };
    let gap = figure("decay.thesis_gap_v", decay.thesis_gap_v, VOLTS);
    tag("div").add(own).add(thesis.add(" longest injection leaves ").add(gap).add("."))
}
