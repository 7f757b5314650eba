//! The big pixel: white light passes three filters and one clear window.

use subpixel_color::figures::big_pixel::{
    BigPixel, Drive, FULL_MW, MATCH, absorbed_percent, full, lamp, passes,
};
use subpixel_color::lamps::look;

use super::diagram::{Diagram, coordinates};
use super::drawing::{Drawing, LARGE, SMALL, filled, patch, rectangle, title};
use super::spectrum::{Plot, sampled};
use crate::chart::{group, path, svg, text};
use crate::glossary::Unit;
use crate::node::Node;

const WINDOWS: [&str; 4] = ["Red filter", "Green filter", "Blue filter", "Clear"];
const INITIALS: [&str; 4] = ["R", "G", "B", "W"];
const CLASSES: [&str; 4] = ["red", "green", "blue", "white"];

fn milliwatts(value: f64) -> String {
    Unit::Whole.show(Some(value)) + " mW"
}

pub fn draw(pixel: BigPixel) -> Drawing {
    let (light, diagram) = (pixel.drive.light(), Diagram(SMALL));
    let wanted = pixel.target.drive().map(Drive::light);
    let described = "Four sub-pixels. Under each is a white OLED, and above each is the spectrum that passes its window.";
    let chart = (diagram
        .chart("The pixel's colour in the u′v′ diagram, inside the triangle of its filters."))
    .add(diagram.span(&full()[..3]))
    .all(wanted.and_then(|it| diagram.ring(it)))
    .all(diagram.point(light, look(light)));
    let windows =
        (0..4).flat_map(|it| sampled(&format!("{} passes", WINDOWS[it]), |nm| passes(it, nm)));
    Drawing {
        sentence: sentence(pixel),
        parts: vec![
            svg(LARGE, described)
                .all((0..4).map(|subpixel| column(subpixel, pixel.drive.0[subpixel] / 100.0)))
                .add(text("middle", [280.0, 12.0], "Spectra: colour passes, grey is absorbed")),
            meter(pixel),
            chart,
        ],
        basis: format!(
            "Modelled. The spectra are assumed, and so is {FULL_MW} mW for each white OLED at full drive."
        ),
        numbers: [("Power, mW".into(), pixel.drive.power_mw())]
            .into_iter()
            .chain(coordinates("The pixel", light))
            .chain(sampled("The white OLED", lamp))
            .chain(windows)
            .collect(),
    }
}

/// It never tells the cheapest mix, which a lesson has students hunt for.
fn sentence(pixel: BigPixel) -> String {
    let own = pixel.drive.power_mw();
    let Some((wanted, miss)) = pixel.target.drive().zip(pixel.miss()) else {
        let lost = (0..4)
            .map(|it| pixel.drive.0[it] / 100.0 * FULL_MW * absorbed_percent(it))
            .sum::<f64>();
        return match own {
            0.0 => "All four sub-pixels are off".into(),
            _ => format!(
                "The pixel draws {}, and its filters absorb {} of the light",
                milliwatts(own),
                Unit::Percent(0).show(Some(lost / own))
            ),
        };
    };
    match () {
        () if miss > MATCH => {
            format!("No match yet: the two colours differ by ΔE {}", Unit::Tenths.show(Some(miss)))
        }
        () if pixel.is_cheapest_match() && own < wanted.power_mw() - 0.5 => {
            format!(
                "With W, this colour takes {}. Through the filters alone, it takes {}",
                milliwatts(own),
                milliwatts(wanted.power_mw())
            )
        }
        () if pixel.is_cheapest_match() => {
            format!("A match for {}, and no mix is clearly cheaper", milliwatts(own))
        }
        () => format!("A match for {}. Can you make it for less?", milliwatts(own)),
    }
}

/// From the bottom: the OLED, its beam, the window, the beam that is left, and both spectra.
fn column(subpixel: usize, drive: f64) -> Node {
    let (middle, absorbed) = (70.0 + 140.0 * subpixel as f64, absorbed_percent(subpixel));
    let most = (400..700).map(|nm| lamp(nm.into())).fold(0.0, f64::max);
    let plot = Plot { sides: [middle - 60.0, 34.0, 120.0, 100.0], most };
    let slab =
        |width: f64, top: f64, height: f64| rectangle([middle - width / 2.0, top, width, height]);
    let beam = |width: f64, [tip, foot]: [f64; 2]| {
        let (half, head) = (width / 2.0, width / 2.0 + 9.0);
        format!("M{middle},{tip}l{head:.1},22h-9V{foot}h{:.1}V{}h-9z", -2.0 * half, tip + 22.0)
    };
    let (white, own) =
        (look(full()[3] * drive), look(full()[subpixel] * (drive * 100.0 / (100.0 - absorbed))));
    let lit = [
        filled(&beam(84.0, [304.0, 366.0]), white),
        filled(&beam(0.84 * (100.0 - absorbed), [186.0, 268.0]), own),
    ];
    let tint = if subpixel < 3 { look(full()[subpixel] * 0.55) } else { look(full()[3] * 0.01) };
    group("")
        .add(path("absorbed", &plot.area(|nm| drive * lamp(nm))))
        .add(plot.coloured(|nm| drive * lamp(nm) * passes(subpixel, nm)))
        .all([
            plot.curve("frame", lamp),
            plot.curve("hint", |nm| lamp(nm) * passes(subpixel, nm)),
            plot.band(),
        ])
        .add(text(
            "middle",
            [middle, 163.0],
            format!("{} lost", Unit::Percent(0).show(Some(absorbed))),
        ))
        .all(lit.into_iter().filter(|_| drive > 0.0))
        .all([filled(&slab(132.0, 270.0, 30.0), tint), path("frame", &slab(132.0, 270.0, 30.0))])
        .add(title("middle", [middle, 285.0], WINDOWS[subpixel]))
        .all([filled(&slab(132.0, 368.0, 14.0), white), path("frame", &slab(132.0, 368.0, 14.0))])
        .add(text("middle", [middle, 398.0], "White OLED"))
        .add(title(
            "middle",
            [middle, 423.0],
            format!("{}: {}", INITIALS[subpixel], milliwatts(FULL_MW * drive)),
        ))
}

/// The pixel's colour beside its target, and its power.
fn meter(pixel: BigPixel) -> Node {
    let (own, total) = (look(pixel.drive.light()), pixel.drive.power_mw());
    let patches = match pixel.target.drive() {
        Some(wanted) => [
            patch([20.0, 10.0, 120.0, 86.0], own, "Yours"),
            patch([140.0, 10.0, 120.0, 86.0], look(wanted.light()), "To match"),
        ]
        .concat(),
        None => patch([20.0, 10.0, 240.0, 86.0], own, "From a distance").into(),
    };
    let segments = (0..4).scan(20.0, |left, subpixel| {
        let width = 0.6 * pixel.drive.0[subpixel];
        *left += width;
        let bar = path(
            &format!("solid {}", CLASSES[subpixel]),
            &rectangle([*left - width, 168.0, width, 30.0]),
        );
        let initial = (width > 18.0).then(|| {
            text("middle", [*left - width / 2.0, 183.0], INITIALS[subpixel]).class("dark")
        });
        Some(group("").add(bar).all(initial))
    });
    svg(SMALL, &format!("The pixel's colour, and a meter at {}.", milliwatts(total)))
        .all(patches)
        .all([
            text("start", [20.0, 150.0], "Power"),
            title("end", [260.0, 150.0], milliwatts(total)),
        ])
        .all(segments)
        .add(path("frame", &rectangle([20.0, 168.0, 240.0, 30.0])))
}
