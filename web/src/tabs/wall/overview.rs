//! What the tab opens on: the saving, and one picture on both kinds of wall.

use crate::widgets::part::paint;
use subpixel_app::Action;
use subpixel_app::tabs::fit::FitAction;
use subpixel_app::tabs::wall::Cover;
use subpixel_jobs::LightWall;
use subpixel_report::glossary::Unit;
use subpixel_report::headlines::{self, Saving};
use subpixel_rgbw::panel::Aspect;
use subpixel_scenario::settings::wall::{
    self, COLOUR, COLUMNS, CONTENT, CUT, Content, LEDS, ROWS, VOLTS,
};
use subpixel_settings::Setting;
use yew::prelude::*;

use super::figure::figure;
use super::walls::{Board, Props, close_up, held_wall, use_last_wall};
use super::{settings, supply};
use crate::store::Store;
use crate::widgets::code;
use crate::widgets::controls::Select;
use crate::widgets::figure::{INITIALS, counted};
use crate::widgets::overview::{answer, screen, unfold_buttons};
use crate::widgets::picture::Canvas;
use crate::widgets::scale;
use crate::widgets::settings::gallery;
use crate::widgets::two_displays::{changed, power_bar};

const WATTS: Unit = Unit::Of("W");

const SIZES: [[u32; 2]; 9] =
    [[8, 8], [60, 1], [144, 1], [300, 1], [32, 8], [16, 16], [32, 32], [64, 64], [128, 128]];

#[component]
pub fn Overview(store: &Store) -> Html {
    let last = use_last_wall(store);
    let content = html! {
        <>
            { answer(sentence(store), basis(store).into()) }
            <div class="displays-and-cards">
                { held_wall(last.as_ref(), &walls) }
                <div class="small-cards">{ gallery::view(store) }{ held_wall(last.as_ref(), &supply::card) }{ last.as_ref().map(leds) }</div>
            </div>
            <div class="controls">
                <label class="choice">{ LEDS.label }{ supply::leds_list(store) }</label>
                { settings::converter_list(store).map(|it| html! { <label class="choice">{ "Converter" }{ it }</label> }) }
                <label class="choice">{ CONTENT.label }{ settings::content_list(store) }</label>
                <label class="choice">{ "Size" }{ size_list(store) }</label>
                if store.scenario.wall_has_panel() && store.scenario.preset().is_none() {
                    <div class="metered">{ scale::leds(store, store.scenario.panel().description().scale(), FitAction::DescribePanel) }</div>
                }
                { code::button(store).filter(|_| store.scenario.wall_has_panel()) }
                { unfold_buttons(store) }
            </div>
        </>
    };
    screen(store, settings::view, content)
}

fn sentence(store: &Store) -> Html {
    let (wall, lit) = (store.scenario.wall(), store.answers.current::<LightWall>());
    let sentence = if store.scenario.wall_has_panel() {
        let leds = format!(
            "{} of {}",
            if wall.size.contains(&1) { "strip" } else { "wall" },
            counted(wall.pixels() as usize, "LED")
        );
        headlines::leds_draw(&leds, lit.map(|it| it.rgbw.current_a), wall.volts)
    } else {
        headlines::white_led_saves(Saving::in_answer(lit, |it| it.saving_percent))
    };
    paint(sentence.node())
}

fn basis(store: &Store) -> String {
    let (scenario, lit) = (&store.scenario, store.answers.current::<LightWall>());
    let (wall, content) = (scenario.wall(), scenario.get(&CONTENT));
    // The picture shows the cut, and the sentence gives the size.
    let is_named = |it: &&Setting| {
        !CUT.contains(it)
            && ![CONTENT.name, LEDS.name, VOLTS.name].contains(&it.name)
            && (**it != wall::GAMMA || scenario.wall_takes_gamma_table())
            && (**it != COLOUR || content == Content::Solid)
    };
    let light = lit.and_then(|it| it.brightness_percent).map(|light| {
        let has_white = lit.is_some_and(|it| it.rgbw.use_percent[3] > 0.0);
        let tint = if has_white { ", tinted by its white LED" } else { "" };
        format!(" RGBW gives {} as much light{tint}.", Unit::Percent(0).show(Some(light)))
    });
    let is_limited =
        lit.is_some_and(|it| it.rgb.dimmed_to_percent.min(it.rgbw.dimmed_to_percent) < 100.0);
    let origin = if scenario.wall_has_panel() {
        let own = scenario.panel().description();
        let saving = lit.filter(|_| scenario.panel().has_white()).and_then(|it| it.saving_percent);
        let saving = saving.map(|it| {
            format!(
                " The white LED {} {}.",
                if it < 0.0 { "adds" } else { "saves" },
                Unit::Percent(0).show(Some(it.abs()))
            )
        });
        let (origin, pixels) = (own.weakest(Aspect::Power).word(), own.leds.unwrap_or(1));
        let each = if pixels > 1 { format!("{pixels} pixels") } else { "one pixel".into() };
        format!(
            "Modelled on “{}”, whose {origin} milliwatts count for {each}.{}",
            own.name,
            saving.unwrap_or_default()
        )
    } else {
        format!("Modelled for {}×{} pixels, from a measured prototype.", wall.size[0], wall.size[1])
    };
    format!(
        "{origin}{}{}{}",
        light
            .filter(|_| !scenario.wall_has_panel() || scenario.panel().has_white())
            .unwrap_or_default(),
        changed(store, wall::all().filter(is_named), content == Content::Cut),
        if is_limited { " The percentages are from before the limit dims the walls." } else { "" }
    )
}

#[expect(
    clippy::needless_pass_by_value,
    reason = "every part of the tab is drawn from owned props"
)]
fn walls(props: Props) -> Html {
    let (baseline, widest) =
        (props.lit.rgb.power_w, props.lit.rgb.power_w.max(props.lit.rgbw.power_w));
    let wall = |is_rgbw: bool| {
        let (name, side) = props.side(is_rgbw);
        let parts = [0, 1, 2, 3].map(|it| {
            (
                ["red", "green", "blue", "white"][it],
                INITIALS[it],
                props.wall.volts * side.emitters_a[it],
            )
        });
        let parts = [&parts[..], &[("idle", "idle", props.wall.volts * side.idle_a)]].concat();
        html! {
            <figure>
                <figcaption><b>{ name }</b>{ if is_rgbw { " adds a white LED" } else { " mixes white from three LEDs" } }</figcaption>
                <Board shown={props.clone()} {is_rgbw} cover={Cover::Diffuser} />
                { power_bar(&parts, baseline, widest, WATTS) }
                <p class="draws"><b>{ figure(&format!("{}.power_w", name.to_lowercase()), WATTS, Some(side.power_w)) }</b></p>
            </figure>
        }
    };
    let is_long = props.wall.size[0] > 6 * props.wall.size[1];
    html! { <section class={classes!("two-displays", is_long.then_some("long"))} data-testid="walls" aria-label="The two walls">{ for props.kinds().into_iter().map(wall) }</section> }
}

/// The bare LEDs around the followed pixel.
fn leds(props: &Props) -> Html {
    let side = |is_rgbw| {
        let (name, side) = props.side(is_rgbw);
        let raster = close_up(props, &side.levels, 3);
        html! { <figure><Canvas {raster} label={format!("Single LEDs of the {name} wall")} /><figcaption>{ name }</figcaption></figure> }
    };
    html! {
        <section class="card">
            <h3>{ "The LEDs, close up" }</h3>
            <div class="two-bitmaps">{ for props.kinds().into_iter().map(side) }</div>
            <p>{ "Click a wall to look at another place." }</p>
        </section>
    }
}

fn size_list(store: &Store) -> Html {
    let name = |[columns, rows]: [u32; 2]| format!("{columns}×{rows}");
    let own = store.scenario.wall().size;
    let pick = store.on(move |picked: String| {
        let [columns, rows] = SIZES.into_iter().find(|&it| name(it) == picked).unwrap_or(own);
        Action::Change(vec![COLUMNS.to(columns.into()), ROWS.to(rows.into())])
    });
    let option = |size: [u32; 2]| {
        let note = if size == SIZES[0] {
            ", as the prototype"
        } else if size[1] == 1 {
            ", a strip"
        } else {
            ""
        };
        html! { <option value={name(size)}>{ name(size) }{ note }</option> }
    };
    html! {
        <Select label="Size" value={name(own)} {pick}>
            { for SIZES.into_iter().chain((!SIZES.contains(&own)).then_some(own)).map(option) }
        </Select>
    }
}
