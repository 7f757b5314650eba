//! Runs, flat colours and recordings.

use fastrand::Rng;
use subpixel_color::Codes;
use subpixel_rgbw::histogram::Histogram;
use subpixel_whatif::recording::{FRAME, Recording, moments};
use subpixel_whatif::runs::Runs;
use subpixel_whatif::{Packed, flat_colours};

fn any_pixels(rng: &mut Rng, [width, height]: [usize; 2], longest: usize) -> Vec<[u8; 3]> {
    let mut pixels = Vec::new();
    while pixels.len() < width * height {
        pixels.extend(std::iter::repeat_n([rng.u8(..2), 0, rng.u8(..2)], rng.usize(1..=longest)));
    }
    pixels[..width * height].into()
}

fn pack(width: usize, pixels: &[[u8; 3]]) -> (Histogram, Packed) {
    let counted = Histogram::count(pixels);
    let packed = Packed::of_colours(&Runs::of(width, pixels), counted.colours());
    (counted, packed)
}

#[test]
fn packed_pixels_come_back_and_are_counted_as_they_were() {
    for seed in 0..60 {
        let rng = &mut Rng::with_seed(seed);
        let (size, longest) = ([rng.usize(1..700), rng.usize(1..140)], [1, 9, 900][rng.usize(..3)]);
        let mut pixels = any_pixels(rng, size, longest);
        pixels.iter_mut().take(rng.usize(..30_000)).for_each(|it| it[1] = rng.u8(..));
        let (counted, packed) = pack(size[0], &pixels);
        assert_eq!(packed.colours(counted.colours()).rgb(), pixels.as_flattened(), "seed {seed}");

        let [columns, rows] = size.map(|side| {
            let start = rng.usize(..side);
            start..rng.usize(start..=side)
        });
        let mut expected = vec![0; counted.colours().len()];
        for pixel in rows.clone().flat_map(|it| &pixels[it * size[0]..][columns.clone()]) {
            expected[counted.position(Codes(*pixel)).unwrap()] += 1;
        }
        assert_eq!(packed.count(&[[columns, rows]], expected.len()), expected, "seed {seed}");
    }
}

#[test]
fn a_screen_s_memory_follows_its_colours_and_not_its_pixels() {
    let bytes = |side: usize| {
        let pixels: Vec<[u8; 3]> =
            (0..side * side).map(|it| [u8::from(it % side < side / 3) * 200; 3]).collect();
        pack(side, &pixels).1.bytes()
    };
    assert!(bytes(2000) < 2000 * 2000 * 3 / 1000, "{}", bytes(2000));
}

#[test]
fn flat_colours_are_those_that_a_search_of_every_block_finds() {
    for seed in 0..300 {
        let (rng, side) = (&mut Rng::with_seed(seed), 9);
        let pixels = any_pixels(rng, [side; 2], 40);
        let is_block = |&at: &usize| {
            at % side < side - 3
                && (0..16).all(|it| pixels.get(at + it / 4 * side + it % 4) == Some(&pixels[at]))
        };
        let mut expected: Vec<[u8; 3]> =
            (0..side * side).filter(is_block).map(|it| pixels[it]).collect();
        expected.sort_unstable();
        expected.dedup();
        assert_eq!(
            flat_colours(&Runs::of(side, &pixels)),
            expected.into_iter().map(Codes).collect::<Vec<_>>(),
            "seed {seed}"
        );
    }
}

/// Each frame is a grey, with a bar at a row.
fn screens(frames: &[(u8, usize)]) -> Vec<(usize, f64)> {
    let mut recording = Recording::default();
    let [width, height] = FRAME.map(|it| it as usize);
    for (place, &(grey, bar)) in frames.iter().enumerate() {
        let code = |at: usize| {
            if (bar..bar + 8).contains(&(at / 4 / width)) {
                255 - grey
            } else {
                grey + u8::from((at + place).is_multiple_of(3))
            }
        };
        recording.add(&(0..4 * width * height).map(code).collect::<Vec<_>>());
    }
    assert_eq!(moments(frames.len() as f64 / 4.0).len(), frames.len());
    recording.screens(frames.len() as f64 / 4.0, 200)
}

#[test]
fn a_recording_s_screens_get_all_of_its_time() {
    let [home, feed] = [(250, 10), (20, 90)];
    let walk = [[home; 8].as_slice(), &[(200, 10)], &[feed; 12], &[home; 4]].concat();
    assert_eq!(screens(&walk), [(6, 3.25), (15, 3.0)]);
    // A scroll never rests, and a dark stretch is too much of this one to count as light.
    let scroll: Vec<_> = (0..20).map(|it| (if it < 12 { 250 } else { 20 }, 8 * it)).collect();
    assert_eq!(screens(&scroll), [(0, 3.0), (12, 2.0)]);
}

#[test]
fn a_photograph_s_clipped_highlight_is_no_token_s_and_a_gap_between_photographs_is() {
    let photograph = || (0..60).map(|at| [at, 100, 150]);
    let interface_pixels = |edge: [u8; 3]| {
        let middle = [edge].into_iter().chain([[255; 3]; 20]).chain([edge]);
        let pixels = photograph().chain(middle).chain(photograph()).collect::<Vec<_>>().repeat(8);
        let (runs, mut count) = (Runs::of(pixels.len() / 8, &pixels), 0);
        let screen = (&Histogram::count(&pixels), &*flat_colours(&runs));
        subpixel_whatif::interface::find(&runs, screen, &[Codes([255; 3])], |pieces| {
            count += pieces.iter().filter(|it| it.2.is_some()).map(|it| it.0.len()).sum::<usize>();
        });
        count
    };
    assert_eq!([[250; 3], [90; 3]].map(interface_pixels), [0, 8 * 20]);
}
