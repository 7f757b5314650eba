//! The RGB and the RGBW wall, side by side.

use std::rc::Rc;
use std::sync::Arc;
use subpixel_app::Motion;

use subpixel_app::tabs::wall::{self, Cover};
use subpixel_color::quantize::floor_u32;
use subpixel_jobs::{LightWall, Raster};
use subpixel_led::levels::Levels;
use subpixel_led::look;
use subpixel_led::study;
use subpixel_led::wall::{Lit, Side, Wall};
use subpixel_rgbw::driver::MANAGE;
use subpixel_rgbw::panel::Panel;
use subpixel_settings::Switch;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::{Gesture, Wheel, use_gestures};
use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::part::held;
use crate::widgets::picture::Canvas;

/// A lit wall, for each part that shows it.
#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub lit: Rc<Lit>,
    pub wall: Wall,
    /// Whose LEDs it has, if not the prototype's.
    pub panel: Option<Arc<Panel>>,
}

impl Props {
    /// The followed pixel's column and row, and its place in a list of pixels.
    pub fn cursor(&self) -> ([u32; 2], usize) {
        let [column, row] = self.store.wall().followed_pixel(self.wall.size, &self.lit.rgbw.levels);
        ([column, row], (row * self.wall.size[0] + column) as usize)
    }

    /// One of the two walls, with its name.
    pub fn side(&self, is_rgbw: bool) -> (&'static str, &Side) {
        if is_rgbw { ("RGBW", &self.lit.rgbw) } else { ("RGB", &self.lit.rgb) }
    }

    /// Whether each wall that is shown is RGBW. A panel without a white LED has one.
    pub fn kinds(&self) -> Vec<bool> {
        let has_white = self.panel.as_ref().is_none_or(|it| it.has_white());
        [false].into_iter().chain(has_white.then_some(true)).collect()
    }

    fn is_managed(&self) -> bool {
        self.panel.is_some() && self.store.scenario.get(&MANAGE) == Switch::On
    }

    fn followed_levels(&self, is_rgbw: bool) -> String {
        let [r, g, b, w] = self.side(is_rgbw).1.levels[self.cursor().1];
        if is_rgbw { format!("{r}, {g}, {b}, {w}") } else { format!("{r}, {g}, {b}") }
    }
}

/// The last wall that was lit. It holds its place, so that nothing jumps while the cut is moved.
#[hook]
pub fn use_last_wall(store: &Store) -> Option<Props> {
    let last = use_mut_ref(|| None);
    if let Some(lit) = store.answers.current::<LightWall>() {
        let panel = store.scenario.wall_has_panel().then(|| store.scenario.panel().clone());
        *last.borrow_mut() = Some((Rc::new(lit.clone()), store.scenario.wall(), panel));
    }
    last.borrow().clone().map(|(lit, wall, panel)| Props { store: store.clone(), lit, wall, panel })
}

/// Draws that wall, unreadably if it is of earlier inputs.
pub fn held_wall(last: Option<&Props>, draw: &dyn Fn(Props) -> Html) -> Html {
    let is_fresh = last.is_some_and(|it| it.store.answers.current::<LightWall>().is_some());
    let drawn = last.cloned().map(draw);
    if is_fresh { held(drawn, || None) } else { held(None, || drawn) }
}

/// A wall whose LEDs each have a `share` of full drive, by their level. Without a panel they are the prototype's.
pub fn raster(
    panel: Option<&Panel>,
    is_managed: bool,
    cover: Cover,
    size: [u32; 2],
    levels: &[Levels],
    share: impl Fn(u8) -> f64,
) -> Rc<Raster> {
    let panel = &panel.cloned().unwrap_or_else(study::panel);
    let drives: Vec<[f64; 4]> =
        levels.iter().map(|pixel| pixel.map(|it| panel.response().light(share(it)))).collect();
    let (size, rgba) = match cover {
        Cover::Bare if !blends(size) => look::bare(panel, size, &drives),
        _ => (size, look::diffused(panel, is_managed, &drives)),
    };
    Rc::new(Raster { size, rgba })
}

/// Whether single LEDs are too small to draw. A browser would average their codes, not their light.
fn blends(size: [u32; 2]) -> bool {
    size[0].max(size[1]) > 32
}

/// The bare LEDs around the followed pixel, this many pixels `across`.
pub fn close_up(props: &Props, levels: &[Levels], across: u32) -> Rc<Raster> {
    let (size, pixel) = (props.wall.size, props.cursor().0);
    let part = size.map(|side| side.min(across));
    let [left, top] =
        [0, 1].map(|axis| pixel[axis].saturating_sub(across / 2).min(size[axis] - part[axis]));
    let places = (top..top + part[1])
        .flat_map(|row| (left..left + part[0]).map(move |column| row * size[0] + column));
    raster(
        props.panel.as_deref(),
        props.is_managed(),
        Cover::Bare,
        part,
        &places.map(|at| levels[at as usize]).collect::<Vec<_>>(),
        |level| f64::from(level) / 255.0,
    )
}

/// Gives a picture of a wall its proportions.
pub fn proportions([columns, rows]: [u32; 2]) -> String {
    format!("--columns:{columns};--rows:{rows}")
}

#[component]
pub fn Walls(props: &Props) -> Html {
    let (store, [columns, rows]) = (&props.store, props.wall.size);
    let pick = store.on_view(|tab: &mut wall::Wall, cover| tab.cover = cover);
    let [column, row] = props.cursor().0;
    html! {
        <section class="card" data-testid="walls">
            <div class="heading">
                <h2>{ format!("{columns}×{rows} pixels") }</h2>
                { segmented("leds", "In front of the LEDs", variants(|_| true), &store.tabs.wall.cover, &pick) }
            </div>
            <div class="boards">
                for is_rgbw in props.kinds() {
                    <figure>
                        <figcaption>
                            <b>{ props.side(is_rgbw).0 }</b><small>{ "followed pixel" }</small>
                            <span data-testid={format!("{} levels", props.side(is_rgbw).0)}>{ props.followed_levels(is_rgbw) }</span>
                        </figcaption>
                        <Board shown={props.clone()} {is_rgbw} cover={store.tabs.wall.cover} />
                    </figure>
                }
            </div>
            <p class="help">
                { format!("Click a pixel to see its levels and its timing. The followed pixel is at column {column}, \
                   row {row}. Your monitor can only approximate the LEDs' colours.") }
                { (store.tabs.wall.cover == Cover::Bare && blends(props.wall.size)).then_some(" On a wall this large the LEDs blend together, so the inset shows a few of them close up.") }
            </p>
        </section>
    }
}

#[derive(PartialEq, Properties)]
pub struct BoardProps {
    pub shown: Props,
    pub is_rgbw: bool,
    pub cover: Cover,
}

#[component]
pub fn Board(BoardProps { shown, is_rgbw, cover }: &BoardProps) -> Html {
    let (node, size, [column, row]) = (use_node_ref(), shown.wall.size, shown.cursor().0);
    let (name, side) = shown.side(*is_rgbw);
    let picture = use_memo(
        (*cover, size, side.levels.clone(), shown.panel.clone(), shown.is_managed()),
        |(cover, size, levels, panel, is_managed)| {
            raster(panel.as_deref(), *is_managed, *cover, *size, levels, |level| {
                f64::from(level) / 255.0
            })
        },
    );
    let (store, frame) = (shown.store.clone(), node.clone());
    let follow = move |gesture| {
        let Some(frame) = frame.cast::<Element>() else { return };
        let sides = [frame.client_width(), frame.client_height()].map(f64::from);
        store.change_view(Motion::Glide, move |tab: &mut wall::Wall| {
            let place = match gesture {
                Gesture::Tap(at) | Gesture::Drag { to: at, .. } => {
                    [0, 1].map(|axis| at[axis] / sides[axis] * f64::from(size[axis]))
                }
                Gesture::Nudge(by) => {
                    let from = tab.pixel.map_or([column, row], |_| tab.cursor(size));
                    [0, 1].map(|axis| f64::from(from[axis]) + by[axis])
                }
                Gesture::Zoom { .. } => return,
            };
            tab.pixel = Some([0, 1].map(|axis| floor_u32(place[axis]).min(size[axis] - 1)));
        });
    };
    use_gestures(&node, &node, Wheel::Scrolls, follow.into());
    let levels = shown.followed_levels(*is_rgbw);
    let label =
        format!("The {name} wall. Arrow keys move the followed pixel, whose levels are {levels}.");
    html! {
        <div ref={node} class="board" style={proportions(size)} role="img" aria-label={label} tabindex="0">
            <Canvas raster={(*picture).clone()} />
            <i style={format!("--column:{column};--row:{row}")} />
            if *cover == Cover::Bare && blends(size) {
                <span class="close-up"><Canvas raster={close_up(shown, &side.levels, 5)} /></span>
            }
        </div>
    }
}
