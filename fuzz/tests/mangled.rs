//! Every parser on seeded manglings of good input.

use fastrand::Rng;
use subpixel_fuzz::{PARSERS, seeds};

const ROUNDS: usize = 1500;

const WORDS: [&str; 18] = [
    "NaN",
    "inf",
    "-",
    "-0",
    "1e308",
    "1e-320",
    "0",
    "99999999999999999999",
    ",",
    ";",
    "\"",
    "\n",
    "%",
    "é",
    "\u{FEFF}",
    "#",
    "&",
    "\0",
];

fn mangled(seed: &[u8], random: &mut Rng) -> Vec<u8> {
    let mut data = seed.to_vec();
    for _ in 0..random.usize(1..4) {
        let from = random.usize(0..=data.len());
        let to = (from + random.usize(0..6)).min(data.len());
        let patch: Vec<u8> = match random.u8(..6) {
            0 => Vec::new(),
            1 => data[from..to].repeat(2),
            2 => WORDS[random.usize(..WORDS.len())].into(),
            3 => (from..to).map(|_| random.u8(b'0'..=b'9')).collect(),
            4 => (from..to).map(|_| random.u8(..)).collect(),
            _ => {
                data.truncate(random.usize(to..=data.len()));
                continue;
            }
        };
        data.splice(from..to, patch);
    }
    data
}

#[test]
fn no_input_breaks_a_parser() {
    for (name, parser) in PARSERS {
        let (seeds, mut random) = (seeds(name), Rng::with_seed(2015));
        assert!(seeds.iter().all(|seed| parser(seed)), "a seed of {name} was refused");
        let accepted = (0..ROUNDS)
            .filter(|round| parser(&mangled(&seeds[round % seeds.len()], &mut random)))
            .count();
        assert!(accepted > 0 && accepted < ROUNDS, "{name} accepted {accepted}");
    }
}
