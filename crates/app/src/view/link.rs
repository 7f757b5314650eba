//! The view's part of a link. What is omitted is at its default.

use std::fmt::Write;
use std::ops::RangeInclusive;

use subpixel_color::Codes;
use subpixel_jobs::{Plane, Selection, Window};
use subpixel_rgbw::converters::Converter;
use subpixel_scenario::Fields;
use subpixel_settings::{Named, Switch, ValueType, short};

use super::embed::Embed;
use super::fit::FitView;
use super::learn::LearnView;
use super::page::{MAX_CLOCK, MAX_ZOOM, PLOT_SPANS, View, bounds};
use super::passive::PassiveView;
use super::presentation::Presentation;
use super::text::{list, numbers, take, take_choice};
use super::versus::VersusView;
use super::wall::WallView;
use super::what_if::WhatIfView;

const PIXELS: RangeInclusive<f64> = 0.0..=65_535.0;

/// Whether an overview heeds it, or it means nothing to it or to the closer look.
fn is_overview_key(key: &str) -> bool {
    let own = ["option", "screen", "tab", "settings", "zoom", "at", "pixel", "figure"];
    own.iter()
        .chain(&LearnView::KEYS)
        .chain(&FitView::KEYS)
        .chain(&VersusView::KEYS)
        .chain(&Presentation::KEYS)
        .any(|it| *it == key)
}

impl View {
    pub fn take_from(fields: &mut Fields) -> Self {
        let default = Self::default();
        // A link may name a part of the closer look by its default value.
        let is_named = default.pairs().iter().any(|it| !is_overview_key(it.0) && fields.has(it.0));
        let plane = take_choice(fields, "plane").unwrap_or_default();
        let plot = take(fields, "plot", "a centre and a span such as 0.2,0.47,0.1", |text| {
            let [across, up, span] = numbers(text, -1.0..=2.0)?;
            PLOT_SPANS.contains(&span).then_some(Window { plane, centre: [across, up], span })
        });
        let (presentation, tab) = (Presentation::take_from(fields), take_choice(fields, "tab"));
        let closer = take_choice(fields, "closer");
        let figure: Embed = take_choice(fields, "figure").unwrap_or_default();
        Self {
            closer: closer.unwrap_or(if is_named { Switch::On } else { Switch::Off }),
            settings: take_choice(fields, "settings").unwrap_or(default.settings),
            tab: presentation.embed.tab().or(figure.tab()).or(tab).unwrap_or(default.tab),
            figure,
            presentation,
            learn: LearnView::take_from(fields),
            wall: WallView::take_from(fields),
            fit: FitView::take_from(fields),
            what_if: WhatIfView::take_from(fields),
            sides: VersusView::take_from(fields),
            clock: take(fields, "clock", &format!("a whole number up to {MAX_CLOCK}"), |text| {
                text.trim().parse().ok().filter(|&clock| clock <= MAX_CLOCK)
            })
            .unwrap_or(default.clock),
            divider: take(fields, "divider", "a number from 0 to 1", |text| {
                numbers(text, 0.0..=1.0)
            })
            .map_or(default.divider, |[share]| share),
            enlarge: take_choice(fields, "enlarge").unwrap_or(default.enlarge),
            passive: PassiveView::take_from(fields),
            show: take_choice(fields, "view").unwrap_or(default.show),
            zoom: take(fields, "zoom", &format!("a number from 0.001 to {MAX_ZOOM}"), |text| {
                numbers(text, 0.001..=MAX_ZOOM).map(|[zoom]| zoom)
            }),
            at: take(fields, "at", "a point such as 200,100", |text| numbers(text, PIXELS)),
            pixel: fields.take_pixel("pixel", "200,100"),
            colour: fields.take("colour", str::parse),
            versus: take(fields, "versus", "a converter such as kodak", |text| {
                Converter::find(&text.to_ascii_lowercase())
            }),
            brightness: take_choice(fields, "brightness").unwrap_or(default.brightness),
            clipped: take_choice(fields, "clipped").unwrap_or(default.clipped),
            layout: take_choice(fields, "layout"),
            mode: take_choice(fields, "mode").unwrap_or(default.mode),
            loupe: take_choice(fields, "loupe").unwrap_or(default.loupe),
            plot: plot.unwrap_or(Window::whole(plane)),
            layers: (fields.take("layers", |text| {
                text.split(',')
                    .filter(|id| !id.is_empty())
                    .map(|id| Named::parse("layers", id))
                    .collect()
            }))
            .unwrap_or(default.layers),
            select: take(fields, "select", "image, uv or xy, then two corners", selection),
            detail: take_choice(fields, "detail").unwrap_or(default.detail),
            ramp: take(fields, "ramp", "two colours such as 000000,ffffff", |text| {
                let (from, to) = text.split_once(',')?;
                Some([from.parse().ok()?, to.parse().ok()?])
            })
            .unwrap_or(default.ramp),
        }
    }

    /// What its link would open on without the key `closer`.
    fn implied_closer(&self) -> Switch {
        let is_named = self.changed_pairs().any(|pair| !is_overview_key(pair.0));
        if is_named { Switch::On } else { Switch::Off }
    }

    fn changed_pairs(&self) -> impl Iterator<Item = (&'static str, String)> {
        let both = self.pairs().into_iter().zip(Self::default().pairs());
        both.filter(|(own, default)| own != default).map(|it| it.0)
    }

    /// Appends `&key=value` for each thing that is not at its default.
    pub fn write_to(&self, link: &mut String) {
        let is_said = self.closer != self.implied_closer();
        let closer = is_said.then(|| ("closer", self.closer.choice().id.to_owned()));
        for (key, value) in self.changed_pairs().chain(closer) {
            write!(link, "&{key}={value}").ok();
        }
    }

    /// What a link would hold under a key; `None` if it is not a view's.
    pub fn value_of(&self, key: &str) -> Option<String> {
        self.pairs().into_iter().find(|pair| pair.0 == key).map(|pair| pair.1)
    }

    fn pairs(&self) -> Vec<(&'static str, String)> {
        let id = |choice: subpixel_settings::Choice| choice.id.to_owned();
        let Window { plane, centre, span } = self.plot;
        let plot = (self.plot != Window::whole(plane)).then(|| list(&[centre[0], centre[1], span]));
        let layers: Vec<&str> = self.layers.iter().map(|layer| layer.choice().id).collect();
        let select = self.select.map(|selection| match selection {
            Selection::Region(bounds) => format!("image,{}", list(bounds.as_flattened())),
            Selection::Colours(plane, bounds) => {
                format!("{},{}", plane.choice().id, list(bounds.as_flattened()))
            }
        });
        let own = [
            ("tab", id(self.tab.choice())),
            ("figure", id(self.figure.choice())),
            ("settings", id(self.settings.choice())),
            ("view", id(self.show.choice())),
            ("zoom", list(self.zoom.as_slice())),
            ("at", list(self.at.as_slice().as_flattened())),
            ("pixel", self.pixel.map(|it| list(&it.map(f64::from))).unwrap_or_default()),
            ("colour", self.colour.map(hex).unwrap_or_default()),
            ("versus", self.versus.map(|converter| converter.id.to_owned()).unwrap_or_default()),
            ("brightness", id(self.brightness.choice())),
            ("clipped", id(self.clipped.choice())),
            ("layout", self.layout.map(|it| id(it.choice())).unwrap_or_default()),
            ("mode", id(self.mode.choice())),
            ("loupe", id(self.loupe.choice())),
            ("plane", id(plane.choice())),
            ("plot", plot.unwrap_or_default()),
            ("layers", layers.join(",")),
            ("select", select.unwrap_or_default()),
            ("detail", id(self.detail.choice())),
            ("ramp", self.ramp.map(hex).join(",")),
            ("divider", short(self.divider)),
            ("enlarge", id(self.enlarge.choice())),
            ("clock", self.clock.to_string()),
        ];
        own.into_iter()
            .chain(self.passive.pairs())
            .chain(self.wall.pairs())
            .chain(self.fit.pairs())
            .chain(self.what_if.pairs())
            .chain(self.sides.pairs())
            .chain(self.learn.pairs())
            .chain(self.presentation.pairs())
            .collect()
    }
}

fn selection(text: &str) -> Option<Selection> {
    let (space, corners) = text.split_once(',')?;
    let [left, top, right, bottom] = numbers(corners, -10.0..=*PIXELS.end())?;
    let bounds = bounds([left, top], [right, bottom]);
    match space {
        "image" => Some(Selection::Region(bounds)),
        _ => Some(Selection::Colours(Plane::from_id(space)?, bounds)),
    }
}

fn hex(codes: Codes) -> String {
    codes.to_value().to_string()
}

#[cfg(test)]
mod tests {
    use subpixel_scenario::VIEW_KEYS;

    use super::*;

    const VERSION_1: &str = include_str!("../../../scenario/tests/fixtures/view-v1.txt");
    const PASSIVE_1: &str = include_str!("../../../scenario/tests/fixtures/view-v1-passive.txt");

    #[test]
    fn a_version_1_view_of_the_passive_oled_opens_whole() {
        let mut fields = Fields::read(PASSIVE_1);
        let (view, mut link) = (View::take_from(&mut fields), "v=1".to_owned());
        view.write_to(&mut link);
        assert_eq!((&*link, view.passive.pixel), (PASSIVE_1.trim(), Some([12, 34])));
    }

    #[test]
    fn a_version_1_view_opens_whole_and_is_written_back_the_same() {
        let mut fields = Fields::read(VERSION_1);
        let view = View::take_from(&mut fields);
        assert_eq!(fields.problems(), Vec::<String>::new());
        assert_eq!((view.zoom, view.pixel), (Some(12.5), Some([202, 100])));
        let mut link = "v=1".to_owned();
        view.write_to(&mut link);
        assert_eq!(link, VERSION_1.trim());
    }

    #[test]
    fn version_1_links_to_the_other_tabs_open_whole() {
        for stored in [
            include_str!("../../../scenario/tests/fixtures/view-v1-learn.txt"),
            include_str!("../../../scenario/tests/fixtures/view-v1-wall.txt"),
            include_str!("../../../scenario/tests/fixtures/view-v1-fit.txt"),
            include_str!("../../../scenario/tests/fixtures/view-v1-versus.txt"),
        ] {
            let mut fields = Fields::read(stored);
            let mut link = subpixel_scenario::Scenario::take_from(&mut fields).to_link();
            View::take_from(&mut fields).write_to(&mut link);
            // The count of LEDs moves into the panel, which the wall's tests hold.
            if let Some((_, view)) = stored.trim().split_once("&wall-panel-pixels=60") {
                assert!(link.ends_with(view), "{link}");
            } else {
                assert_eq!(link, stored.trim());
            }
        }
    }

    #[test]
    fn a_link_opens_the_closer_look_if_it_says_so_or_names_a_part_of_it() {
        for (link, closer) in [
            ("&zoom=8&pixel=1,2", Switch::Off),
            ("&closer=on", Switch::On),
            ("&view=planes", Switch::On),
            ("&tab=passive&section=power", Switch::On),
            ("&view=planes&closer=off", Switch::Off),
        ] {
            let (view, mut written) = (View::take_from(&mut Fields::read(link)), String::new());
            view.write_to(&mut written);
            assert_eq!((view.closer, &*written), (closer, link));
        }
        for link in ["&detail=figures", "&tab=passive&section=curves"] {
            assert_eq!(View::take_from(&mut Fields::read(link)).closer, Switch::On, "{link}");
        }
    }

    #[test]
    fn a_scenario_knows_every_key_of_a_view() {
        for (key, _) in View::default().pairs() {
            assert!(VIEW_KEYS.contains(&key), "{key}");
        }
    }

    #[test]
    fn each_bad_value_is_named_and_left_at_its_default() {
        for (key, _) in View::default().pairs() {
            for bad in ["NaN", "1e99,1e99", "-5,<b>"] {
                // Only its length can make a text bad.
                let bad = bad.repeat(if key == "text" { 20 } else { 1 });
                let mut fields = Fields::read(&format!("{key}={bad}"));
                // Even with a bad value, a key of the closer look opens that.
                let view = View { closer: Switch::Off, ..View::take_from(&mut fields) };
                assert_eq!(view, View::default());
                assert!(fields.problems()[0].contains(key), "{key}={bad}");
            }
        }
    }
}
