//! The rasters on the stage, with their labels and marks.

use subpixel_app::State;
use subpixel_app::tabs::rgbw::SUBPIXEL_ZOOM;
use subpixel_app::tabs::rgbw::{Camera, Show};
use subpixel_jobs::{Bounds, Layer, Paint, PaintLoupe, Painted, Selection, SharpenPicture};
use subpixel_rgbw::layout::Mode;
use subpixel_settings::Named;
use yew::prelude::*;

use crate::widgets::picture::Canvas;

pub fn view(state: &State, camera: &Camera) -> Html {
    let Some((picture, rasters, same_image)) = state.rgbw().painted() else {
        return Html::default();
    };

    let in_place = same_image && (rasters.len() > 2) == (state.rgbw().show() == Show::Planes);
    // Until the next raster arrives, this one is moved to where its part of the image now lies.
    let drawn = picture.viewport;
    let corner =
        |place: [f64; 2]| [0, 1].map(|axis| (place[axis] - drawn.offset[axis]) / drawn.scale);
    let style =
        in_place.then(|| position(camera, [corner([0.0; 2]), corner(drawn.size.map(f64::from))]));
    let layout = match rasters.len() {
        2 => "split",
        3 | 4 => "grid",
        _ => "single",
    };
    html! {
        <div class={classes!("panes", layout, state.rgbw().estimate().map(|_| "following"))} data-sharp={state.answers.current::<SharpenPicture>().map(|_| "")}>
            for (layer, raster) in picture.layers.iter().zip(rasters) {
                <div class="pane">
                    <Canvas raster={raster.clone()} style={style.clone()} label={label(state, layer)} />
                    if in_place {
                        { marks(state, camera) }
                    }
                    <span class="tag" aria-hidden="true">{ label(state, layer) }</span>
                </div>
            }
        </div>
    }
}

fn label(state: &State, layer: &Layer) -> String {
    let name = layer.converter.unwrap_or(state.scenario.converter()).name;
    match layer.paint {
        Paint::Source | Paint::Subpixels(..) if !state.scenario.panel().has_white() => name.into(),
        Paint::Source | Paint::Subpixels(_, Mode::WhiteOff) => "White off".into(),
        Paint::Subpixels(_, Mode::FullRgb) => Mode::FullRgb.choice().label.into(),
        Paint::Appearance { as_driven: true, .. } => format!("{name}, as driven"),
        Paint::Appearance { .. } | Paint::Subpixels(..) => name.into(),
        Paint::Plane(emitter) => ["Red", "Green", "Blue", "White"][emitter].into(),
        Paint::Boxes(_) => "CIL boxes".into(),
        Paint::Map(map) => (map.caption)(name),
    }
}

fn position(camera: &Camera, corners: Bounds) -> String {
    let [[left, top], [right, bottom]] = corners.map(|corner| camera.place(corner));
    format!("left:{left}px;top:{top}px;width:{}px;height:{}px", right - left, bottom - top)
}

/// The chosen pixel, or what the loupe shows around it; and the selection.
fn marks(state: &State, camera: &Camera) -> Html {
    let reach = (state.rgbw().loupe_pixels().unwrap_or(1.0) * camera.scale()).max(10.0)
        / camera.scale()
        / 2.0;
    let around =
        |pixel: [u32; 2]| [-reach, reach].map(|by| pixel.map(|it| f64::from(it) + 0.5 + by));
    html! {
        <>
            if let Some(pixel) = state.pixel() {
                <i class="mark" style={position(camera, around(pixel))} />
            }
            if let Some(Selection::Region(region)) = state.view.framing.select {
                <i class="mark picked" style={position(camera, region)} />
            }
        </>
    }
}

pub fn loupe(state: &State) -> Html {
    let (Some(pixels), Some((_, Painted { rasters, .. }))) =
        (state.rgbw().loupe_pixels(), state.answers.latest::<PaintLoupe>())
    else {
        return Html::default();
    };
    html! {
        <div class="loupe" data-testid="loupe" style={format!("--pixel:{SUBPIXEL_ZOOM}px;--pixels:{pixels}")}>
            <Canvas raster={rasters[0].clone()} label="The sub-pixels around the chosen pixel" />
            <i class="mark" />
        </div>
    }
}
