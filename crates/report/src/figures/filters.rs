//! Additive against subtractive: the same two filters, side by side and one behind the other.

use subpixel_color::Xyz;
use subpixel_color::figures::filters::{FilterPair, light};
use subpixel_color::lamps::{dominant_nm, look_beside, purity_percent};

use super::diagram::coordinates;
use super::drawing::{
    Drawing, HALF, circle, crossings, filled, hue_name, rectangle, rounded, title,
};
use super::spectrum::{Plot, sampled};
use crate::chart::{path, svg, text};
use crate::node::Node;

const CENTRES: [[f64; 2]; 2] = [[155.0, 150.0], [265.0, 150.0]];
const RADIUS: f64 = 92.0;

pub fn draw(pair: FilterPair) -> Drawing {
    let (added, stacked) = (move |nm| pair.added(nm) / 2.0, move |nm| pair.stacked(nm));
    let [sum, product] = [light(added), light(stacked)];
    Drawing {
        sentence: format!("As lights the two add up to {}; as filters they leave {}", name(sum), name(product)),
        parts: vec![
            side(pair, "Two lamps: the spectra add", 0.5, &added),
            side(pair, "One lamp: the filters multiply", 1.0, &stacked),
        ],
        basis: "The filters are idealised, and the lamps’ spectra are flat. Each lamp of the two has half the power.".into(),
        numbers: [coordinates("Added", sum), coordinates("Stacked", product), sampled("Added", added), sampled("Stacked", stacked)].concat(),
    }
}

/// In everyday words.
fn name(own: Xyz) -> String {
    let [x, y, z] = own.to_array();
    let (least, most) = (x.min(y).min(z), x.max(y).max(z));
    let hue = own.uv().and_then(|uv| Some((dominant_nm(uv)?, purity_percent(uv)?)));
    match hue {
        _ if most < 0.12 => "almost black".into(),
        _ if least > 0.8 * most => "almost white".into(),
        Some((nm, purity)) => {
            format!("{}{}", if purity < 45.0 { "a pale " } else { "" }, hue_name(nm))
        }
        None => "purple".into(),
    }
}

/// `power` is that of the lamp behind each filter. A single lamp lights the whole wall.
fn side(pair: FilterPair, heading: &str, power: f64, both: &dyn Fn(f64) -> f64) -> Node {
    let seen = |spectrum: &dyn Fn(f64) -> f64| {
        look_beside(light(spectrum), light(|_| 0.5_f64.midpoint(power)))
    };
    let (wall, plot) = (
        rectangle([20.0, 40.0, 380.0, 220.0]),
        Plot { sides: [20.0, 300.0, 380.0, 104.0], most: 1.0 },
    );
    let alone = |which: usize| move |nm: f64| power * pair.0[which].passes(nm);
    svg(HALF, &format!("{heading}. Where the two overlap, the colour is {}.", name(light(both))))
        .add(title("middle", [210.0, 18.0], heading))
        .all([filled(&wall, seen(&|_| power.floor())), path("frame", &wall)])
        .all([0, 1].map(|which| filled(&circle(CENTRES[which], RADIUS), seen(&alone(which)))))
        .add(filled(&rounded(&crossings(CENTRES, RADIUS), RADIUS), seen(both)))
        .add(text("start", [20.0, 282.0], "The overlap; dashed, each alone"))
        .all([
            plot.coloured(both),
            plot.curve("aim", alone(0)),
            plot.curve("aim", alone(1)),
            plot.axis(),
        ])
}
