//! The course's files and links. The engine's tests check the lessons' numbers.

use std::collections::HashSet;

use subpixel_app::view::View;
use subpixel_course::experiment::{Sheet, same, trials};
use subpixel_course::{Place, glossary, lessons, route};
use subpixel_led::study::{Colour, Pair};
use subpixel_scenario::{Fields, Scenario};

const ANSWERS: &str = include_str!("fixtures/answers-v1.json");

/// Links name these, so lessons keep their ids and never lose a step.
#[test]
fn the_steps_of_version_1_links_stay() {
    let released = "tour 5 mixing 4 uniformity 3 gamut 3 gamma 3 white 4 resolution 4 brighter 4 passive 4 sqc 4";
    for pair in released.split(' ').collect::<Vec<_>>().chunks(2) {
        let mut fields = Fields::read(&format!("lesson={}&step={}", pair[0], pair[1]));
        let place = Place::take_from(&mut fields).unwrap();
        assert_eq!(
            (fields.problems(), place.keys()),
            (Vec::new(), format!("lesson={}&step={}", pair[0], pair[1]))
        );
    }
    assert_eq!(lessons().len(), 10);
}

#[test]
fn a_bad_lesson_or_step_is_named() {
    for (link, words, opens) in [
        ("lesson=knitting", "lesson must be tour", false),
        ("lesson=gamma&step=0", "from 1 to 3", true),
    ] {
        let mut fields = Fields::read(link);
        assert_eq!(Place::take_from(&mut fields).is_some(), opens);
        assert!(fields.problems()[0].contains(words));
    }
}

#[test]
fn the_route_takes_fifty_minutes_and_its_links_open() {
    assert_eq!(route::legs().iter().map(|leg| leg.minutes).sum::<u32>(), 50);
    for leg in route::legs() {
        let mut fields = Fields::read(&leg.link);
        let _ = (
            Place::take_from(&mut fields),
            Scenario::take_from(&mut fields),
            View::take_from(&mut fields),
        );
        assert_eq!(fields.problems(), Vec::<String>::new());
    }
}

#[test]
fn terms_are_found_once_as_whole_words_and_the_longest_wins() {
    let text = "Gamuts, gamut and Δu′v′ in u′v′; a sub-pixel, not a gammawave.";
    let runs = glossary::find(text);
    let found: Vec<&str> = runs.iter().filter(|run| run.1.is_some()).map(|run| run.0).collect();
    assert_eq!(found, ["Gamuts", "Δu′v′", "u′v′", "sub-pixel"]);
    assert_eq!(runs.iter().map(|run| run.0).collect::<String>(), text);
}

#[test]
fn trials_are_balanced_and_differ_between_subjects() {
    let mut orders = HashSet::new();
    let mut on_left = 0;
    for seed in 0..200 {
        let all = trials(seed);
        let count = |pair| all.iter().filter(|it| it.pair == pair).count();
        assert_eq!([Pair::Mixed, Pair::Rgb, Pair::Rgbw].map(count), [12, 6, 6]);
        assert_eq!(all.iter().map(|it| (it.colour, it.pair)).collect::<HashSet<_>>().len(), 24);
        assert!(all.iter().all(|it| (it.is_rgbw[0] != it.is_rgbw[1]) == (it.pair == Pair::Mixed)));
        on_left += all.iter().filter(|it| it.is_rgbw == [true, false]).count();
        orders.insert(format!("{all:?}"));
    }
    // 2,400 coin tosses: four standard deviations are 98.
    assert!(orders.len() == 200 && on_left.abs_diff(1200) < 98, "{on_left}");
}

#[test]
fn version_1_answers_open_and_count_as_the_thesis_counts_them() {
    let sheet = Sheet::read(ANSWERS).unwrap();
    assert_eq!(sheet.write(), ANSWERS);
    let class = [sheet.clone(), sheet];
    let counts = [
        (Colour::White, Pair::Mixed),
        (Colour::Cyan, Pair::Mixed),
        (Colour::DarkGray, Pair::Rgb),
        (Colour::Rose, Pair::Mixed),
    ];
    assert_eq!(
        counts.map(|(colour, pair)| same(&class, colour, pair)).map(|it| [it.hits, it.trials]),
        [[0, 2], [2, 2], [0, 2], [0, 0]]
    );
}

#[test]
fn bad_answers_are_refused_with_the_cause() {
    for (from, to, words) in [
        ("\"version\": 1", "\"version\": 2", "version 2"),
        ("Cyan", "Mauve", "colour must be"),
        ("almost", "yes", "answer must be"),
        ("Cyan", "White", "twice"),
        ("5f3a9c01d2e4", "", "an id"),
    ] {
        assert!(Sheet::read(&ANSWERS.replace(from, to)).unwrap_err().contains(words), "{words}");
    }
}
