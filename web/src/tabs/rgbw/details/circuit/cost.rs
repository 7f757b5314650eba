//! What the chosen resolution costs in each design, and the published silicon areas.

use subpixel_color::quantize::round_u32;
use subpixel_jobs::plot::{Plot, Series};
use subpixel_rgbw::cil::{Grouping, Shape};
use subpixel_rgbw::hardware::{AREAS, Cost};
use subpixel_settings::Named;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::chart::plot;
use crate::widgets::figure::grouped;

pub fn view(store: &Store, shape: Shape) -> Html {
    let at_levels = |grouping| Shape::all(grouping).find(|it| it.levels() == shape.levels());
    let row = |label: &str, cell: &dyn Fn(Grouping) -> Option<String>| {
        let cell = |&grouping: &Grouping| {
            html! { <td class={(grouping == shape.grouping()).then_some("chosen")}>{ cell(grouping).unwrap_or("–".into()) }</td> }
        };
        html! { <tr><th scope="row">{ label }</th>{ for Grouping::ALL.iter().map(cell) }</tr> }
    };
    let count = |label, value: fn(Cost) -> u32| {
        row(label, &|it| {
            Some(value(Cost::of(at_levels(it)?))).filter(|&it| it > 0).map(|it| it.to_string())
        })
    };
    let area = |label, process: usize| {
        row(label, &|grouping| {
            AREAS.iter().find(|it| it.grouping == grouping).map(|it| {
                format!("{} µm²", grouped(round_u32(it.square_micrometres[process]) as usize))
            })
        })
    };
    html! {
        <>
            <h2>{ format!("The cost of {} levels", shape.levels()) }</h2>
            <div class="plots cost">
                <div class="notes">
                    <table class="numbers" data-testid="cost">
                        <thead><tr><td />{ for Grouping::choices().into_iter().map(|it| html! { <th scope="col">{ it.label }</th> }) }</tr></thead>
                        <tbody>
                            { count("Table entries", |it| it.entries) }
                            { count("Bits of both tables", |it| it.table_bits) }
                            { count("Those that can be reached", |it| it.reachable_bits) }
                            { count("Index bits", |it| it.index_bits) }
                            { count("Adder width, bits", |it| it.adder_bits) }
                            { count("Band checkers' selections", |it| it.checker_selections) }
                            <tr><th scope="colgroup" colspan="3" class="help">{ "Published cell area, for 4 levels only" }</th></tr>
                            { area("In 0.35 µm", 0) }
                            { area("In 0.18 µm", 1) }
                        </tbody>
                    </table>
                    <p class="help">
                        { "The counts follow Tables 5.6 and 5.8 of Can's thesis; our code keeps only the greys' reachable entries. The areas are from his synthesis of his own circuits, \
                           and are not scaled. Counts and areas leave out gamma tables, of which he adds four with 256 entries each. Keeping the order exists only at 2, 4, 8 and 16 levels, the corners of its line." }
                    </p>
                </div>
                { plot(store, &growth()) }
            </div>
        </>
    }
}

fn growth() -> Plot {
    let series = |&grouping: &Grouping| {
        Series::new(
            grouping.choice().label,
            Shape::all(grouping).map(|it| [it.levels().into(), Cost::of(it).entries.into()]),
        )
    };
    Plot::new(
        "table-size",
        "The table against resolution",
        ["Levels", "Entries"],
        Grouping::ALL.iter().map(series),
    )
}
