//! Finds the picture among an EXR file's parts and channels.

use std::collections::BTreeMap;

use exr::meta::header::Header;

use crate::error::{ImageError, UnreadHdr};
use crate::note::printable;

/// What renderers call the finished picture, in lower case. The first that a file has counts.
const FINISHED: [&str; 8] =
    ["", "composite.combined", "combined", "rgba", "rgb", "beauty", "finalimage", "c"];

/// Channels that belong together.
pub struct Layer {
    /// Empty for the file's plain channels.
    pub name: String,
    /// The place of its header.
    pub part: usize,
    /// The places of R, G and B among that part's channels. A grey has its Y three times.
    pub colours: [usize; 3],
    pub alpha: Option<usize>,
    /// Whether its channels' names have no prefix.
    is_plain: bool,
}

pub fn choose(headers: &[Header]) -> Result<Layer, ImageError> {
    let flat = || headers.iter().enumerate().filter(|it| !it.1.deep);
    let mut all: Vec<Layer> = flat().flat_map(|(part, header)| layers(part, header)).collect();
    let is_called = |layer: &Layer, wanted: &str| {
        let name = layer.name.to_lowercase();
        name == wanted || name.strip_suffix(wanted).is_some_and(|it| it.ends_with('.'))
    };
    // A colour picture beats a matte that happens to be called Y.
    if all.iter().any(|it| it.colours[0] != it.colours[1]) {
        all.retain(|it| it.colours[0] != it.colours[1]);
    }
    let finished = FINISHED.iter().find_map(|name| all.iter().position(|it| is_called(it, name)));
    let place =
        finished.or(all.iter().position(|it| it.is_plain)).or((all.len() == 1).then_some(0));
    let unread = match place {
        Some(place) => return Ok(all.swap_remove(place)),
        None if !all.is_empty() => {
            UnreadHdr::Layers(all.into_iter().take(4).map(|it| it.name).collect())
        }
        None if flat().next().is_none() => UnreadHdr::Deep,
        None => UnreadHdr::NoColours,
    };
    Err(ImageError::UnsupportedHdr(unread))
}

fn layers(part: usize, header: &Header) -> Vec<Layer> {
    let mut by_prefix: BTreeMap<String, Vec<(usize, String)>> = BTreeMap::new();
    for (place, channel) in header.channels.list.iter().enumerate() {
        let name = channel.name.to_string();
        let (prefix, own) = name.rsplit_once('.').unwrap_or(("", &name));
        by_prefix.entry(prefix.into()).or_default().push((place, own.to_lowercase()));
    }
    let layer = |(prefix, channels): (String, Vec<(usize, String)>)| {
        let find =
            |names: &[&str]| channels.iter().find(|it| names.contains(&&*it.1)).map(|it| it.0);
        let colours = match [["r", "red"], ["g", "green"], ["b", "blue"]].map(|it| find(&it)) {
            [Some(r), Some(g), Some(b)] => [r, g, b],
            // Beside X it is part of a vector, and beside RY only part of a colour.
            _ => [find(&["y"]).filter(|_| find(&["x", "ry", "by"]).is_none())?; 3],
        };
        let is_plain = prefix.is_empty();
        let of_part = header.own_attributes.layer_name.as_ref().filter(|_| is_plain);
        let name = printable(&of_part.map_or(prefix, ToString::to_string), 60);
        Some(Layer { name, part, colours, alpha: find(&["a", "alpha"]), is_plain })
    };
    by_prefix.into_iter().filter_map(layer).collect()
}
