//! Saves a plot as it is laid out: its drawings, its rasters and its legend, with a caption, in one SVG or PNG.

use gloo::utils::{body, document};
use subpixel_report::poster::{Layer, Picture, Piece, Poster, poster};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DomRect, Element, HtmlCanvasElement, Node, XmlSerializer};

use super::canvas;
use super::download::{save, save_from};
use super::window::computed as style;

/// Controls and running text are no part of a plot.
const LEFT_OUT: &str = "button:not(.term), input, details, p, ul, .tools, .segmented, .surface, .options, .saves, .unseen";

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

/// A file cannot load the page's font. Arial is a little narrower, so its words stay apart where Inter's were laid out.
const FONT: &str = "Inter, Arial, Helvetica, 'Liberation Sans', sans-serif";

/// A PNG is this wide, which fills a slide.
const PNG_WIDTH: f64 = 2000.0;

pub fn save_svg(name: &str, plot: &Element, caption: &str) -> Result<(), JsValue> {
    save(&format!("{name}.svg"), sheet(plot, &pieces(plot)?, caption)?.svg);
    Ok(())
}

pub async fn save_png(name: &str, plot: &Element, caption: &str) -> Result<(), JsValue> {
    let pieces = pieces(plot)?;
    let Poster { size, layers, .. } = sheet(plot, &pieces, caption)?;
    let (canvas, scale) = (canvas::new()?, PNG_WIDTH / size[0]);
    let size = [PNG_WIDTH, (scale * size[1]).round()];
    let context = canvas::cleared(&canvas, size)?;
    for layer in layers {
        match layer {
            Layer::Drawing(svg) => canvas::draw_svg(&context, &svg, size).await?,
            Layer::Picture(Picture { address, sides, shown: [from, to], is_pixelated }, [x, y]) => {
                context.save();
                context.set_transform(scale, 0.0, 0.0, scale, scale * x, scale * y)?;
                context.begin_path();
                context.rect(
                    from[0],
                    from[1],
                    (to[0] - from[0]).max(0.0),
                    (to[1] - from[1]).max(0.0),
                );
                context.clip();
                context.set_image_smoothing_enabled(!is_pixelated);
                canvas::draw_image(&context, address, *sides).await?;
                context.restore();
            }
        }
    }
    save_from(&format!("{name}.png"), &canvas.to_data_url()?);
    Ok(())
}

fn sheet<'a>(plot: &Element, pieces: &'a [Piece], caption: &str) -> Result<Poster<'a>, JsValue> {
    // A figure of light has a dark card in the light theme too.
    let card = plot.closest(".card")?.unwrap_or(body().into());
    let [ink, paper] = ["color", "background-color"].map(|name| style(&card, name));
    Ok(poster(pieces, caption, FONT, [&ink, &paper]))
}

fn pieces(parent: &Element) -> Result<Vec<Piece>, JsValue> {
    let mut pieces = Vec::new();
    children(parent, &mut pieces).map(|()| pieces)
}

fn children(parent: &Element, pieces: &mut Vec<Piece>) -> Result<(), JsValue> {
    for node in std::iter::successors(parent.first_child(), Node::next_sibling) {
        match node.dyn_ref::<Element>() {
            Some(child) if !child.matches(LEFT_OUT)? => element(child, pieces)?,
            Some(_) => {}
            None => text(&node, parent, pieces)?,
        }
    }
    pieces.retain(|piece| piece.to[0] > piece.from[0] && piece.to[1] > piece.from[1]);
    Ok(())
}

fn element(element: &Element, pieces: &mut Vec<Piece>) -> Result<(), JsValue> {
    let area = element.get_bounding_client_rect();
    let (place, fill) = (place(&area), style(element, "background-color"));
    let is_clipped = style(element, "overflow") == "hidden";
    if !fill.starts_with("rgba") {
        pieces.push(piece(&area, format!("<rect {place} rx=\"3\" fill=\"{fill}\"/>")));
    }
    if let Some(canvas) = element.dyn_ref::<HtmlCanvasElement>() {
        let (address, rendering) = (canvas.to_data_url()?, style(element, "image-rendering"));
        let whole = piece(
            &area,
            format!(
                "<image {place} preserveAspectRatio=\"none\" style=\"image-rendering:{rendering}\" href=\"{address}\"/>"
            ),
        );
        let (sides, shown) = (sides(&area).map(|it| it.1), [whole.from, whole.to]);
        let picture = Picture { address, sides, shown, is_pixelated: rendering == "pixelated" };
        pieces.push(Piece { picture: Some(picture), ..whole });
    } else if element.tag_name() == "svg" {
        let copy: Element = element.clone_node_with_deep(true)?.unchecked_into();
        paint(element, &copy)?;
        for (name, value) in sides(&area) {
            copy.set_attribute(name, &value.to_string())?;
        }
        let whole = piece(&area, XmlSerializer::new()?.serialize_to_string(&copy)?);
        pieces.push(if is_clipped { whole } else { inked(element, whole) });
    } else if is_clipped {
        pieces.extend(self::pieces(element)?.into_iter().map(|it| clipped(it, &area)));
    } else {
        children(element, pieces)?;
    }
    Ok(())
}

fn piece(area: &DomRect, svg: String) -> Piece {
    Piece { svg, from: [area.left(), area.top()], to: [area.right(), area.bottom()], picture: None }
}

/// As much of a piece as lies in an area, whose place on the sheet it takes.
fn clipped(Piece { svg, mut picture, .. }: Piece, area: &DomRect) -> Piece {
    let own = sides(area).map(|side| side.1.to_string()).join(" ");
    let whole = piece(area, format!("<svg {} viewBox=\"{own}\">{svg}</svg>", place(area)));
    if let Some(Picture { shown: [from, to], .. }) = &mut picture {
        for axis in 0..2 {
            (from[axis], to[axis]) =
                (from[axis].max(whole.from[axis]), to[axis].min(whole.to[axis]));
        }
    }
    Piece { picture, ..whole }
}

/// A drawing's marks may stand outside its box, or leave much of the box empty.
fn inked(drawing: &Element, whole: Piece) -> Piece {
    let marks = within(drawing).map(|it| it.get_bounding_client_rect());
    let marks =
        marks.filter(|it| it.width() + it.height() > 0.0).map(|it| piece(&it, String::new()));
    let [from, to] = Piece::bounds(&marks.collect::<Vec<_>>()).unwrap_or([whole.from, whole.to]);
    // A level line has no height but its stroke's.
    Piece { from: from.map(|at| at - 1.0), to: to.map(|at| at + 1.0), ..whole }
}

fn within(parent: &Element) -> impl Iterator<Item = Element> + use<> {
    std::iter::successors(parent.first_element_child(), Element::next_element_sibling)
}

/// Gives `copy` and all within it the look of `original` as attributes.
fn paint(original: &Element, copy: &Element) -> Result<(), JsValue> {
    copy.remove_attribute("class")?;
    for name in PAINT {
        copy.set_attribute(name, &style(original, name))?;
    }
    within(original).zip(within(copy)).try_for_each(|(original, copy)| paint(&original, &copy))
}

/// SVG breaks no lines, so each line that the page has made is placed by itself.
fn text(node: &Node, parent: &Element, pieces: &mut Vec<Piece>) -> Result<(), JsValue> {
    let (range, content) = (document().create_range()?, node.text_content().unwrap_or_default());
    let area = |from, to| {
        range.set_start(node, from)?;
        range.set_end(node, to).map(|()| range.get_bounding_client_rect())
    };
    let (mut first, mut start, mut words) = (0, 0, String::new());
    for word in content.split_inclusive([' ', '-']) {
        let end = word.encode_utf16().fold(start, |at, _| at + 1);
        let so_far = area(first, start)?;
        if !words.is_empty() && area(start, end)?.y() > so_far.y() + so_far.height() / 2.0 {
            pieces.push(line(&so_far, &std::mem::take(&mut words), parent));
            first = start;
        }
        words += word;
        start = end;
    }
    if !words.is_empty() {
        pieces.push(line(&area(first, start)?, &words, parent));
    }
    Ok(())
}

fn line(area: &DomRect, content: &str, parent: &Element) -> Piece {
    let content = escaped(content.to_owned());
    let [fill, size, weight] =
        ["-webkit-text-fill-color", "font-size", "font-weight"].map(|name| style(parent, name));
    let (x, y) = (area.x(), area.y() + area.height() / 2.0);
    piece(
        area,
        format!(
            "<text x=\"{x}\" y=\"{y}\" dy=\"0.35em\" xml:space=\"preserve\" fill=\"{fill}\" font-size=\"{size}\" font-weight=\"{weight}\">{content}</text>"
        ),
    )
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
