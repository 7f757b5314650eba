//! Which pixels of a screenshot are drawn in tokens' colours. `docs/what-if.md` has the rule.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use subpixel_color::Codes;
use subpixel_color::quantize::round_u8;
use subpixel_rgbw::histogram::Histogram;

use crate::blocks::{Blocks, SIDE, Span};
use crate::recipe::distance;
use crate::runs::{Run, Runs, spans};

/// In pixels, from a block of a token's colour.
const REACH: usize = 8;

/// In codes, from the line between two tokens.
const TOLERANCE: f32 = 3.0;

/// In pixels. A longer stretch between two blocks is a photograph, unless half of it is on such lines.
pub(crate) const LONGEST_EDGE: usize = 32;

/// A token, by its place among the distinct colours.
pub type TokenId = u16;

const NONE: TokenId = TokenId::MAX;

/// Up to four tokens, and then [`NONE`].
type Few = [TokenId; 4];

/// A pixel's place on the line between two tokens.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blend {
    /// The pixel's.
    pub colour: Codes,
    /// They are the same for a pixel of a token's own colour.
    pub ends: [TokenId; 2],
    /// How far it lies towards the second, from 0 to 1.
    pub share: f32,
}

impl Blend {
    /// Its colour once the tokens have gone from `old` to `new`.
    fn moved(self, old: &[Codes], new: &[Codes]) -> Codes {
        let step = |end: TokenId, c: usize| {
            f32::from(new[usize::from(end)].0[c]) - f32::from(old[usize::from(end)].0[c])
        };
        let [a, b] = self.ends;
        let moved = |c: usize| {
            f32::from(self.colour.0[c]) + (1.0 - self.share) * step(a, c) + self.share * step(b, c)
        };
        Codes([0, 1, 2].map(|c| round_u8(moved(c).into())))
    }
}

/// Columns of one colour, with the place of their blend if they are interface.
pub type Piece = (Range<usize>, Codes, Option<u32>);

/// What a screen has of some tokens.
#[derive(Debug, Default)]
pub struct Interface {
    /// Each once.
    pub blends: Vec<Blend>,
    /// The tokens that lie within reach of each other, the lesser first.
    pub touching: FxHashSet<[TokenId; 2]>,
    /// A token that is drawn thinly on another alone, as text is, then that one; with their pixels.
    pub on_surfaces: FxHashMap<[TokenId; 2], usize>,
}

impl Interface {
    /// The colour of each blend, once the tokens have gone from `old` to `new`.
    pub fn moved(&self, old: &[Codes], new: &[Codes]) -> Vec<Codes> {
        self.blends.iter().map(|it| it.moved(old, new)).collect()
    }
}

/// For each column, until which row something is within reach.
struct Reach {
    width: usize,
    /// Of the tokens that have been marked, each with the last of its rows.
    by_token: Vec<(TokenId, usize, Vec<u32>)>,
}

impl Reach {
    fn mark(&mut self, (columns, token): &Span<TokenId>, row: usize) {
        let place = self.by_token.iter().position(|it| it.0 == *token).unwrap_or_else(|| {
            self.by_token.push((*token, 0, vec![0; self.width]));
            self.by_token.len() - 1
        });
        let (_, last, until) = &mut self.by_token[place];
        *last = row + REACH + 1;
        let columns = columns.start.saturating_sub(REACH)..self.width.min(columns.end + REACH);
        until[columns].fill(u32::try_from(*last).unwrap_or(u32::MAX));
    }

    fn forget_before(&mut self, row: usize) {
        self.by_token.retain(|it| it.1 > row);
    }

    #[inline]
    fn at(&self, column: usize, row: usize) -> Few {
        let mut found = [NONE; 4];
        let near = self.by_token.iter().filter(|it| it.2[column] as usize > row);
        found.iter_mut().zip(near).for_each(|(own, it)| *own = it.0);
        found
    }

    #[inline]
    fn has(&self, column: usize, row: usize) -> bool {
        self.by_token.iter().any(|it| it.2[column] as usize > row)
    }

    fn covers(&self, columns: &Range<usize>, row: usize) -> bool {
        let least = |until: &[u32]| {
            until[columns.clone()].iter().fold(u32::MAX, |least, it| least.min(*it))
        };
        self.by_token
            .iter()
            .any(|it| it.2[columns.start] as usize > row && least(&it.2) as usize > row)
    }
}

/// The tokens that a screen has, by the colours within a code of theirs.
struct Present {
    ids: FxHashMap<[u8; 3], TokenId>,
    /// A bit for each cube of 8 × 8 × 8 codes that holds any of those, which spares most of a photograph the look-up.
    cubes: Vec<u64>,
    by_token: Vec<bool>,
}

fn cube(Codes([r, g, b]): Codes) -> usize {
    usize::from(r >> 3) << 10 | usize::from(g >> 3) << 5 | usize::from(b >> 3)
}

fn around(Codes(own): Codes, reach: u8, channel: usize) -> std::ops::RangeInclusive<u8> {
    own[channel].saturating_sub(reach)..=own[channel].saturating_add(reach)
}

impl Present {
    /// A soft edge passes through many colours, and so by chance through a token's. One that is in use
    /// fills a block, or is twice as common as any of the colours around it.
    fn find(tokens: &[Codes], histogram: &Histogram, flats: &[Codes]) -> Self {
        /// In codes.
        const AROUND: u8 = 6;
        let (all, colours) = (Self::of(tokens, vec![true; tokens.len()]), histogram.colours());
        let is_in_use = |(id, &token): (TokenId, &Codes)| {
            let (mut own, mut rival) = (0, 0);
            for red in around(token, AROUND, 0) {
                let greens = around(token, AROUND, 1);
                let first = colours.partition_point(|it| it.0.0 < [red, *greens.start(), 0]);
                let near =
                    colours[first..].iter().take_while(|it| it.0.0 <= [red, *greens.end(), 255]);
                for &(colour, count) in near.filter(|it| distance(it.0, token) <= AROUND) {
                    match all.id(colour) {
                        NONE => rival = rival.max(count),
                        other if other != id => {}
                        _ if flats
                            .binary_search_by_key(&colour.packed(), |it| it.packed())
                            .is_ok() =>
                        {
                            return true;
                        }
                        _ => own = own.max(count),
                    }
                }
            }
            own > rival.saturating_mul(2)
        };
        Self::of(tokens, (0..).zip(tokens).map(is_in_use).collect())
    }

    fn of(tokens: &[Codes], by_token: Vec<bool>) -> Self {
        let (mut ids, mut cubes) = (FxHashMap::default(), vec![0; 512]);
        for reach in [1, 0] {
            for (id, &token) in (0..).zip(tokens).filter(|it| by_token[usize::from(it.0)]) {
                for r in around(token, reach, 0) {
                    for (g, b) in around(token, reach, 1)
                        .flat_map(|g| around(token, reach, 2).map(move |b| (g, b)))
                    {
                        ids.insert([r, g, b], id);
                        cubes[cube(Codes([r, g, b])) / 64] |= 1 << (cube(Codes([r, g, b])) % 64);
                    }
                }
            }
        }
        Self { ids, cubes, by_token }
    }

    #[inline]
    fn id(&self, colour: Codes) -> TokenId {
        let may_be = self.cubes[cube(colour) / 64] >> (cube(colour) % 64) & 1 == 1;
        may_be.then(|| self.ids.get(&colour.0).copied()).flatten().unwrap_or(NONE)
    }
}

/// Walks down a screen.
struct Walk<'a> {
    tokens: &'a [Codes],
    present: Present,
    /// Of tokens' blocks.
    near: Reach,
    /// Of any of their pixels.
    seen: Reach,
    /// By a colour, the tokens whose blocks are near it, and those that are seen near it.
    known: FxHashMap<([u8; 3], Few, Few), Option<u32>>,
    found: Interface,
}

/// Hands each row's pieces to `each`, from the top and the left. `tokens` are distinct.
pub fn find(
    runs: &Runs,
    (histogram, flats): (&Histogram, &[Codes]),
    tokens: &[Codes],
    mut each: impl FnMut(&[Piece]),
) -> Interface {
    let ([width, height], present) = (runs.size(), Present::find(tokens, histogram, flats));
    let reach = || Reach { width, by_token: Vec::new() };
    let mut walk = Walk {
        tokens,
        present,
        near: reach(),
        seen: reach(),
        known: FxHashMap::default(),
        found: Interface::default(),
    };
    // A block that ends this many rows further down still reaches this one.
    let ahead = REACH + SIDE - 1;
    let (mut blocks, mut rows, mut pieces) =
        (Blocks::new(), std::collections::VecDeque::new(), Vec::new());
    for last in 0..height + ahead {
        if last < height {
            let own = walk.token_spans(runs, last);
            blocks.ending_in(own.iter().cloned()).iter().for_each(|it| walk.near.mark(it, last));
            rows.push_back(own);
        }
        if let Some(row) = last.checked_sub(SIDE - 1).filter(|&it| it < height) {
            let own = &rows[rows.len() - 1 - (last.min(height - 1) - row)];
            own.iter()
                .filter(|it| it.0.len() < LONGEST_EDGE)
                .for_each(|it| walk.seen.mark(it, row));
        }
        if let Some(row) = last.checked_sub(ahead) {
            walk.near.forget_before(row);
            walk.seen.forget_before(row);
            pieces.clear();
            walk.cut(runs, row, &rows.pop_front().unwrap_or_default(), &mut pieces);
            each(&pieces);
        }
    }
    walk.found
}

impl Walk<'_> {
    fn token_spans(&self, runs: &Runs, row: usize) -> Vec<Span<TokenId>> {
        let mut all: Vec<Span<TokenId>> = Vec::new();
        for (span, colour) in spans(runs.row(row)) {
            match (self.present.id(colour), all.last_mut()) {
                (NONE, _) => {}
                (id, Some(last)) if last.1 == id && last.0.end == span.start => {
                    last.0.end = span.end;
                }
                (id, _) => all.push((span, id)),
            }
        }
        for highlight in self.highlights(runs.row(row), &all) {
            all.retain(|it| !highlight.contains(&it.0.start));
        }
        all
    }

    /// The columns where a photograph is clipped to a token's colour: it lies on both sides, and fades into that.
    fn highlights(&self, row: &[Run], spans: &[Span<TokenId>]) -> Vec<Range<usize>> {
        /// In codes.
        const FADE: u8 = 12;
        let fades = |column: usize, token: TokenId| {
            let place = row.partition_point(|it| usize::from(it.end) <= column);
            let start = place.checked_sub(1).map_or(0, |it| row[it].end);
            usize::from(row[place].end - start) < SIDE
                && distance(row[place].colour, self.tokens[usize::from(token)]) <= FADE
        };
        let wide: Vec<&Span<TokenId>> = spans.iter().filter(|it| it.0.len() >= SIDE).collect();
        let highlight = |near: &[&Span<TokenId>]| {
            let ((first, left), (last, right)) = (near.first()?, near.last()?);
            let is_inside = first.start > LONGEST_EDGE && last.end + LONGEST_EDGE < self.near.width;
            (is_inside && (fades(first.start - 1, *left) || fades(last.end, *right)))
                .then_some(first.start..last.end)
        };
        wide.chunk_by(|a, b| b.0.start - a.0.end <= LONGEST_EDGE).filter_map(highlight).collect()
    }

    /// A row is surfaces, with stretches of other pixels between them.
    fn cut(&mut self, runs: &Runs, row: usize, own: &[Span<TokenId>], pieces: &mut Vec<Piece>) {
        let mut rest = spans(runs.row(row)).peekable();
        let mut start = 0;
        let is_surface = |it: &&Span<TokenId>| it.0.len() >= SIDE && self.near.covers(&it.0, row);
        let surfaces: Vec<&Span<TokenId>> = own.iter().filter(is_surface).collect();
        for (columns, token) in
            surfaces.into_iter().chain([&(self.near.width..self.near.width, NONE)])
        {
            let first = pieces.len();
            while let Some((span, colour)) = rest.next_if(|it| it.0.start < columns.start) {
                pieces.push((span, colour, None));
            }
            self.settle(row, start..columns.start, first, pieces);
            while let Some((span, colour)) = rest.next_if(|it| it.0.start < columns.end) {
                pieces.push((span, colour, self.blend(colour, [*token; 4], [NONE; 4])));
            }
            if *token != NONE {
                self.meet(*token, self.near.at(columns.start, row), columns.len());
                self.meet(*token, self.near.at(columns.end - 1, row), 0);
            }
            start = columns.end;
        }
    }

    /// Finds the blends of the last pieces, from the `first`, which make one stretch.
    fn settle(&mut self, row: usize, columns: Range<usize>, first: usize, pieces: &mut Vec<Piece>) {
        let is_long = columns.len() > LONGEST_EDGE;
        if is_long
            && 2 * columns.clone().step_by(SIDE).filter(|&it| self.near.has(it, row)).count() * SIDE
                < columns.len()
        {
            return;
        }
        let (plain, mut on_lines, mut met) = (pieces.split_off(first), 0, Vec::new());
        for (span, colour, _) in &plain {
            let (own, mut last) = (self.present.id(*colour), None);
            for column in span.clone() {
                let near = self.near.at(column, row);
                let around = match own {
                    _ if near[0] == NONE => [[NONE; 4]; 2],
                    NONE => [near, self.seen.at(column, row)],
                    own => [[own; 4], [NONE; 4]],
                };
                match pieces.last_mut().filter(|_| last == Some(near).zip(Some(around))) {
                    Some(piece) => piece.0.end += 1,
                    None => pieces.push((
                        column..column + 1,
                        *colour,
                        self.blend(*colour, around[0], around[1]),
                    )),
                }
                last = Some((near, around));
                on_lines += usize::from(pieces.last().is_some_and(|it| it.2.is_some()));
                met.extend((own != NONE).then_some((own, near)));
            }
        }
        if is_long && 2 * on_lines < columns.len() {
            pieces.truncate(first);
            return pieces.extend(plain);
        }
        for alike in met.chunk_by(|a, b| a == b) {
            self.meet(alike[0].0, alike[0].1, alike.len());
        }
    }

    /// So many pixels of a token have the blocks of these near them.
    fn meet(&mut self, token: TokenId, near: Few, pixels: usize) {
        for other in near.into_iter().filter(|it| ![NONE, token].contains(it)) {
            self.found.touching.insert([token.min(other), token.max(other)]);
            if near[1] == NONE {
                *self.found.on_surfaces.entry([token, other]).or_default() += pixels;
            }
        }
    }

    /// Greys all lie on one line, so a token that is seen nearby comes first, and then one that the screen has.
    fn blend(&mut self, colour: Codes, near: Few, seen: Few) -> Option<u32> {
        if near[0] == NONE {
            return None;
        }
        let Self { tokens, present, found, .. } = self;
        *self.known.entry((colour.0, near, seen)).or_insert_with(|| {
            let mut best = (near[0] == near[1])
                .then_some((0.0, Blend { colour, ends: [near[0]; 2], share: 0.0 }));
            for from in near.into_iter().filter(|&it| it != NONE && near[0] != near[1]) {
                for (to, &end) in (0..).zip(*tokens) {
                    let Some((off, share)) = on_line(colour, tokens[usize::from(from)], end) else {
                        continue;
                    };
                    let is_near = seen.contains(&to) || near.contains(&to);
                    let doubt = if is_near {
                        0.0
                    } else if present.by_token[usize::from(to)] {
                        1.0
                    } else {
                        2.0
                    };
                    // Of equals, the longer line wins.
                    let score = off + doubt + 0.1 * share;
                    if best.is_none_or(|it| score < it.0) {
                        best = Some((score, Blend { colour, ends: [from, to], share }));
                    }
                }
            }
            found.blends.push(best?.1);
            u32::try_from(found.blends.len() - 1).ok()
        })
    }
}

/// How many codes a colour lies from the line between two others, and how far along it; `None` if that is too many.
#[inline]
fn on_line(colour: Codes, from: Codes, to: Codes) -> Option<(f32, f32)> {
    let [own, line] =
        [colour, to].map(|it| [0, 1, 2].map(|c| f32::from(it.0[c]) - f32::from(from.0[c])));
    let dot = |a: [f32; 3], b: [f32; 3]| a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    let share = (dot(own, line) / dot(line, line).max(1.0)).clamp(0.0, 1.0);
    let off = [0, 1, 2].map(|c| (own[c] - share * line[c]).abs());
    Some((off[0].max(off[1]).max(off[2]), share)).filter(|it| it.0 <= TOLERANCE)
}
