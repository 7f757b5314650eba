//! How images find their places in the grid, and how they are moved.

use std::rc::Rc;

use reference::app::{DARK, LIGHT, SIZE, Theme, screenshot};
use subpixel_color::Codes;
use subpixel_whatif::Look;
use subpixel_whatif::grid::Place;
use subpixel_whatif::question::{Question, Row, Screen, WhatIfOption};
use subpixel_whatif::runs::Runs;

type Grid = Question<Rc<Look>>;

fn shot(&(name, layout, theme): &(&str, u32, Theme)) -> Screen<Rc<Look>> {
    let runs = Runs::of(SIZE[0] as usize, screenshot(layout, theme).as_chunks().0);
    Screen { name: name.into(), image: Look::of(&runs, Codes(theme[1])).into(), share: 1.0 }
}

fn arranged(drops: &[&[(&str, u32, Theme)]]) -> Grid {
    let mut grid = Grid::default();
    for files in drops {
        grid.arrange(files.iter().map(shot).collect(), &|it| Some(it.clone()));
    }
    grid
}

/// Each row from the left, and then the images that have none.
fn drawn(grid: &Grid) -> String {
    let row = |(row, own): (usize, &Screen<_>)| {
        let cells = grid.options.iter().map(|it| it.cell_in(row).map_or("-", |it| &it.name));
        [&*own.name].into_iter().chain(cells).collect::<Vec<_>>().join(" ")
    };
    let spare = grid.options.iter().flat_map(|it| &it.cells).filter(|it| it.row == Row::Spare);
    grid.screens
        .iter()
        .enumerate()
        .map(row)
        .chain(spare.map(|it| format!("({})", it.name)))
        .collect::<Vec<_>>()
        .join(" | ")
}

#[test]
fn names_pair_whatever_their_order_case_and_separators() {
    for [home, feed, dark_feed, dark_home] in [
        ["home-light.png", "feed-light.png", "feed-dark.png", "home-dark.png"],
        ["Home.png", "feed.png", "FEED_night.png", "homeDarkMode.PNG"],
        ["app/light/home.png", "app/light/feed.png", "app/dark/feed.png", "app/dark/home.png"],
        ["home/day.png", "feed/day.png", "feed/night.png", "home/night.png"],
        ["light.home@2x.png", "day-view-light.png", "day-view-dark.png", "dark.home@2x.png"],
    ] {
        // The layouts are unlike, so only names can pair them.
        let grid = arranged(&[&[
            (dark_feed, 3, DARK),
            (home, 1, LIGHT),
            (dark_home, 4, DARK),
            (feed, 2, LIGHT),
        ]]);
        assert_eq!(drawn(&grid), format!("{home} {dark_home} | {feed} {dark_feed}"));
    }
}

#[test]
fn a_folder_with_a_name_of_its_own_is_one_theme_and_pairs_by_name() {
    let mut cream = LIGHT;
    cream[1] = [250, 240, 220];
    // Both screens have one layout, so only names can pair them.
    let folders = [("cream", cream), ("dark", DARK), ("light", LIGHT), ("ocean", DARK)];
    let names =
        folders.map(|(folder, theme)| ["a", "b"].map(|it| (format!("{folder}/{it}"), theme)));
    let files: Vec<_> = names.as_flattened().iter().map(|it| (&*it.0, 1, it.1)).collect();
    let grid = arranged(&[&files]);
    assert_eq!(drawn(&grid), "light/a cream/a ocean/a dark/a | light/b cream/b ocean/b dark/b");
    let named = grid.options.iter().map(|it| it.label.clone() + &grid.theme_words(it).concat());
    assert_eq!(named.collect::<Vec<_>>(), ["cream", "ocean", "dark"]);
}

#[test]
fn what_names_leave_pairs_by_its_edges() {
    let grid = arranged(&[&[
        ("IMG_1", 2, DARK),
        ("IMG_2", 1, LIGHT),
        ("IMG_3", 2, LIGHT),
        ("IMG_4", 1, DARK),
        ("IMG_5", 3, LIGHT),
    ]]);
    assert_eq!(
        (&*drawn(&grid), &*grid.options[0].label),
        ("IMG_2 IMG_4 | IMG_3 IMG_1 | IMG_5 -", "The dark theme")
    );
    let mut grid = arranged(&[&[("a", 1, LIGHT), ("b", 2, LIGHT), ("c", 3, LIGHT)]]);
    grid.options.push(WhatIfOption::of_version([("x", 3, DARK), ("y", 1, DARK)].iter().map(shot)));
    grid.pair(&|it| Some(it.clone()));
    assert_eq!(drawn(&grid), "a y | b - | c x");
}

#[test]
fn a_later_drop_fills_its_column_and_a_theme_s_word_alone_makes_no_theme() {
    let grid = arranged(&[
        &[
            ("home", 1, LIGHT),
            ("home-dark", 1, DARK),
            ("cart-dark", 5, DARK),
            ("black-friday", 2, LIGHT),
            ("home-ocean", 1, LIGHT),
        ],
        &[("feed", 3, LIGHT)],
    ]);
    assert_eq!(
        drawn(&grid),
        "home home-ocean home-dark | black-friday - - | feed - - | (cart-dark)"
    );
    let grid = arranged(&[
        &[("home", 1, LIGHT), ("home-dark", 1, DARK), ("cart-dark", 5, DARK)],
        &[("cart", 5, LIGHT), ("feed", 3, LIGHT)],
        &[("feed-dark", 3, DARK)],
    ]);
    assert_eq!(drawn(&grid), "home home-dark | cart cart-dark | feed feed-dark");
    assert_eq!(drawn(&arranged(&[&[("a-dark", 1, DARK), ("b-dark", 2, DARK)]])), "a-dark | b-dark");
    assert_eq!(
        drawn(&arranged(&[&[
            ("v1/a", 1, LIGHT),
            ("v1/b", 2, LIGHT),
            ("v2/a", 1, LIGHT),
            ("v2/b", 2, LIGHT)
        ]])),
        "v1/a v2/a | v1/b v2/b"
    );
}

#[test]
fn any_image_moves_to_any_cell_and_none_is_lost() {
    let start = arranged(&[&[
        ("a", 1, LIGHT),
        ("b", 2, LIGHT),
        ("c", 3, LIGHT),
        ("a-dark", 1, DARK),
        ("b-dark", 2, DARK),
    ]]);
    for (from, to, expected) in [
        (Place::Version(0, 0), Place::Version(0, 1), "a b-dark | b a-dark | c -"),
        (Place::Version(0, 0), Place::Version(0, 2), "a - | b b-dark | c a-dark"),
        (Place::Version(0, 0), Place::Today(3), "a - | b b-dark | c - | a-dark -"),
        (Place::Version(0, 0), Place::Version(1, 0), "a - a-dark | b b-dark - | c - -"),
        (Place::Today(0), Place::Version(0, 2), "b b-dark | c a | (a-dark)"),
        (Place::Today(2), Place::Version(0, 2), "a a-dark | b b-dark | c -"),
    ] {
        let mut grid = start.clone();
        grid.move_image(from, to);
        assert_eq!((&*drawn(&grid), grid.check()), (expected, Ok(())));
    }
}
