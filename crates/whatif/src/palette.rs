//! The cheapest palette that looks like today's, and keeps its contrast.

use rustc_hash::FxHashMap;
use subpixel_color::Codes;
use subpixel_color::quantize::round_u32;
use subpixel_color::srgb_pairs::delta_e2000;

use crate::cheapest::each_within;
use crate::contrast::{FAINTEST_TEXT, READABLE, luminance, ratio};
use crate::power::ColourPower;

/// In CIEDE2000. Two tokens that touch stay at least just noticeably apart, if they were.
const DISTINCT: f64 = 1.0;

/// How often each token gets its turn. One that moves may free another.
const ROUNDS: usize = 8;

/// The look-alikes of a colour that are worth trying, each with its power, the cheapest first.
#[derive(Debug)]
pub struct Candidates(Vec<(f64, Codes)>);

impl Candidates {
    /// Contrast goes by luminance alone, so the two cheapest of each luminance are enough.
    pub fn of(colour: Codes, distance: f64, power: &ColourPower) -> Self {
        let mut cheapest: FxHashMap<u32, [(f64, f64, Codes); 2]> = FxHashMap::default();
        each_within(colour, distance, |other, apart| {
            let own = (power.of(other), apart, other);
            let two = cheapest
                .entry(round_u32(2048.0 * luminance(other).sqrt()))
                .or_insert([(f64::MAX, 0.0, colour); 2]);
            if (own.0, own.1) < (two[0].0, two[0].1) {
                *two = [own, two[0]];
            } else if (own.0, own.1) < (two[1].0, two[1].1) {
                two[1] = own;
            }
        });
        let mut all: Vec<_> =
            cheapest.into_values().flatten().filter(|it| it.0 < f64::MAX).collect();
        all.push((power.of(colour), 0.0, colour));
        all.sort_unstable_by(|a, b| {
            a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)).then(a.2.0.cmp(&b.2.0))
        });
        Self(all.into_iter().map(|it| (it.0, it.2)).collect())
    }
}

/// One token, as the screens use it.
pub struct InUse<'a> {
    /// Its colour.
    pub colour: Codes,
    /// The share of the screens that it covers, over their screen time.
    pub area: f64,
    /// The places of the tokens that it touches.
    pub touches: Vec<usize>,
    /// `None` if it is on no screen, and so stays.
    pub candidates: Option<&'a Candidates>,
}

struct Search<'a> {
    tokens: &'a [InUse<'a>],
    colours: Vec<Codes>,
}

/// A new colour for each token. The one that covers most chooses first, and may ask those that it touches to make way.
pub fn cheapest(tokens: &[InUse], power: &ColourPower) -> Vec<Codes> {
    let mut search = Search { tokens, colours: tokens.iter().map(|it| it.colour).collect() };
    let mut order: Vec<usize> =
        (0..tokens.len()).filter(|&it| tokens[it].candidates.is_some()).collect();
    order.sort_unstable_by(|&a, &b| tokens[b].area.total_cmp(&tokens[a].area).then(a.cmp(&b)));
    for _ in 0..ROUNDS {
        let before = search.colours.clone();
        for &place in &order {
            search.improve(place, power);
        }
        if search.colours == before {
            break;
        }
    }
    search.colours
}

impl Search<'_> {
    fn candidates(&self, place: usize) -> &'_ [(f64, Codes)] {
        self.tokens[place].candidates.map_or(&[], |it| &it.0)
    }

    /// Whether a token in this colour still suits another as that is now.
    fn suits(&self, place: usize, colour: Codes, other: usize) -> bool {
        let (old, new) =
            ([self.tokens[place].colour, self.tokens[other].colour], [colour, self.colours[other]]);
        let [before, after] = [old, new].map(|[a, b]| ratio(a, b));
        let [was_lighter, is_lighter] = [old, new].map(|[a, b]| luminance(a) > luminance(b));
        let keeps_contrast =
            [FAINTEST_TEXT, READABLE].iter().all(|&least| before < least || after >= least);
        // A contrast of 1.5 is far more than is just noticeable.
        let is_distinct = || {
            let apart = delta_e2000(&[old, new]);
            apart[1] >= apart[0].min(DISTINCT)
        };
        keeps_contrast && was_lighter == is_lighter && (after > 1.5 || is_distinct())
    }

    fn is_taken(&self, place: usize, colour: Codes) -> bool {
        colour != self.colours[place] && self.colours.contains(&colour)
    }

    fn fits(&self, place: usize, colour: Codes) -> bool {
        self.tokens[place].touches.iter().all(|&it| self.suits(place, colour, it))
            && !self.is_taken(place, colour)
    }

    /// Takes the cheapest colour at which the screens draw less, even after those that it crowds have moved.
    fn improve(&mut self, place: usize, power: &ColourPower) {
        /// How many of its colours may ask others to move.
        const ASKS: usize = 12;
        let (tokens, present_mw) = (self.tokens, power.of(self.colours[place]));
        let cheaper: Vec<Codes> = self
            .candidates(place)
            .iter()
            .take_while(|it| it.0 < present_mw)
            .map(|it| it.1)
            .collect();
        let free = cheaper.iter().position(|&it| self.fits(place, it));
        let cost = |colours: &[Codes]| {
            colours.iter().zip(tokens).map(|(colour, it)| it.area * power.of(*colour)).sum::<f64>()
        };
        let start = self.colours.clone();
        let mut best = start.clone();
        best[place] = free.map_or(start[place], |it| cheaper[it]);
        let crowding = &cheaper[..free.unwrap_or(cheaper.len())];
        for &colour in crowding.iter().step_by(crowding.len().div_ceil(ASKS).max(1)) {
            self.colours.clone_from(&start);
            if !self.is_taken(place, colour)
                && self.crowd(place, colour)
                && cost(&self.colours) < cost(&best)
            {
                best.clone_from(&self.colours);
            }
        }
        self.colours = best;
    }

    /// Whether all that it would crowd have found another colour.
    fn crowd(&mut self, place: usize, colour: Codes) -> bool {
        self.colours[place] = colour;
        self.tokens[place].touches.iter().all(|&other| {
            self.suits(place, colour, other) || {
                let found = self.candidates(other).iter().find(|it| self.fits(other, it.1));
                found.map(|it| it.1).map(|it| self.colours[other] = it).is_some()
            }
        })
    }
}
