//! The options, ranked: a table whose second column is the chart.

use subpixel_app::tabs::what_if::WhatIf;
use subpixel_app::tabs::what_if::edits::remove_option;
use subpixel_jobs::what_if::{Contrast, Outcome};
use subpixel_report::glossary::Unit;
use subpixel_report::verdict;
use subpixel_report::what_if::Answered;
use subpixel_report::what_if::ranking::{Bar, Kind, Ranking, ratios, visibility};
use yew::prelude::*;

use super::shown::{Shown, figure, figure_as};
use crate::store::Store;
use crate::widgets::part::paint;

pub fn view(shown: &Shown) -> Html {
    html! { <Held content={shown.answered.as_ref().map(|it| table(shown.store, it))} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    content: Option<Html>,
}

/// Until the next answer has come, the last one holds its place, unreadable.
#[component]
fn Held(Props { content }: &Props) -> Html {
    let last = use_mut_ref(Html::default);
    if let Some(content) = content {
        last.borrow_mut().clone_from(content);
    }
    let (is_stale, drawn) = (content.is_none(), last.borrow().clone());
    html! { <div class={classes!("ranking", is_stale.then_some("stale"))} inert={is_stale} data-testid="ranking">{ drawn }</div> }
}

fn table(store: &Store, answered: &Answered) -> Html {
    let (ranking, baseline) = (Ranking::of(answered), &answered.answer.baseline);
    let percent = |value: f64| 100.0 * ranking.share(value);
    html! {
        <>
            <table>
                <colgroup><col /><col class="for-length" /><col class="for-gain" /><col class="for-figure" span="3" /><col class="for-remove" /></colgroup>
                <thead>
                    <tr>
                        <th scope="col">{ "Option" }</th>
                        <th scope="col" colspan="2">{ ranking.title }</th>
                        <th scope="col" title={format!("The {}'s power, and its share of the whole {}'s", answered.metered(), answered.noun())}>{ subpixel_report::words::capitalised(answered.metered()) }</th>
                        <th scope="col" title="How plain the change is, side by side">{ "Change" }</th>
                        <th scope="col" title="WCAG asks for 4.5 for ordinary text">{ "Contrast" }</th>
                        <td />
                    </tr>
                </thead>
                <tbody>
                    { for ranking.bars.iter().map(|bar| row(store, answered, &ranking, bar)) }
                    <tr class="today">
                        <th scope="row">{ "Today" }</th>
                        <td class="length" aria-hidden="true">
                            <div>
                                for (value, label) in ranking.ticks(4.0).into_iter().filter(|_| !ranking.bars.is_empty()) {
                                    <span style={format!("left:{:.1}%", percent(value))}>{ label }</span>
                                }
                            </div>
                        </td>
                        <td class="gain">{ baseline.minutes.map(|it| lasts("baseline", it)) }</td>
                        { power(answered, "baseline", baseline.display_mw, baseline.display_percent) }
                        <td colspan="3" />
                    </tr>
                </tbody>
            </table>
            <p class="help">{ if ranking.bars.is_empty() { "Choose a change to try.".into() } else { answered.range_in_words() } }</p>
        </>
    }
}

fn row(store: &Store, answered: &Answered, ranking: &Ranking, bar: &Bar) -> Html {
    let (place, option) = (bar.place, &answered.answer.options[bar.place]);
    let (path, is_shown) = (format!("options.{place}"), answered.shown() == Some(place));
    let stretch = |[a, b]: [f64; 2]| {
        let [a, b] = [a, b].map(|value| 100.0 * ranking.share(value));
        format!("left:{:.1}%;width:{:.1}%", a.min(b), (a - b).abs())
    };
    let kind = match bar.kind {
        Kind::Gain => "clear-gain",
        Kind::Cost => "clear-cost",
        Kind::Slight => "slight-gain",
        Kind::Hypothetical => "hypothetical",
    };
    let [dim, bright] = bar.range.map(|it| Unit::Whole.show(Some(it)));
    let remove = store.on(move |event: MouseEvent| {
        event.stop_propagation();
        remove_option(place)
    });
    html! {
        <tr key={place} class={classes!(kind, is_shown.then_some("shown"))} onclick={store.on_view(move |tab: &mut WhatIf, _| tab.view.option = Some(place))}>
            <th scope="row">
                <button aria-pressed={is_shown.to_string()}>{ &bar.label }</button>
                { bar.caveat.as_ref().map(|it| html! { <small>{ it }</small> }) }
            </th>
            <td class="length">
                <div role="img" aria-label={format!("From {dim} when dim to {bright} when bright")} title={format!("From {dim} when dim to {bright} when bright")}>
                    <u style={stretch([0.0, 0.0])} /><i style={stretch([0.0, bar.value])} /><b style={stretch(bar.range)} />
                </div>
            </td>
            <td class="gain">
                { option.minutes_gained.map_or(bar.text.clone().into(), |it| figure_as(&format!("{path}.minutes_gained"), it, &bar.text)) }
                { option.minutes.map(|it| lasts(&path, it)) }
            </td>
            { power(answered, &path, option.display_mw, option.display_percent) }
            <td class="look" title={difference(option)}>
                { option.shift.map_or_else(|| html! { <small>{ visibility(option) }</small> }, |it| paint(verdict::badge(it))) }
                { option.changed_percent.map(|it| html! { <small>{ if 0.0 < it && it < 0.5 { "<1%".into() } else { Unit::Percent(0).show(Some(it)) } }{ " of pixels" }</small> }) }
            </td>
            <td class="contrast">{ option.contrasts.first().map_or(html! { <small>{ "no text" }</small> }, contrast) }</td>
            <td class="remove"><button class="bare" aria-label={format!("Remove: {}", bar.label)} title="Remove" onclick={remove}>{ "×" }</button></td>
        </tr>
    }
}

fn lasts(path: &str, minutes: f64) -> Html {
    let text = format!("lasts {} h", Unit::Tenths.show(Some(minutes / 60.0)));
    html! { <small>{ figure_as(&format!("{path}.minutes"), minutes, &text) }</small> }
}

fn power(answered: &Answered, path: &str, display_mw: f64, percent: f64) -> Html {
    html! {
        <td class="power">
            { figure(&format!("{path}.display_mw"), display_mw, Unit::Milliwatts) }
            if answered.answer.rest_mw > 0.0 {
                <small>{ figure(&format!("{path}.display_percent"), percent, Unit::Percent(0)) }{ format!(" of {}", answered.noun()) }</small>
            }
        </td>
    }
}

fn difference(option: &Outcome) -> Option<String> {
    let (share, size) = (
        Unit::Percent(1).show(Some(option.changed_percent?)),
        Unit::Tenths.show(option.changed_delta_e2000_p95),
    );
    Some(format!("{share} of the pixels change, and 95% of those by no more than ΔE {size}"))
}

/// Letters in the colour on its background, before and after, with the two ratios.
pub fn contrast(contrast: &Contrast) -> Html {
    let letters = |side: usize| {
        let (ink, paper) = (contrast.colour[side], contrast.background[side]);
        html! { <i class="letters" aria-hidden="true" title={format!("{ink} on {paper}")} style={format!("--letter:{ink};background:{paper}")} /> }
    };
    html! {
        <span class={classes!("ratios", contrast.is_lost().then_some("lost"))}>
            <span>{ letters(0) }{ letters(1) }</span>
            <small>{ ratios(contrast) }</small>
            { contrast.is_lost().then(|| html! { <small>{ "too low" }</small> }) }
        </span>
    }
}
