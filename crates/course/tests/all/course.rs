//! The course's files and links. The engine's tests check the lessons' numbers.

use std::collections::HashSet;

use subpixel_course::experiment::{Sheet, same, trials};
use subpixel_course::{built_in, glossary, route};
use subpixel_led::study::{Colour, Pair};

const ANSWERS: &str = include_str!("../fixtures/answers-v1.json");

#[test]
fn right_answers_are_spread_over_the_places_and_each_task_uses_the_step_s_control() {
    let mut places = [0_usize; 3];
    for step in built_in::lessons().iter().flat_map(|it| &it.steps) {
        let Some(question) = &step.question else { continue };
        places[question.key.as_ref().unwrap().choice.unwrap() - 1] += 1;
        assert!(
            question.then.starts_with(&format!("{}=", step.control))
                && !question.then.contains('&'),
            "{}",
            step.id
        );
    }
    assert!(places.iter().max().unwrap() - places.iter().min().unwrap() <= 2, "{places:?}");
}

#[test]
fn no_question_needs_the_screen_to_be_understood() {
    for step in built_in::lessons().iter().flat_map(|it| &it.steps) {
        let Some(question) = &step.question else { continue };
        let printed = format!("{} {}", step.text, question.ask).to_lowercase();
        for words in [
            "on the left",
            "on the right",
            "below",
            "above",
            "slider",
            "click",
            "this picture",
            "on screen",
        ] {
            assert!(!printed.contains(words), "{printed}");
        }
    }
}

#[test]
fn the_routes_take_fifty_and_ninety_minutes() {
    let minutes = route::routes().iter().map(|it| it.iter().map(|leg| leg.minutes).sum());
    assert_eq!(minutes.collect::<Vec<u32>>(), [50, 90]);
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
        assert!(
            Sheet::read(&ANSWERS.replace(from, to)).unwrap_err().to_string().contains(words),
            "{words}"
        );
    }
}
