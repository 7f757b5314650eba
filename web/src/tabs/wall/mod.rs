//! The LED wall tab: the two walls, their power, their driver, and what was measured.

mod chain;
mod cut;
mod figure;
mod measured;
mod power;
mod settings;
mod timing;
mod walls;

use std::rc::Rc;

use subpixel_app::State;
use subpixel_app::view::Embed;
use subpixel_jobs::LightWall;
use subpixel_report::glossary::Unit;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;
use crate::widgets::part::held;
use crate::widgets::staggered::staggered;

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "What a fourth LED saves, and how a wall is driven",
    jobs: subpixel_app::tabs::wall::jobs,
    view: deferred!(
        |store| html! { <main class="broad" key="wall">{ settings::view(store) }<Wall ..store.clone() /></main> }
    ),
    embedded: deferred!(|store| html! { <Wall ..store.clone() /> }),
    exports: |_| html! { <p class="help">{ "The wall's timing and measurements have Save links of their own. Code is in the RGBW tab's Export." }</p> },
    summary,
    ..TabDescriptor::PLAIN
};

fn summary(state: &State) -> Option<String> {
    let lit = state.answers.current::<LightWall>()?;
    let [rgb, rgbw] = [&lit.rgb, &lit.rgbw].map(|it| Unit::Of("A").show(Some(it.current_a)));
    let saving = Unit::Percent(0).show(lit.saving_percent);
    Some(format!("The white LED saves {saving}. RGB draws {rgb}, and RGBW {rgbw}."))
}

/// The whole tab, or the part of it that is embedded.
#[component]
fn Wall(store: &Store) -> Html {
    // The earlier wall holds its place, so that nothing jumps while the cut is moved.
    let last = use_mut_ref(|| None);
    let fresh = store
        .answers
        .current::<LightWall>()
        .map(|lit| (Rc::new(lit.clone()), store.scenario.wall()));
    let is_fresh = fresh.is_some();
    if is_fresh {
        *last.borrow_mut() = fresh;
    }
    let last = last.borrow();
    let part = |draw: &dyn Fn(walls::Props) -> Html| {
        let drawn =
            last.clone().map(|(lit, wall)| draw(walls::Props { store: store.clone(), lit, wall }));
        if is_fresh { held(drawn, || None) } else { held(None, || drawn) }
    };
    let walls = || part(&|props| html! { <walls::Walls ..props /> });
    let timing = || part(&|props| html! { <timing::Timing ..props /> });
    let content = match store.view.presentation.embed {
        Embed::Walls => walls(),
        Embed::Timing => timing(),
        _ => staggered(
            store,
            vec![
                html! { <div class="summary">{ part(&power::headline) }</div> },
                html! { <div class="showing">{ walls() }{ part(&power::view) }</div> },
                timing(),
                chain::view(store),
                measured::currents_card(store),
                measured::perception_card(store),
            ],
        ),
    };
    html! { <div class="column lab wall">{ content }</div> }
}
