//! Finds the words and icons of a screen, each with its colour and the surface that it is drawn on.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use subpixel_color::Codes;

use crate::contrast::{FAINTEST_TEXT, ratio};
use crate::interface::LONGEST_EDGE;
use crate::overlay::Overlay;
use crate::recipe::distance;
use crate::runs::{Run, Runs, spans};

/// In pixels. Strokes that are this near in a row are of one word.
const LETTER_GAP: usize = 6;

/// In codes. A stroke begins and ends with at least this step, where a photograph's clipped highlight fades out.
const CRISP: u8 = 4;

/// Text as it is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Text {
    /// Where its letters cover a pixel most.
    pub ink: Codes,
    /// What it is drawn on.
    pub surface: Codes,
}

impl Text {
    /// WCAG 2's.
    pub fn contrast(self) -> f64 {
        ratio(self.ink, self.surface)
    }
}

/// The pixels of words and icons.
#[derive(Debug)]
pub struct Letters {
    /// Each once.
    pub texts: Vec<Text>,
    /// Its items are those.
    pub pixels: Overlay,
}

/// A short stretch of a row, with one surface on both sides.
struct Stroke {
    columns: Range<usize>,
    /// With the strongest colour of the stretch; in a word's first stroke, of the whole word.
    text: Text,
    /// The place of an earlier stroke of its word, or its own.
    earlier: usize,
}

impl Letters {
    /// A surface is the `background`, or a colour with a long run that is among the `flats`, which are in rising order.
    pub fn find(runs: &Runs, background: Codes, flats: &[Codes]) -> Self {
        let long = runs.rows().flat_map(spans).filter(|it| it.0.len() > LONGEST_EDGE);
        let long = long.map(|it| it.1.packed());
        let is_flat = |it: &u32| flats.binary_search_by_key(it, |flat| flat.packed()).is_ok();
        let surfaces: FxHashSet<u32> = long.filter(is_flat).chain([background.packed()]).collect();
        let (mut strokes, mut rows) = (Vec::new(), Vec::<Range<usize>>::new());
        for row in runs.rows() {
            let first = strokes.len();
            add_strokes(row, &surfaces, &mut strokes);
            rows.push(first..strokes.len());
            join_row(
                &mut strokes,
                rows.len().checked_sub(2).map_or(0..0, |it| rows[it].clone()),
                first,
            );
        }
        let (width, mut texts, mut places) = (runs.size()[0], Vec::new(), FxHashMap::default());
        let mut pixels = Runs::new(width);
        for row in rows {
            for stroke in row {
                let word = first_of_word(&mut strokes, stroke);
                let text = strokes[word].text;
                let place = (text.contrast() >= FAINTEST_TEXT).then(|| {
                    *places.entry(text).or_insert_with(|| {
                        texts.push(text);
                        u32::try_from(texts.len() - 1).expect("fewer than the pixels")
                    })
                });
                pixels.extend(None, strokes[stroke].columns.start);
                pixels.extend(place, strokes[stroke].columns.end);
            }
            pixels.extend(None, width);
        }
        Self { pixels: Overlay::of(&pixels, texts.len()), texts }
    }

    /// The memory that they take.
    pub fn bytes(&self) -> usize {
        self.pixels.bytes() + size_of_val(&*self.texts)
    }
}

fn add_strokes(mut row: &[Run], surfaces: &FxHashSet<u32>, strokes: &mut Vec<Stroke>) {
    while let [Run { colour: surface, end }, rest @ ..] = row {
        let (surface, start) = (*surface, usize::from(*end));
        let within_reach = rest
            .iter()
            .take_while(|it| usize::from(it.end) <= start + LONGEST_EDGE && it.colour != surface);
        let length = if surfaces.contains(&surface.packed()) { within_reach.count() } else { 0 };
        row = rest;
        let (inner, [closing, ..]) = rest.split_at(length) else { continue };
        let (Some(first), Some(last), true) =
            (inner.first(), inner.last(), closing.colour == surface)
        else {
            continue;
        };
        row = &rest[length..];
        if distance(first.colour, surface).min(distance(last.colour, surface)) >= CRISP {
            let each = inner.iter().map(|it| Text { ink: it.colour, surface });
            let text = each.fold(Text { ink: surface, surface }, stronger);
            strokes.push(Stroke { columns: start..last.end.into(), text, earlier: strokes.len() });
        }
    }
}

/// Joins each stroke from the `first` on to its left neighbour, and to those `above` that it touches.
fn join_row(strokes: &mut [Stroke], mut above: Range<usize>, first: usize) {
    for own in first..strokes.len() {
        let Range { start, end } = strokes[own].columns.clone();
        if own > first && strokes[own - 1].columns.end + LETTER_GAP >= start {
            join(strokes, [own - 1, own]);
        }
        above.start += strokes[above.clone()].partition_point(|it| it.columns.end < start);
        let touched =
            strokes[above.clone()].iter().take_while(|it| it.columns.start <= end).count();
        for other in above.clone().take(touched) {
            join(strokes, [other, own]);
        }
    }
}

fn join(strokes: &mut [Stroke], both: [usize; 2]) {
    let [a, b] = both.map(|it| first_of_word(strokes, it));
    if strokes[a].text.surface == strokes[b].text.surface {
        strokes[a.min(b)].text = stronger(strokes[a].text, strokes[b].text);
        strokes[a.max(b)].earlier = a.min(b);
    }
}

fn first_of_word(strokes: &mut [Stroke], mut place: usize) -> usize {
    while strokes[place].earlier != place {
        // Halving the path keeps later searches short.
        strokes[place].earlier = strokes[strokes[place].earlier].earlier;
        place = strokes[place].earlier;
    }
    place
}

fn stronger(a: Text, b: Text) -> Text {
    if a == b || a.contrast() >= b.contrast() { a } else { b }
}
