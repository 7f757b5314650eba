//! Tells a screen reader the main figures whenever they have changed and settled.

use subpixel_jobs::passive::Finding;
use subpixel_jobs::{Answer, Lane};
use subpixel_report::glossary::{SchemeWords, Unit};
use yew::prelude::*;

use crate::state::{State, Tab};
use crate::store::Store;

#[component]
pub fn Announcer(store: &Store) -> Html {
    // What was last said stays while the page works, so that an unchanged figure is not said again.
    let said = use_mut_ref(String::new);
    if store.is_ready() {
        *said.borrow_mut() = summary(store).unwrap_or_default();
    }
    let text = said.borrow().clone();
    html! { <p class="unseen" aria-live="polite" data-testid="announcer">{ text }</p> }
}

fn summary(state: &State) -> Option<String> {
    let percent = |value| Unit::Percent(0).show(value);
    Some(match state.view.tab {
        Tab::Rgbw => {
            let figures = state.figures()?;
            format!(
                "Power saved: {}. Lit pixels that keep their colour: {}.",
                percent(figures.saving_percent),
                percent(figures.within_tolerance_percent)
            )
        }
        Tab::Passive => {
            let overview = state.pmoled()?;
            let Answer::Passive(finding) = state.current(Lane::Scope)? else { return None };
            let Finding::Scope(scope) = &**finding else { return None };
            format!(
                "{} saves {}, at {}. The cursor is at column {}, row {}, on level {}.",
                overview.shown.short_name(),
                percent(overview.cost.saving_percent),
                Unit::Milliwatts.show(Some(overview.cost.power_mw)),
                scope.pixel.column,
                scope.pixel.row,
                scope.pixel.level
            )
        }
        Tab::Compare => {
            let decision = state.comparison()?.decision.as_ref()?;
            format!(
                "Compared. Power saved with {}: {}.",
                decision.label,
                percent(decision.overall.figures.saving_percent)
            )
        }
        Tab::Wall => {
            let lit = crate::tabs::wall::current(state)?;
            let [rgb, rgbw] =
                [&lit.rgb, &lit.rgbw].map(|it| Unit::Of("A").show(Some(it.current_a)));
            format!(
                "The white LED saves {}. RGB draws {rgb}, and RGBW {rgbw}.",
                percent(lit.saving_percent)
            )
        }
        Tab::Learn | Tab::Live => return None,
    })
}
