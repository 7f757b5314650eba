//! Seeded sequences of actions, with the worker's replies arriving at any time in between.

use fastrand::Rng;
use subpixel_app::course::writing::take_step;
use subpixel_app::tabs::compare::CompareAction;
use subpixel_app::tabs::fit::FitAction;
use subpixel_app::tabs::rgbw::{Rgbw, Show};
use subpixel_app::tabs::what_if::edits;
use subpixel_app::work::{Content, Item};
use subpixel_app::your_work::WorkAction;
use subpixel_app::{Action, FileAction, Motion, Signal, Source, Tab, View};
use subpixel_engine::Engine;
use subpixel_formats::Sample;
use subpixel_formats::intake::Crop;
use subpixel_formats::set::Entry;
use subpixel_jobs::FileKind;
use subpixel_jobs::{LightWall, PaintPicture, ProbeColour, SweepResolutions};
use subpixel_rgbw::converters::ce_rrc::Weights;
use subpixel_scenario::Scenario;
use subpixel_settings::{Named, Switch};

use crate::browser::{Browser, file, fixture, load, photo, png, setting};

const SEEDS: u64 = 40;
const ACTIONS: usize = 50;

const SETTINGS: [(&str, &[&str]); 11] = [
    ("converter", &["ce-rrc", "kodak", "canon", "philips", "optimal"]),
    ("panel", &["ideal", "woled-tv", "led-strip", "amoled", "edited"]),
    ("weights", &["published", "edited"]),
    ("levels", &["2", "3", "8", "99"]),
    ("grouping", &["adder", "concat"]),
    ("domain", &["linear", "code"]),
    ("gain", &["1.2", "2.3"]),
    ("backdrop", &["black", "white"]),
    ("device", &["phone", "tv", "amoled-phone"]),
    ("rows", &["4", "9"]),
    ("wall-columns", &["3", "16"]),
];

/// A small passive OLED keeps each step quick.
const START: &str = "v=1&columns=6&rows=4";

fn pick<T: Clone>(rng: &mut Rng, options: &[T]) -> T {
    options[rng.usize(..options.len())].clone()
}

fn image(rng: &mut Rng) -> Source {
    let veil = file("veil.png", png(3, 90));
    pick(
        rng,
        &[
            Source::Sample(Sample::Cat),
            Source::Sample(Sample::Astronaut),
            photo("a.png"),
            photo("b.png"),
            veil,
        ],
    )
}

/// An action that Undo takes back.
fn edit(rng: &mut Rng, page: &Browser) -> Action {
    match rng.u8(..10) {
        0 => Action::Crop(Crop::new([rng.u32(..6), rng.u32(..4)], [rng.u32(..6), 3])),
        1 => FitAction::EditNumber("white.power_mw".into(), pick(rng, &[40.0, 55.0, -1.0])).into(),
        2 => load(&[(FileKind::Spreadsheet, "weights.csv", fixture("weights-v1.csv"))]),
        3 => {
            let member = pick(rng, &page.state.set.members);
            CompareAction::EditMember(
                member.source,
                Entry { share: rng.u8(..4).into(), ..member.entry },
            )
            .into()
        }
        4 => setting("tolerance", pick(rng, &["0.002", "0.02", "0.04"]), Motion::Glide),
        _ => {
            let (name, values) = pick(rng, &SETTINGS);
            setting(name, pick(rng, values), Motion::Step)
        }
    }
}

fn any_action(rng: &mut Rng, page: &Browser) -> Action {
    match rng.u8(..12) {
        0 | 1 => match image(rng) {
            own @ Source::Own(_) if page.state.images.is_new(&own) => {
                FileAction::AddImages(vec![own]).into()
            }
            known => Action::Choose(known),
        },
        2 => {
            let tab = pick(
                rng,
                &[
                    Tab::Rgbw,
                    Tab::Rgbw,
                    Tab::Rgbw,
                    Tab::Passive,
                    Tab::Wall,
                    Tab::Learn,
                    Tab::Versus,
                ],
            );
            Action::change_view(Motion::Step, move |view: &mut View| view.tab = tab)
        }
        3 => {
            let (show, pixel) = (pick(rng, Show::ALL), Some([rng.u32(..12), rng.u32(..8)]));
            Action::change_views(Motion::Step, move |tab: &mut Rgbw, view| {
                (tab.show, view.framing.pixel) = (show, pixel);
            })
        }
        6 => {
            let closer = pick(rng, Switch::ALL);
            Action::change_view(Motion::Step, move |view: &mut View| view.closer = closer)
        }
        4 => Action::Undo,
        5 => Action::Redo,
        _ => edit(rng, page),
    }
}

/// What Undo covers: the settings, and each image's crop and entry.
fn work(page: &Browser) -> (Scenario, Vec<(String, Crop)>, Vec<Entry>) {
    let state = &page.state;
    let mut crops: Vec<_> = state.images.crops.iter().map(|it| (it.0.name(), it.1)).collect();
    crops.sort_by(|a, b| a.0.cmp(&b.0));
    (state.scenario.clone(), crops, state.set.entries())
}

/// What Back covers: the settings, the view, and the image with its crop.
fn screen(page: &Browser) -> impl PartialEq + std::fmt::Debug + use<> {
    let (state, shown) = (&page.state, page.state.images.shown().unwrap());
    (
        state.scenario.clone(),
        state.view_pairs(),
        shown.source.name(),
        shown.intake.crop,
        state.rgbw().figures().cloned(),
    )
}

/// Holds each answer that is on show to a new engine. Gives how many there were.
fn check_answers(page: &Browser, seed: u64) -> usize {
    let state = &page.state;
    let checks = [
        state.rgbw().figures().map(|shown| *shown == page.expected()),
        state
            .passive()
            .overview()
            .map(|shown| shown.figures == Engine::default().pmoled(&page.image(), &state.scenario)),
        state.answers.current::<LightWall>().map(|lit| *lit == page.fresh(LightWall)),
        state
            .answers
            .current::<ProbeColour>()
            .map(|it| *it == page.fresh(ProbeColour(state.rgbw().target().unwrap()))),
        // Under other weights each check would tune fifteen tables.
        (state
            .answers
            .current::<SweepResolutions>()
            .filter(|_| state.scenario.weights() == Weights::Published))
        .map(|it| *it == page.fresh(SweepResolutions)),
        state.answers.current::<PaintPicture>().and(state.rgbw().painted()).map(
            |(picture, rasters, _)| rasters == page.fresh(PaintPicture(picture.clone())).rasters,
        ),
        state.rgbw().estimate().map(|(shown, at)| {
            // So few colours are all in the sample.
            let exact = Engine::default().rgbw(&page.image(), &state.scenario.with(&[at]));
            shown.saving_percent == exact.saving_percent
        }),
    ];
    assert!(!checks.contains(&Some(false)), "seed {seed}: {checks:?} at {}", state.link());
    checks.iter().flatten().count()
}

#[test]
fn no_answer_is_shown_for_other_inputs_than_its_own() {
    let mut checked = 0;
    for seed in 0..SEEDS {
        let (rng, mut page) = (&mut Rng::with_seed(seed), Browser::at(START));
        for _ in 0..4 * ACTIONS {
            match rng.u8(..50) {
                0 if page.workers_started == 1 => page.send(Action::Worker(Signal::Died)),
                1 => page.send(Action::Cancel),
                2 | 3 => drop(page.go(pick(rng, &[-1, 1]))),
                4..14 => page.send(any_action(rng, &page)),
                14..32 => drop(page.work()),
                _ => drop(page.deliver()),
            }
            checked += check_answers(&page, seed);
        }
        page.settle();
        checked += check_answers(&page, seed);
    }
    assert!(checked > 1000, "{checked}");
}

#[test]
fn undo_and_redo_restore_the_work_exactly() {
    let mut undone = 0;
    for seed in 0..SEEDS {
        let (rng, mut page) = (&mut Rng::with_seed(seed), Browser::at(START));
        for _ in 0..ACTIONS / 5 {
            page.act(any_action(rng, &page));
        }
        let mut trail = vec![work(&page)];
        for _ in 0..ACTIONS / 5 {
            page.send(Action::Release);
            page.act(edit(rng, &page));
            trail.push(work(&page));
        }
        trail.dedup();
        let (back, forth) = (trail.iter().rev().skip(1), trail.iter().skip(1));
        for (is_undo, expected) in back.map(|it| (true, it)).chain(forth.map(|it| (false, it))) {
            page.act(if is_undo { Action::Undo } else { Action::Redo });
            assert_eq!(work(&page), *expected, "seed {seed}");
            check_answers(&page, seed);
            undone += 1;
        }
    }
    assert!(undone > 200, "{undone}");
}

#[test]
fn back_and_forward_restore_the_screen_exactly() {
    let mut returned = 0;
    for seed in 0..SEEDS {
        let (rng, mut page) = (&mut Rng::with_seed(seed), Browser::at(START));
        let mut entries = vec![screen(&page)];
        for _ in 0..ACTIONS / 2 {
            if rng.u8(..3) == 0 && page.go(pick(rng, &[-3, -1, -1, 1])) {
                page.settle();
                assert_eq!(screen(&page), entries[page.place_in_history()], "seed {seed}");
                returned += 1;
                continue;
            }
            let before = page.place_in_history();
            page.send(Action::Release);
            page.act(any_action(rng, &page));
            if page.place_in_history() > before {
                entries.truncate(before + 1);
                entries.push(screen(&page));
            }
        }
    }
    assert!(returned > 100, "{returned}");
}

/// Shows only where they begin to differ, since a whole scenario fills screens.
#[track_caller]
fn assert_same<T: PartialEq + std::fmt::Debug>(found: &T, expected: &T, seed: u64) {
    let texts = [found, expected].map(|it| format!("{it:?}").chars().collect::<Vec<_>>());
    let same = texts[0].iter().zip(&texts[1]).take_while(|it| it.0 == it.1).count();
    let rest =
        texts.map(|it| it.iter().skip(same.saturating_sub(80)).take(300).collect::<String>());
    assert!(found == expected, "seed {seed}: {}\nexpected {}", rest[0], rest[1]);
}

/// When each stored item was first made, and its name. Every file that one names has to be there.
fn kept(page: &Browser, seed: u64) -> Vec<(u64, String)> {
    let storage = page.storage.borrow();
    let items = storage.items();
    let files = items.iter().flat_map(Item::files);
    assert!(
        files.into_iter().all(|it| storage.files.contains_key(&it.id)),
        "seed {seed}: a file is lost"
    );
    items.into_iter().map(|it| (it.made, it.name)).collect()
}

/// What each item holds. An image's settings follow the page.
fn contents(page: &Browser) -> Vec<(Vec<String>, usize)> {
    let items =
        page.state.work.items().iter().filter(|it| !matches!(it.content, Content::Image(_)));
    items.map(|it| (it.content.texts(), it.images.len())).collect()
}

#[test]
fn through_reloads_a_second_tab_and_a_full_store_nothing_is_lost_and_no_answer_is_another_s() {
    let (mut checked, mut reloads, mut refusals) = (0, 0, 0);
    for seed in 0..SEEDS / 2 {
        let (rng, first) = (&mut Rng::with_seed(seed), Browser::at(START));
        let mut tabs = [first.beside(START), first];
        for _ in 0..4 * ACTIONS {
            let before = kept(&tabs[0], seed);
            let [page, other] = tabs.get_disjoint_mut(pick(rng, &[[0, 1], [1, 0]])).unwrap();
            let (others, mut may_delete) = (other.state.link(), false);
            match rng.u8(..50) {
                0..3 => {
                    page.settle();
                    let (shown, is_stored) =
                        ((screen(page), work(page)), page.state.work.unstored().count() == 0);
                    let is_kept = |it: &Source| {
                        it.own().is_some_and(|it| page.state.work.image(&it.id).is_some())
                    };
                    let is_whole = is_stored && page.state.images.files().iter().all(is_kept);
                    page.reload();
                    if is_whole {
                        assert_same(&(screen(page), work(page)), &shown, seed);
                        reloads += 1;
                    }
                }
                3 => {
                    let mut storage = page.storage.borrow_mut();
                    storage.room = storage.room.is_none().then(|| storage.bytes());
                }
                4 if !page.names().is_empty() => {
                    let id = pick(rng, page.state.work.items()).id.clone();
                    may_delete = rng.bool();
                    if may_delete {
                        page.act(WorkAction::Delete(id));
                    } else {
                        page.settle();
                        let whole = contents(page);
                        page.send(WorkAction::Open(id));
                        for _ in 0..rng.u8(..6) {
                            _ = page.deliver() || page.work();
                        }
                        page.act(if rng.bool() { Action::Cancel } else { Action::Release });
                        assert!(
                            whole.iter().all(|it| contents(page).contains(it)),
                            "seed {seed}: opening changed an item"
                        );
                    }
                }
                16 => page.send(take_step(1, rng.usize(..3))),
                17 => {
                    page.send(Action::change_view(Motion::Step, |view: &mut View| {
                        view.open_tab(Tab::WhatIf);
                    }));
                    page.send(edits::dim_region([0, 0, 500, rng.u16(100..900)]));
                    page.show_tab(Tab::Rgbw);
                }
                5..16 => {
                    let action = any_action(rng, page);
                    // They take back the making of an item, or do its deletion again.
                    may_delete = matches!(action, Action::Undo | Action::Redo);
                    page.send(action);
                    if may_delete {
                        page.settle();
                    }
                }
                18..32 => drop(page.work()),
                _ => drop(page.deliver()),
            }
            let after = kept(page, seed);
            assert!(
                may_delete || before.iter().all(|it| after.contains(it)),
                "seed {seed}: {before:?} became {after:?}"
            );
            assert_eq!(other.state.link(), others);
            checked += check_answers(page, seed);
            refusals += page.state.work.unstored().count();
        }
    }
    assert!(checked > 1000 && reloads > 50 && refusals > 50, "{checked} {reloads} {refusals}");
}
