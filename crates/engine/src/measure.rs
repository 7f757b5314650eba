//! Single quantities by name, such as `rgbw.saving_percent`. Lessons are checked against these.

use subpixel_color::figures::pairs::NOTICEABLE_IN_CIELAB;
use subpixel_color::figures::spectral::{self, Spectral};
use subpixel_color::figures::standards::area;
use subpixel_color::figures::{Lights, big_pixel, filters};
use subpixel_color::lamps::{LEDS, LampPair, dominant_nm, purity_percent};
use subpixel_color::{Primaries, Xy, macadam_ellipses, srgb_code, srgb_light};
use subpixel_jobs::story::PURE_COLOURS;
use subpixel_jobs::{Plane, Quantity, Swatch};
use subpixel_pmoled::Scheme;
use subpixel_pmoled::budget::Budget;
use subpixel_report::glossary::{self, Entry, Unit};
use subpixel_rgbw::layout::Layout;
use subpixel_rgbw::panel::Panel;
use subpixel_scenario::{Pair, Scenario, settings};
use subpixel_settings::Named;
use subpixel_versus::evidence::C2_WATTS;
use subpixel_versus::figures::Versus;
use subpixel_versus::text::Screen;

use crate::passive::{Run, robustness, scope};
use crate::progress::Progress;
use crate::{Engine, Image, swatch, versus};

type Measured = Option<(f64, Unit)>;

const PERCENT: Unit = Unit::Percent(1);

/// A quantity under a scenario; `None` if it is unknown or does not exist.
pub async fn of(
    engine: &Engine,
    image: &Image,
    scenario: &Scenario,
    quantity: &Quantity,
    progress: &Progress,
) -> Measured {
    let conversion = async || engine.conversion(image, scenario, progress).await;
    match quantity.name.split_once('.')? {
        ("setting", name) => {
            Some((scenario.number(settings::all().find(|it| it.name == name)?), Unit::Plain))
        }
        ("rgbw", name) => {
            entry(&glossary::RGBW.all(), name, &engine.figures(image, scenario, progress).await)
        }
        ("colour", name) => {
            colour(&swatch::describe_all(&*conversion().await, &[quantity.colour?])[0], name)
        }
        ("table", "entries") => {
            Some((scenario.shape()?.colour_groups().count() as f64, Unit::Whole))
        }
        ("c2", field) => {
            let codes = PURE_COLOURS.iter().find(|it| it.0.eq_ignore_ascii_case(field))?.1;
            Some((C2_WATTS.iter().find(|it| it.0 == codes.0)?.1, Unit::Of("W")))
        }
        ("panel", name) => panel(scenario.panel(), name),
        ("image", "outside_percent") => Some((outside_percent(image, scenario.panel())?, PERCENT)),
        ("versus", name) => {
            sides(&versus::rate(engine, image, scenario, Pair::Panels, progress).await.versus, name)
        }
        ("fringe", layout) => {
            let (layout, screens) = (Layout::from_id(layout)?, scenario.screens());
            // Another layout than the two panels' has the first one's density.
            let own = screens.into_iter().find(|it| it.layout == layout);
            let (text, screen) =
                ((&*quantity.text, None), Screen { layout, ..own.unwrap_or(screens[0]) });
            let shown = versus::show_text(image, scenario, text, &[screen], progress).await;
            Some((shown.screens[0].fringe, Unit::Tenths))
        }
        ("macadam", name) => macadam(quantity.plane, name),
        ("lamps", name) => lamps(&quantity.lights.lamps, name),
        (figure @ ("pixel" | "drawn" | "filters" | "pair"), name) => {
            of_lights(&quantity.lights, [figure, name])
        }
        (
            figure @ ("cones" | "matching" | "standard" | "checkerboard" | "cielab" | "deficiency"),
            name,
        ) => of_vision(&quantity.lights, [figure, name]),
        (section, name) => {
            let run = Run::among(&engine.runs, image, scenario, progress).await;
            passive(&run, scenario, quantity.oled_pixel, [section, name], progress).await
        }
    }
}

fn entry<T>(entries: &[&Entry<T>], name: &str, figures: &T) -> Measured {
    let entry = entries.iter().find(|it| it.name == name)?;
    Some(((entry.value)(figures)?, entry.unit))
}

fn colour(it: &Swatch, name: &str) -> Measured {
    let place = |names: &[&str]| names.iter().position(|&own| own == name);
    if let Some(channel) = place(&["r", "g", "b"]) {
        return Some((it.codes.0[channel].into(), Unit::Whole));
    }
    if let Some(emitter) = place(&["drive_r", "drive_g", "drive_b", "drive_w"]) {
        return Some((it.after.levels[emitter].into(), Unit::Whole));
    }
    Some(match name {
        "luminance_percent" => (100.0 * it.before.luminance, PERCENT),
        "kept_percent" => (100.0 * it.after.luminance / it.before.luminance, PERCENT),
        "saving_percent" => (it.saving_percent?, PERCENT),
        "delta_uv" => (it.delta_uv?, Unit::Shift),
        "from_srgb" => (it.image_uv?.distance(it.before.uv?), Unit::Shift),
        _ => return None,
    })
}

/// A side's figure, such as `0.peak_nits.red`, or the nits of a hue's highlights, such as `0.red_nits`.
fn sides(versus: &Versus, name: &str) -> Measured {
    let (side, name) = name.split_once('.')?;
    let side: usize = side.parse().ok()?;
    let own = versus.panels.get(side)?;
    let nits = |it| Some((it, Unit::Whole));
    match name {
        "peak_nits.white" => nits(own.peak_nits.white),
        "peak_nits.red" => nits(own.peak_nits.red),
        "peak_nits.colour" => nits(own.peak_nits.colour()),
        "beyond_percent" => Some((own.beyond_percent, PERCENT)),
        _ => {
            let (hue, figure) = name.split_once('_')?;
            let highlight = versus.highlights.iter().find(|it| it.hue.choice().id == hue)?;
            if figure == "nits" {
                nits(highlight.nits[side])
            } else {
                (figure == "delta_uv").then_some((highlight.delta_uv[side], Unit::Shift))
            }
        }
    }
}

fn panel(panel: &Panel, name: &str) -> Measured {
    let own = panel.description();
    Some(match name {
        "area_percent" => {
            (100.0 * area(&own.corners().map(Xy::uv)) / area(&Primaries::SRGB.map(Xy::uv)), PERCENT)
        }
        "whites_apart" => {
            (panel.primaries().white().uv()?.distance(own.white.as_ref()?.xy().uv()), Unit::Shift)
        }
        _ => return None,
    })
}

/// The lit pixels whose sRGB colour no mix of the panel's R, G and B has.
fn outside_percent(image: &Image, panel: &Panel) -> Option<f64> {
    let (srgb, mut lit, mut outside) = (Primaries::srgb(), 0.0, 0.0);
    for &(codes, count) in image.histogram().colours() {
        let light = srgb.xyz(codes.0.map(subpixel_color::srgb_light).into());
        if light.luminance() >= Panel::LIT_SHARE {
            lit += f64::from(count);
            outside +=
                f64::from(count) * f64::from(panel.primaries().rgb(light).min_element() < -1e-9);
        }
    }
    (lit > 0.0).then(|| 100.0 * outside / lit)
}

fn macadam(plane: Plane, name: &str) -> Measured {
    let half_axes = |outline: Vec<Xy>| {
        let points: Vec<[f64; 2]> = outline.into_iter().map(|it| plane.point(it.uv())).collect();
        let (near, far) = points.split_at(points.len() / 2);
        let radii = near.iter().zip(far).map(|(a, b)| (a[0] - b[0]).hypot(a[1] - b[1]) / 2.0);
        radii.fold([f64::MAX, 0.0_f64], |[short, long], radius| {
            [short.min(radius), long.max(radius)]
        })
    };
    let ellipses: Vec<[f64; 2]> = macadam_ellipses(1.0).into_iter().map(half_axes).collect();
    let count = ellipses.len() as f64;
    let lengths = || ellipses.iter().map(|it| it[1]);
    Some(match name {
        "count" => (count, Unit::Whole),
        "spread" => {
            (lengths().fold(0.0, f64::max) / lengths().fold(f64::MAX, f64::min), Unit::Times)
        }
        "stretch" => {
            (ellipses.iter().map(|[short, long]| long / short).sum::<f64>() / count, Unit::Times)
        }
        "radius" => (
            ellipses.iter().map(|[short, long]| (short * long).sqrt()).sum::<f64>() / count,
            Unit::Shift,
        ),
        _ => return None,
    })
}

fn lamps(pair: &LampPair, name: &str) -> Measured {
    let [mixed, phosphor] = pair.lights();
    let led = |suffix: &str| {
        ["red", "green", "blue"].iter().position(|it| name.strip_suffix(suffix) == Some(it))
    };
    Some(match name {
        "apart" => (pair.apart()?, Unit::Shift),
        "luminance_percent" => (100.0 * mixed.luminance() / phosphor.luminance(), PERCENT),
        "dominant_nm" => (dominant_nm(mixed.uv()?)?.into(), Unit::Of("nm")),
        "purity_percent" => (purity_percent(mixed.uv()?)?, PERCENT),
        _ => (
            led("_nm").map(|it| LEDS[it][0]).or(led("_percent").map(|it| pair.mix[it]))?,
            Unit::Plain,
        ),
    })
}

fn of_lights(lights: &Lights, path: [&str; 2]) -> Measured {
    let Lights { pixel, drawn, filters: pair, .. } = *lights;
    Some(match path {
        ["pixel", "power_mw"] => (pixel.drive.power_mw(), Unit::Milliwatts),
        ["pixel", "cheapest_mw"] => (pixel.drive.cheapest().power_mw(), Unit::Milliwatts),
        ["pixel", "luminance_percent"] => (100.0 * pixel.drive.light().luminance(), PERCENT),
        ["pixel", "red_absorbed_percent"] => (big_pixel::absorbed_percent(0), PERCENT),
        ["pixel", "white_percent"] => (pixel.drive.0[3], PERCENT),
        ["drawn", "luminance_percent"] => (100.0 * drawn.light().luminance(), PERCENT),
        ["filters", "dominant_nm"] => {
            (dominant_nm(filters::light(|nm| pair.stacked(nm)).uv()?)?.into(), Unit::Of("nm"))
        }
        ["pair", "delta_uv"] => (lights.pair.differences()[0], Unit::Shift),
        ["pair", "delta_e2000"] => (lights.pair.differences()[1], Unit::Plain),
        _ => return None,
    })
}

fn of_vision(lights: &Lights, [figure, name]: [&str; 2]) -> Measured {
    let Lights { spectral: Spectral { nm, .. }, standard, grey, picked, deficiency, .. } = *lights;
    let among =
        |names: &[&str], values: &[f64]| Some(values[names.iter().position(|&it| it == name)?]);
    let ([plain, weighted], amounts) = (picked.differences(), spectral::amounts(nm));
    Some(match [figure, name] {
        [_, "nm"] => (nm.into(), Unit::Of("nm")),
        ["cones", _] => (among(&["l", "m", "s"], &spectral::cones(nm))?, Unit::Plain),
        ["matching", "x" | "y" | "z"] => {
            (among(&["x", "y", "z"], &spectral::xyz(amounts).to_array())?, Unit::Plain)
        }
        ["matching", _] => (among(&["red", "green", "blue"], &amounts)?, Unit::Plain),
        ["standard", _] => {
            (among(&["area_percent", "visible_percent"], &standard.areas_percent())?, PERCENT)
        }
        ["checkerboard", "grey"] => (grey.0.into(), Unit::Whole),
        ["checkerboard", "grey_percent"] => (100.0 * srgb_light(grey.0), PERCENT),
        ["checkerboard", "matching_code"] => (srgb_code(0.5).into(), Unit::Whole),
        ["cielab", "lightness"] => (picked.labs()[0].to_array()[0], Unit::Tenths),
        ["cielab", "noticeable"] => (NOTICEABLE_IN_CIELAB, Unit::Tenths),
        ["cielab", "ratio"] if weighted > 0.0 => (plain / weighted, Unit::Times),
        ["cielab", _] => (among(&["delta_e76", "delta_e2000"], &[plain, weighted])?, Unit::Tenths),
        ["deficiency", "red_green"] => (deficiency.red_green(), Unit::Tenths),
        _ => return None,
    })
}

async fn passive(
    run: &Run,
    scenario: &Scenario,
    pixel: Option<[u32; 2]>,
    path: [&str; 2],
    progress: &Progress,
) -> Measured {
    let (display, chosen) = (scenario.display(), scenario.scheme());

    let cursor = scenario.cursor(pixel);
    Some(match path {
        ["pmoled", name] => {
            return entry(&glossary::PMOLED.all(), name, &run.figures(chosen, progress).await);
        }
        ["display", "row_us"] => (1e6 * display.row_seconds(), Unit::Of("µs")),
        ["display", "source_ua"] => (display.current_ua(), Unit::Microamps),
        ["display", "peak_v"] => (display.full_scale().end.0, Unit::Of("V")),
        ["budget", "capacitance_percent"] => {
            let split = Budget::THESIS.at(display.size());
            (100.0 * split.capacitance_mw / split.total_mw(), PERCENT)
        }
        ["cursor", name] => {
            let scope = scope::of(run, scenario, cursor, 1);
            let [conventional, own] =
                [Scheme::Conventional, chosen].map(|it| scope.pixel.schemes[it.choice().id]);
            match name {
                "level" => (scope.pixel.level.into(), Unit::Whole),
                "row" => (scope.pixel.row.into(), Unit::Whole),
                "conventional_ticks" => (conventional.injection_ticks.into(), Unit::Whole),
                "ticks" => (own.injection_ticks.into(), Unit::Whole),
                "thrown_percent" => {
                    (100.0 * own.charge.thrown_away_nc / own.charge.injected_nc, PERCENT)
                }
                _ => return None,
            }
        }
        ["decay", "left_v"] => {
            let (decay, _) = robustness::decay(run, scenario, cursor);
            (decay.errors_v[1], Unit::Of("V"))
        }
        [scheme, name] => {
            let cost = run.cost(Scheme::from_id(scheme)?, progress).await;
            match name {
                "saving_percent" => (cost.saving_percent?, PERCENT),
                "thrown_percent" => (100.0 * cost.discharge_ma / cost.supply_ma, PERCENT),
                "power_mw" => (cost.power_mw, Unit::Milliwatts),
                "source_ua" => (cost.source_ua, Unit::Microamps),
                _ => return None,
            }
        }
    })
}
