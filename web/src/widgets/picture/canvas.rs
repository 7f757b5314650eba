//! Shows a raster. Pixels only ever go into a canvas, never out.

use std::rc::Rc;

use subpixel_jobs::Raster;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};
use yew::prelude::*;

#[derive(Properties)]
pub struct Props {
    pub raster: Rc<Raster>,
    /// Its text alternative; without one it is decoration.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    #[prop_or_default]
    pub style: Option<AttrValue>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        // Comparing pixels takes longer than drawing them.
        Rc::ptr_eq(&self.raster, &other.raster)
            && (&self.label, &self.style) == (&other.label, &other.style)
    }
}

#[component]
pub fn Canvas(Props { raster, label, style }: &Props) -> Html {
    let node = use_node_ref();
    let (own, drawn) = (node.clone(), raster.clone());
    use_effect_with(Rc::as_ptr(raster), move |_| {
        draw(&own, &drawn);
        // While it is held, no other raster can have its address.
        move || drop(drawn)
    });
    let (role, hidden) = if label.is_some() { (Some("img"), None) } else { (None, Some("true")) };
    #[cfg(all(feature = "prerender", not(test)))]
    let style =
        format!("{};{}", style.as_deref().unwrap_or_default(), super::saved::background(raster));
    html! { <canvas ref={node} {role} aria-label={label} aria-hidden={hidden} {style} /> }
}

fn draw(node: &NodeRef, raster: &Raster) -> Option<()> {
    let canvas: HtmlCanvasElement = node.cast()?;
    if [canvas.width(), canvas.height()] != raster.size {
        canvas.set_width(raster.size[0]);
        canvas.set_height(raster.size[1]);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    let pixels =
        ImageData::new_with_u8_clamped_array(Clamped(&raster.rgba), raster.size[0]).ok()?;
    context.put_image_data(&pixels, 0.0, 0.0).ok()
}
