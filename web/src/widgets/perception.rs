//! The share of people who call a pair the same, with exact intervals: published, and in a class.

use std::rc::Rc;

use subpixel_course::experiment::{Sheet, same};
use subpixel_formats::csv;
use subpixel_led::binomial::Count;
use subpixel_led::study::{Colour, Pair};
use subpixel_report::chart::{DIAMOND, along, group, legend, line, path, svg, text};
use subpixel_report::glossary::Unit;
use subpixel_report::quoted::SHLAYAN_GREYS;
use subpixel_settings::{Named, short};
use yew::prelude::*;

use crate::browser::use_width;
use crate::store::Store;
use crate::widgets::export::plot_buttons;
use crate::widgets::memo::memo;
use crate::widgets::part::paint;
use crate::widgets::terms::explained;

/// Each group's name, class and counts. A class without answers is left out.
fn groups(class: &[Sheet], colour: Colour, pair: Pair) -> Vec<(&'static str, &'static str, Count)> {
    let own = (!class.is_empty()).then(|| ("Your class", "over", same(class, colour, pair)));
    [("Published", "blue", colour.same(pair))].into_iter().chain(own).collect()
}

pub fn view(store: &Store, class: &Rc<Vec<Sheet>>) -> Html {
    let saved = class.clone();
    html! {
        <div class="notes results">
            <div>
                <Intervals class={class.clone()} />
                { plot_buttons(store, "perception", Some((move |()| sheet(&saved)).into())) }
            </div>
            <p class="help">{ SHLAYAN_GREYS }</p>
            <p class="help">
                { explained("“Same” is identical or almost the same. The bars are exact intervals at 95%, one-sided where \
                   everyone agreed. Shlayan's study had 100 subjects for the real pairs, and 20 for each kind of control pair. \
    Control pairs are equal, so they show how often people see a difference that is not there. Where two bars overlap widely, \
    the counts cannot tell the groups apart.") }
            </p>
            { memo(class.clone(), |class| counts(class)) }
        </div>
    }
}

fn counts(class: &[Sheet]) -> Html {
    let names = groups(class, Colour::White, Pair::Mixed);
    html! {
        <div class="scrolls" tabindex="0">
            <table class="numbers">
                <thead>
                    <tr><td />{ for Pair::ALL.iter().map(|it| html! { <th scope="colgroup" colspan={names.len().to_string()}>{ it.choice().label }</th> }) }</tr>
                    <tr><td />{ for Pair::ALL.iter().flat_map(|_| &names).map(|it| html! { <th scope="col">{ it.0 }</th> }) }</tr>
                </thead>
                <tbody>
                    for &colour in Colour::ALL {
                        <tr>
                            <th scope="row">{ colour.choice().label }</th>
                            { for Pair::ALL.iter().flat_map(|&pair| groups(class, colour, pair)).map(|it| cell(it.2)) }
                        </tr>
                    }
                </tbody>
            </table>
        </div>
    }
}

fn cell(count: Count) -> Html {
    if count.trials == 0 {
        return html! { <td>{ "–" }</td> };
    }
    let range = count.interval().map(|ends| {
        format!(
            " ({})",
            ends.map(|it| Unit::Percent(0).show(Some(100.0 * it))).join("–").replacen('%', "", 1)
        )
    });
    html! { <td>{ format!("{}/{}", count.hits, count.trials) }<small>{ range }</small></td> }
}

fn sheet(class: &[Sheet]) -> String {
    let cells =
        Colour::ALL.iter().flat_map(|&colour| Pair::ALL.iter().map(move |&pair| (colour, pair)));
    let rows = cells.flat_map(|(colour, pair)| {
        groups(class, colour, pair).into_iter().map(move |(group, _, count)| {
            let [low, high] = count.interval().map(|ends| ends.map(short)).unwrap_or_default();
            [
                colour.choice().id.into(),
                pair.choice().id.into(),
                group.into(),
                count.hits.to_string(),
                count.trials.to_string(),
                low,
                high,
            ]
        })
    });
    csv(["colour", "pair", "group", "same", "subjects", "low", "high"], rows)
}

#[derive(PartialEq, Properties)]
struct Props {
    class: Rc<Vec<Sheet>>,
}

#[component]
fn Intervals(Props { class }: &Props) -> Html {
    const ROW: f64 = 24.0;
    const MARKS: [&str; 2] = ["m-3.5,0a3.5,3.5 0 1 0 7,0a3.5,3.5 0 1 0-7,0", DIAMOND];
    let node = use_node_ref();
    let (width, floor) = (use_width(&node), ROW * Colour::ALL.len() as f64);
    let x = |share: f64| along(share, [0.0, 1.0], [92.0, width - 14.0]);
    let bars = |(row, &colour): (usize, &Colour)| {
        let (middle, groups) = (ROW * (row as f64 + 0.5), groups(class, colour, Pair::Mixed));
        let bar = |(index, (_, class, count)): (usize, &(&str, &'static str, Count))| {
            let y = middle + 9.0 * (index as f64 - (groups.len() - 1) as f64 / 2.0);
            let ([low, high], share) = (count.interval()?.map(x), x(count.share()?));
            let commands = format!("M{low:.1},{y}H{high:.1}M{share:.1},{y}{}", MARKS[index]);
            Some(path(&format!("curve solid {class}"), &commands))
        };
        group("")
            .add(line("grid", [0.0, x(1.0)].map(|x| [x, middle + ROW / 2.0])))
            .add(text("end", [84.0, middle], colour.choice().label))
            .all(groups.iter().enumerate().filter_map(bar))
    };
    let described = "The share who called RGB and RGBW the same, for each colour. The table below has the numbers.";
    let tick = |share: f64| {
        let label = text("middle", [x(share), floor + 11.0], short(100.0 * share));
        [line("grid", [0.0, floor].map(|y| [x(share), y])), label]
    };
    let title = text("end", [x(1.0), floor + 29.0], "Called the same, % of people");
    let chart = svg([width, floor + 38.0], described)
        .all([0.0, 0.25, 0.5, 0.75, 1.0].into_iter().flat_map(tick))
        .add(group("axis-title").add(title))
        .all(Colour::ALL.iter().enumerate().map(bars));
    let keys = groups(class, Colour::White, Pair::Mixed).into_iter().zip(MARKS);
    let keys = keys.map(|((name, class, _), mark)| {
        (path(&format!("curve solid {class}"), &format!("M0,4H24M12,4{mark}")), name)
    });
    html! {
        <div ref={node} data-plot="perception">
            <h3>{ "RGB against RGBW" }</h3>
            { paint(chart) }
            { paint(legend(keys)) }
        </div>
    }
}
