//! Bitmaps of the display side by side, with one zoom and one cursor.

use std::rc::Rc;
use subpixel_app::Motion;
use subpixel_app::tabs::passive::Passive;
use subpixel_jobs::legend::Shade;

use subpixel_color::quantize::floor_u32;
use subpixel_jobs::Raster;
use subpixel_jobs::passive::Bitmap;
use subpixel_report::glossary::Unit;
use subpixel_settings::short;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::{Gesture, Wheel, use_gestures};
use crate::store::Store;
use crate::widgets::drive::Quantity;
use crate::widgets::figure::WAITING;
use crate::widgets::memo::memo;
use crate::widgets::picture;
use crate::widgets::picture::Canvas;

#[derive(Clone)]
pub struct Tile {
    title: String,
    meaning: &'static str,
    quantity: Quantity,
    bitmap: Rc<Bitmap>,
}

impl PartialEq for Tile {
    fn eq(&self, other: &Self) -> bool {
        self.title == other.title && Rc::ptr_eq(&self.bitmap, &other.bitmap)
    }
}

impl Tile {
    pub fn all<const N: usize>(
        captions: [(String, &'static str, Quantity); N],
        bitmaps: &[Rc<Bitmap>; N],
    ) -> Vec<Self> {
        let pairs = captions.into_iter().zip(bitmaps.iter().cloned());
        pairs
            .map(|((title, meaning, quantity), bitmap)| Self { title, meaning, quantity, bitmap })
            .collect()
    }

    fn reading(&self, [column, row]: [u32; 2]) -> Option<String> {
        let value = f64::from(
            *self.bitmap.values.get((row * self.bitmap.raster.size[0] + column) as usize)?,
        );
        Some(
            if self.quantity == Quantity::Light { Unit::Plain } else { Unit::Whole }
                .show(Some(value)),
        )
    }
}

fn legend(&(quantity, range, shade): &(Quantity, [f64; 2], Shade)) -> Html {
    const STEPS: u32 = 64;
    let [low, high] = range.map(|end| short(end).replace('-', "−"));
    let (steps, labels) = match quantity {
        Quantity::Bit => (2, ["kept".into(), String::new(), "discharged".into()]),
        Quantity::Ticks => (STEPS, [low, "ticks".into(), high]),
        Quantity::Level | Quantity::Light => (STEPS, [low, "grey levels".into(), high]),
    };
    let colours = (0..steps).map(|step| shade.colour(f64::from(step) / f64::from(steps - 1)).0);
    let raster =
        Raster { size: [steps, 1], rgba: colours.flat_map(|[r, g, b]| [r, g, b, 255]).collect() };
    html! {
        <div class="scale"><Canvas raster={Rc::new(raster)} />{ for labels.map(|label| html! { <span>{ label }</span> }) }</div>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub tiles: Vec<Tile>,
    /// Whether the bitmaps belong to the inputs, so that their numbers may be read out.
    pub fresh: bool,
}

#[component]
pub fn Viewer(Props { store, tiles, fresh }: &Props) -> Html {
    let hovered = use_state_eq(|| None::<[u32; 2]>);
    let hover = Callback::from({
        let hovered = hovered.clone();
        move |pixel| hovered.set(pixel)
    });
    let read_at = hovered.unwrap_or(store.passive().cursor().map(u32::from));
    html! {
        <div class={classes!("tiles", hovered.map(|_| "hovered"))} style={format!("--count:{}", tiles.len())}>
            for tile in tiles {
                <figure>
                    <figcaption title={tile.meaning}>
                        <span>{ &tile.title }</span>
                        <b>
                            { tile.reading(read_at).filter(|_| *fresh).unwrap_or(WAITING.into()) }
                        </b>
                    </figcaption>
                    <Window store={store.clone()} tile={tile.clone()} hovered={*hovered} hover={hover.clone()} />
                    { memo((tile.quantity, tile.bitmap.range, tile.bitmap.shade), legend) }
                </figure>
            }
            <small>{ "The values are at " }<b>{ format!("column {}, row {}", read_at[0], read_at[1]) }</b></small>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct WindowProps {
    store: Store,
    tile: Tile,
    hovered: Option<[u32; 2]>,
    hover: Callback<Option<[u32; 2]>>,
}

#[component]
fn Window(WindowProps { store, tile, hovered, hover }: &WindowProps) -> Html {
    let (surface, view, size) = (use_node_ref(), store.tabs.passive, tile.bitmap.raster.size);
    let extent = {
        let surface = surface.clone();
        move || {
            surface
                .cast::<Element>()
                .map_or([1.0; 2], |it| [it.client_width(), it.client_height()].map(f64::from))
        }
    };
    let handle = {
        let (store, extent, hover) = (store.clone(), extent.clone(), hover.clone());
        move |gesture| {
            hover.emit(None);
            respond(&store, gesture, extent());
        }
    };
    use_gestures(&surface, &surface, Wheel::Scrolls, handle.into());
    let onmousemove = hover.reform(move |event: MouseEvent| {
        Some(pixel_at(&view, [event.offset_x(), event.offset_y()].map(f64::from), extent(), size))
    });
    let [columns, rows] = size.map(f64::from);
    let cell = |[column, row]: [u32; 2]| {
        format!("--x:{};--y:{}", f64::from(column) / columns, f64::from(row) / rows)
    };
    let cursor = cell(store.passive().cursor().map(u32::from));
    let [left, top] = view.at.map(|share| 100.0 * (0.5 - share * view.zoom));
    let sheet = format!(
        "left:{left}%;top:{top}%;--zoom:{};--w:{};--h:{}",
        view.zoom,
        1.0 / columns,
        1.0 / rows
    );
    let label = format!("{}. Arrow keys move the cursor, plus and minus zoom.", tile.title);
    html! {
        <div class="window" style={format!("aspect-ratio:{}", (columns / rows).clamp(0.6, 3.0))}
            {onmousemove} onmouseleave={hover.reform(|_| None)}>
            <div class="sheet" style={sheet}>
                <Canvas raster={tile.bitmap.raster.clone()} label={tile.meaning} />
                <i class="followed" style={cursor.clone()} />
                <i class="cell chosen" style={cursor} />
                { hovered.map(|pixel| html! { <i class="cell" style={cell(pixel)} /> }) }
            </div>
            { picture::surface(surface, label.into(), view.zoom > 1.0, false) }
        </div>
    }
}

/// The point under a place in a window of this `extent`, as shares of the bitmap.
fn point_at(view: &Passive, place: [f64; 2], extent: [f64; 2]) -> [f64; 2] {
    [0, 1].map(|axis| view.at[axis] + (place[axis] / extent[axis] - 0.5) / view.zoom)
}

fn pixel_at(view: &Passive, place: [f64; 2], extent: [f64; 2], size: [u32; 2]) -> [u32; 2] {
    let point = point_at(view, place, extent);
    [0, 1].map(|axis| floor_u32(point[axis] * f64::from(size[axis])).min(size[axis] - 1))
}

fn respond(store: &Store, gesture: Gesture, extent: [f64; 2]) {
    let sides = store.scenario.display().size();
    let size = sides.map(u32::from);
    let motion = if matches!(gesture, Gesture::Tap(_)) { Motion::Step } else { Motion::Glide };
    let scenario = store.scenario.clone();
    store.change_view(motion, move |tab: &mut Passive| {
        let (cursor, view) = (scenario.cursor(tab.pixel), tab);
        let slid =
            |by: [f64; 2]| point_at(view, [0, 1].map(|axis| extent[axis] / 2.0 - by[axis]), extent);
        match gesture {
            Gesture::Tap(place) => view.pixel = Some(pixel_at(view, place, extent, size)),
            Gesture::Drag { by, .. } => view.look_at(slid(by), view.zoom),
            Gesture::Zoom { factor, about, by } => {
                let (at, fixed, before) = (slid(by), point_at(view, about, extent), view.zoom);
                view.look_at(at, before * factor);
                view.look_at(
                    [0, 1].map(|axis| fixed[axis] + (at[axis] - fixed[axis]) * before / view.zoom),
                    view.zoom,
                );
            }
            Gesture::Nudge(way) => {
                let pixel = [0, 1]
                    .map(|axis| floor_u32(f64::from(cursor[axis]) + way[axis]).min(size[axis] - 1));
                view.pixel = Some(pixel);
                view.look_at(
                    [0, 1].map(|axis| (f64::from(pixel[axis]) + 0.5) / f64::from(size[axis])),
                    view.zoom,
                );
            }
        }
    });
}
