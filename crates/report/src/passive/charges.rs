//! The charge on the columns during a scan: in tanks, and falling out of them when it is dumped.

use std::fmt::Write;

use subpixel_jobs::passive::{Leftover, Scanned};

use crate::chart::{path, svg};
use crate::node::Node;

const WIDTH: f64 = 480.0;

/// The height of a tank.
const TANK: f64 = 44.0;

/// How far a drop falls in one row's time.
const FALL: f64 = 11.0;

/// The rows whose drops are still in sight.
const FALLING_ROWS: usize = 6;

/// The most that any tank holds, so that both schemes are drawn to one scale.
pub fn fullest_nc<'a>(sides: impl IntoIterator<Item = &'a Scanned>) -> f64 {
    let all = sides.into_iter().flat_map(|it| it.rows.iter().flatten());
    all.map(|it| it.dumped_nc + it.kept_nc).fold(f64::MIN_POSITIVE, f64::max)
}

/// The tanks at a `row`, of whose time this `share` has passed. Below them falls what the rows before it dumped. Heights and the drops' areas are in proportion to charge.
pub fn drawing(scanned: &Scanned, row: usize, share: f64, fullest_nc: f64, label: &str) -> Node {
    let count = scanned.rows.len();
    let back = |by: usize| &scanned.rows[(row + count * FALLING_ROWS - by) % count];
    let pitch = WIDTH / back(0).len() as f64;
    let [mut tanks, mut kept, mut dumped] = [const { String::new() }; 3];
    for (group, (now, before)) in back(0).iter().zip(back(1)).enumerate() {
        // Each level glides from the row before, so that nothing flickers.
        let height = |part: fn(&Leftover) -> f64| {
            TANK * (part(before) + (part(now) - part(before)) * share) / fullest_nc
        };
        let (left, width) = (pitch * (group as f64 + 0.12), 0.76 * pitch);
        let bar = |commands: &mut String, floor: f64, height: f64| {
            write!(commands, "M{left:.1},{floor:.1}v{:.1}h{width:.1}v{height:.1}z", -height).ok();
        };
        let (held, lost) = (height(|it| it.kept_nc), height(|it| it.dumped_nc));
        bar(&mut tanks, TANK, TANK);
        bar(&mut kept, TANK, held);
        bar(&mut dumped, TANK - held, lost);
    }
    let drops = (1..=FALLING_ROWS).map(|age| {
        let (fallen, mut commands) = ((age - 1) as f64 + share, String::new());
        for (group, leftover) in back(age).iter().enumerate().filter(|it| it.1.dumped_nc > 0.0) {
            let radius = 0.42 * pitch.min(FALL) * (leftover.dumped_nc / fullest_nc).sqrt();
            let (x, y) = (pitch * (group as f64 + 0.5), TANK + FALL * fallen - radius);
            write!(commands, "M{x:.1},{y:.1}a{radius:.2},{radius:.2} 0 1 0 .01,0z").ok();
        }
        let opacity = 1.0 - (fallen / FALLING_ROWS as f64).powi(2);
        path("solid dumped", &commands).set("opacity", format!("{opacity:.2}"))
    });
    svg([WIDTH, TANK + FALL * FALLING_ROWS as f64], label).all(drops).all([
        path("solid tanks", &tanks),
        path("solid reused", &kept),
        path("solid dumped", &dumped),
    ])
}
