//! A frame on each display, with the power that it takes there.

use subpixel_app::tabs::video::Totals;
use subpixel_jobs::video::AnalysedFrame;
use subpixel_report::glossary::Unit;
use subpixel_report::power_bar::bar;
use subpixel_rgbw::saving_percent;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::drive::cropped;
use crate::widgets::figure::WAITING;
use crate::widgets::part::paint;
use crate::widgets::picture::Canvas;
use crate::widgets::terms::explained;

pub fn picture(frame: Option<&AnalysedFrame>, index: usize, label: &'static str) -> Option<Html> {
    frame.map(|it| html! { <Canvas raster={it.pictures[index].clone()} {label} /> })
}

pub fn view(store: &Store, source: Html, totals: Option<&Totals>) -> Html {
    let latest = totals.and_then(|it| it.latest.as_deref());
    let power = |side: usize, class, name| {
        let both = latest.map(|it| it.power_mw);
        let text = both.map_or(WAITING.into(), |it| Unit::Milliwatts.show(Some(it[side])));
        paint(bar(class, name, text, both.map_or([0.0; 2], |it| [it[side], it[0].max(it[1])])))
    };
    let is_white_off = latest.is_some_and(|it| !it.white_is_on);
    html! {
        <div class="screens">
            <figure>
                <div>{ source }</div>
                <figcaption>{ power(0, "", "RGB") }</figcaption>
            </figure>
            if store.scenario.panel().has_white() {
                <figure>
                    <div>{ picture(latest, 1, "The RGBW panel") }</div>
                    <figcaption data-testid="white">
                        { power(1, "chosen", if is_white_off { "RGBW: moving, so white is off" } else { "RGBW" }) }
                    </figcaption>
                </figure>
            }
            { if store.scenario.shows_passive() { passive(totals) } else { Html::default() } }
        </div>
    }
}

fn passive(totals: Option<&Totals>) -> Html {
    let frame = totals.and_then(|it| it.latest.as_ref()?.passive.as_ref());
    let energy = totals.map(|it| it.energy.energy_mj[1]);
    let saving = energy.and_then(|[before, after]| saving_percent(after, before));
    let error = frame.map(|it| {
        let levels = Unit::Plain.show(Some(it.level_error_max));
        format!("The worst pixel is {levels} grey levels off. {}", cropped(it.kept))
    });
    html! {
        <figure>
            <div class="coarse">{ frame.map(|it| html! { <Canvas raster={it.picture.clone()} label="The passive OLED" /> }) }</div>
            <figcaption>
                { explained("On a different display, a passive OLED, SQC has saved ") }
                <b data-figure="live.sqc_saving_percent" data-value={saving.map(|it| it.to_string())}>
                    { saving.map_or(WAITING.into(), |it| Unit::Percent(0).show(Some(it))) }
                </b>
                <p class="help">{ error }</p>
            </figcaption>
        </figure>
    }
}
