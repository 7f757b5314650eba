//! The percentile of CIEDE2000, against a sort of every pixel's.

use fastrand::Rng;
use reference::assert_near;
use subpixel_color::{Codes, Lab, Primaries, srgb_light};
use subpixel_whatif::Differences;

/// As `numpy.percentile`.
fn p95(sorted: &[f64]) -> f64 {
    let Some(last) = sorted.len().checked_sub(1) else { return 0.0 };
    let (rank, hundredths) = (last * 95 / 100, last * 95 % 100);
    sorted[rank] + (sorted[last.min(rank + 1)] - sorted[rank]) * hundredths as f64 / 100.0
}

#[test]
fn estimates_leave_the_percentiles_exact() {
    let srgb = Primaries::srgb();
    let lab = |it: Codes| Lab::of(srgb.xyz(it.0.map(srgb_light).into()), srgb.white());
    for seed in 0..200 {
        let rng = &mut Rng::with_seed(seed);
        let (most_step, changing) =
            ([1, 9, 255][rng.usize(..3)], [0.0, 0.05, 0.5, 1.0][rng.usize(..4)]);
        let (mut before, mut after, mut sorted) = (Vec::new(), Vec::new(), Vec::new());
        for _ in 0..[1, 30, 3000][rng.usize(..3)] {
            let (old, count) = (Codes([(); 3].map(|()| rng.u8(..))), rng.u32(..5));
            let step = if rng.f64() < changing { most_step } else { 0 };
            let new = Codes(old.0.map(|it| it ^ rng.u8(..=step)));
            sorted.extend((0..count).map(|_| lab(old).delta_e2000(lab(new))));
            before.push((old, count));
            after.push(new);
        }
        sorted.sort_by(f64::total_cmp);
        let changed = &sorted[sorted.partition_point(|&it| it == 0.0)..];
        let mut differences = Differences::new(sorted.len() as u64);
        for (before, after) in before.chunks(777).zip(after.chunks(777)) {
            differences.add(before, after);
        }
        let (share, [of_all, of_changed]) = differences.finish();
        assert_near(share * sorted.len() as f64, changed.len() as f64, 1e-9, seed);
        assert_near(of_all, p95(&sorted), 1e-5, seed);
        assert_near(of_changed, p95(changed), 1e-5, seed);
    }
}
