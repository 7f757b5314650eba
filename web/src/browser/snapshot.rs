//! Saves a plot as it is laid out: its drawings, its rasters and its legend, in one SVG or PNG.

use std::fmt::Write;

use gloo::file::{Blob, ObjectUrl};
use gloo::utils::{body, document};
use subpixel_color::quantize::round_u32;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    CanvasRenderingContext2d, DomRect, Element, HtmlCanvasElement, HtmlImageElement, Node,
    XmlSerializer,
};

use super::download::{save, save_from};
use super::window::computed as style;

/// Controls and running text are no part of a plot.
const LEFT_OUT: &str =
    "button:not(.term), input, details, p, ul, .tools, .segmented, .surface, .options";

/// What the style sheets decide of a drawing.
const PAINT: [&str; 14] = [
    "fill",
    "fill-opacity",
    "fill-rule",
    "stroke",
    "stroke-width",
    "stroke-opacity",
    "stroke-dasharray",
    "stroke-linecap",
    "stroke-linejoin",
    "paint-order",
    "font-size",
    "font-weight",
    "opacity",
    "overflow",
];

/// Around the plot, in CSS pixels.
const MARGIN: f64 = 14.0;

/// A PNG is this wide, which fills a slide.
const PNG_WIDTH: f64 = 2000.0;

pub fn save_svg(name: &str, plot: &Element) -> Result<(), JsValue> {
    save(&format!("{name}.svg"), drawing(plot)?.0);
    Ok(())
}

pub async fn save_png(name: &str, plot: &Element) -> Result<(), JsValue> {
    let (svg, [width, height]) = drawing(plot)?;
    let address = ObjectUrl::from(Blob::new_with_options(&*svg, Some("image/svg+xml")));
    let image = HtmlImageElement::new()?;
    image.set_src(&address);
    JsFuture::from(image.decode()).await?;
    let size = [PNG_WIDTH, (PNG_WIDTH * height / width).round()];
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(round_u32(size[0]));
    canvas.set_height(round_u32(size[1]));
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or("no canvas")?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, size[0], size[1])?;
    save_from(&format!("{name}.png"), &canvas.to_data_url()?);
    Ok(())
}

/// The SVG, in the page's own coordinates, and its size.
fn drawing(plot: &Element) -> Result<(String, [f64; 2]), JsValue> {
    let area = plot.get_bounding_client_rect();
    let (x, y) = (area.x() - MARGIN, area.y() - MARGIN);
    let own_width = area.width().max(plot.scroll_width().into());
    let [width, height] = [own_width, area.height()].map(|side| side + 2.0 * MARGIN);
    let (font, paper) = (escaped(style(&body(), "font-family")), escaped(paper(plot)));
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"{x} {y} {width} {height}\" font-family=\"{font}\">\
         <rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" fill=\"{paper}\"/>"
    );
    children(plot, &mut svg)?;
    Ok((svg + "</svg>\n", [width, height]))
}

/// The colour that a plot lies on.
fn paper(plot: &Element) -> String {
    let card = plot.closest(".card").ok().flatten();
    style(&card.unwrap_or(body().into()), "background-color")
}

fn children(parent: &Element, svg: &mut String) -> Result<(), JsValue> {
    for node in std::iter::successors(parent.first_child(), Node::next_sibling) {
        match node.dyn_ref::<Element>() {
            Some(child) if !child.matches(LEFT_OUT)? => element(child, svg)?,
            Some(_) => {}
            None => text(&node, parent, svg)?,
        }
    }
    Ok(())
}

fn element(element: &Element, svg: &mut String) -> Result<(), JsValue> {
    let area = element.get_bounding_client_rect();
    let (place, fill) = (place(&area), style(element, "background-color"));
    if !fill.starts_with("rgba") {
        write!(svg, "<rect {place} rx=\"3\" fill=\"{fill}\"/>").ok();
    }
    if let Some(canvas) = element.dyn_ref::<HtmlCanvasElement>() {
        let (address, rendering) = (canvas.to_data_url()?, style(element, "image-rendering"));
        write!(svg, "<image {place} preserveAspectRatio=\"none\" style=\"image-rendering:{rendering}\" href=\"{address}\"/>").ok();
    } else if element.tag_name() == "svg" {
        let copy: Element = element.clone_node_with_deep(true)?.unchecked_into();
        paint(element, &copy)?;
        for (name, value) in sides(&area) {
            copy.set_attribute(name, &value.to_string())?;
        }
        *svg += &XmlSerializer::new()?.serialize_to_string(&copy)?;
    } else if style(element, "overflow") == "hidden" {
        let own = sides(&area).map(|side| side.1.to_string()).join(" ");
        write!(svg, "<svg {place} viewBox=\"{own}\">").ok();
        children(element, svg)?;
        *svg += "</svg>";
    } else {
        children(element, svg)?;
    }
    Ok(())
}

/// Gives `copy` and all within it the look of `original` as attributes.
fn paint(original: &Element, copy: &Element) -> Result<(), JsValue> {
    copy.remove_attribute("class")?;
    for name in PAINT {
        copy.set_attribute(name, &style(original, name))?;
    }
    let within = |it: &Element| {
        std::iter::successors(it.first_element_child(), Element::next_element_sibling)
    };
    within(original).zip(within(copy)).try_for_each(|(original, copy)| paint(&original, &copy))
}

fn text(node: &Node, parent: &Element, svg: &mut String) -> Result<(), JsValue> {
    let range = document().create_range()?;
    range.select_node_contents(node)?;
    let (area, content) =
        (range.get_bounding_client_rect(), escaped(node.text_content().unwrap_or_default()));
    let [fill, size, weight] =
        ["-webkit-text-fill-color", "font-size", "font-weight"].map(|name| style(parent, name));
    let (x, y) = (area.x(), area.y() + area.height() / 2.0);
    write!(svg, "<text x=\"{x}\" y=\"{y}\" dy=\"0.35em\" fill=\"{fill}\" font-size=\"{size}\" font-weight=\"{weight}\">{content}</text>").ok();
    Ok(())
}

fn sides(area: &DomRect) -> [(&'static str, f64); 4] {
    [("x", area.x()), ("y", area.y()), ("width", area.width()), ("height", area.height())]
}

fn place(area: &DomRect) -> String {
    sides(area).map(|(name, value)| format!("{name}=\"{value}\"")).join(" ")
}

fn escaped(text: String) -> String {
    subpixel_report::Node::Text(text).to_string()
}
