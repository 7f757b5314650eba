//! What must hold for any input to each parser. The fuzzer and the seeded tests share it.
//!
//! Each function says whether the input was accepted, and panics if a promise is broken.
#![expect(clippy::missing_panics_doc, reason = "a panic is the failure report")]
#![expect(clippy::must_use_candidate, reason = "the fuzzer needs only the panics")]

mod seeds;

use std::rc::Rc;

use subpixel_app::deferred::{self, Stored};
use subpixel_app::work::{Item, Picture};
use subpixel_app::your_work::{Earlier, WorkAction};
use subpixel_app::{App, InStore, Topic};
use subpixel_color::Codes;
use subpixel_course::experiment::Sheet;
use subpixel_course::gradebook::Gradebook;
use subpixel_course::{Place, gift, marking};
use subpixel_decode::{Frame, Planes};
use subpixel_engine::what_if::{Files, read_question};
use subpixel_engine::{Engine, Image};
use subpixel_formats::archive::Archive;
use subpixel_formats::image::Kind;
use subpixel_formats::intake::Crop;
use subpixel_formats::lesson::{Lesson, unpack};
use subpixel_formats::lesson_answers::LessonAnswers;
use subpixel_formats::set::{Entry, parse_share};
use subpixel_jobs::fit::{FitInput, LoadLimit};
use subpixel_pmoled::Scheme;
use subpixel_rgbw::converters::ce_rrc::{CE_RRC, WEIGHTS, Weights};
use subpixel_rgbw::converters::kodak_lut::KODAK_LUT;
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_rgbw::panel::Panel;
use subpixel_scenario::settings::CONVERTER;
use subpixel_scenario::settings::passive::{COLUMNS, FIT, Fit, SCHEME};
use subpixel_scenario::{Fields, LinkedQuestion, Saved, Scenario};
use subpixel_whatif::ContentChange;

pub use seeds::seeds;

/// A parser's name and its check.
pub type Parser = (&'static str, fn(&[u8]) -> bool);

/// Every parser.
pub const PARSERS: [Parser; 17] = [
    ("work", work),
    ("visit", visit),
    ("link", link),
    ("panel", panel),
    ("scenario", scenario),
    ("weights", weights),
    ("measurements", measurements),
    ("tables", tables),
    ("answers", answers),
    ("colours", colours),
    ("typed", typed),
    ("image", image),
    ("question", question),
    ("tokens", tokens),
    ("readings", readings),
    ("lesson", lesson),
    ("lesson_answers", lesson_answers),
];

/// What is no text is empty, which every parser refuses.
fn text(data: &[u8]) -> String {
    subpixel_formats::decode(data).unwrap_or_default()
}

/// A scenario survives its link, and gives finite figures.
fn is_runnable(scenario: &Scenario) {
    assert_eq!(&Scenario::take_from(&mut Fields::read_unlimited(&scenario.to_link())), scenario);
    let image = Image::from_rgb([4, 1], vec![0, 0, 0, 255, 255, 255, 255, 0, 0, 200, 100, 37])
        .expect("four pixels");
    // Tuning walks all 2^24 colours, which is too slow to repeat.
    let tuned = scenario.weights() == Weights::Tuned;
    let quick =
        if tuned { scenario.with(&[WEIGHTS.to(Weights::Published)]) } else { scenario.clone() };
    let narrow = |scheme| {
        Engine::default().pmoled(
            &image,
            &scenario.with(&[COLUMNS.to(2.0), FIT.to(Fit::Stretch), SCHEME.to(scheme)]),
        )
    };
    let passive =
        (scenario.passive_only(&[]) != Scenario::default()).then(|| narrow(Scheme::Sqc2d));
    let figures = format!(
        "{:?} {passive:?} {:?}",
        Engine::default().rgbw(&image, &quick),
        passive.as_ref().map(|_| narrow(Scheme::Sqc1d))
    );
    assert!(!figures.contains("NaN") && !figures.contains("inf"), "{figures}");
}

fn is_usable(panel: Panel) {
    assert_eq!(
        subpixel_formats::panel::read(&subpixel_formats::panel::write(&panel)).as_ref(),
        Ok(&panel)
    );
    let scenario = Scenario::default().with_panel(panel).0;
    for converter in [&CE_RRC, &KODAK_LUT, &OPTIMAL] {
        is_runnable(&scenario.with(&[CONVERTER.to(converter)]));
    }
}

/// On a link, with this in the browser's storage.
fn page(link: &str, records: Vec<String>, earlier: Option<(&str, &str)>) -> App {
    let earlier =
        earlier.map(|(key, text)| (key.into(), Earlier::Text(text.into()))).into_iter().collect();
    let (mut app, _) = App::start(link, None);
    drop(app.apply(deferred::start(Stored { records, earlier, seed: 1, clock: || 1 })));
    app
}

/// The archive of all work, or one item of it. Whatever is read can be written again, and opened.
pub fn work(data: &[u8]) -> bool {
    let records = if data.starts_with(b"PK") {
        let unpacked = Archive::open(data)
            .and_then(|(archive, manifest)| subpixel_formats::work::unpack(archive, &manifest));
        let Ok(unpacked) = unpacked else { return false };
        unpacked.records
    } else {
        vec![String::from_utf8_lossy(data).into()]
    };
    records.iter().all(|record| {
        let read = |record: &str| Item::read(record, |_| Rc::new(InStore));
        let Ok(item) = read(record) else { return false };
        assert!(read(item.record()).expect("our own").is_same_as(&item));
        item.picture.as_ref().map(Picture::raster);
        let mut app = page("", vec![record.clone()], None);
        for action in [WorkAction::Open, WorkAction::Copy, WorkAction::Delete] {
            drop(app.apply(action(item.id.clone()).into()));
        }
        true
    })
}

/// A link's scenario, view, question, set and crop.
pub fn link(data: &[u8]) -> bool {
    let mut fields = Fields::read(&String::from_utf8_lossy(data));
    is_runnable(&Scenario::take_from(&mut fields));
    let written = page(&String::from_utf8_lossy(data), Vec::new(), None).state.link();
    let again = page(&written, Vec::new(), None);
    let is_understood = again
        .state
        .notices
        .iter()
        .all(|it| it.topic != Topic::Link || !it.text.starts_with("Part of"));
    assert!(is_understood || written.len() > subpixel_scenario::LINK_LIMIT, "{written}");
    let (question, mut written) = (LinkedQuestion::take_from(&mut fields), "v=1".to_owned());
    question.write_to(&mut written);
    assert_eq!(LinkedQuestion::take_from(&mut Fields::read(&written)), question);
    Place::take_from(&mut fields);
    fields.take("set", Entry::parse_samples);
    fields.take("files", Entry::parse_files);
    fields.take("crop", str::parse::<Crop>);
    fields.problems().is_empty()
}

/// A panel file.
pub fn panel(data: &[u8]) -> bool {
    subpixel_formats::panel::read(&text(data)).map(is_usable).is_ok()
}

/// A scenario file.
pub fn scenario(data: &[u8]) -> bool {
    let Ok(saved) = Saved::read(&text(data)) else { return false };
    is_runnable(&saved.scenario);
    assert_eq!(Saved::read(&saved.write()), Ok(saved));
    true
}

/// A visit's record in the browser's storage.
pub fn visit(data: &[u8]) -> bool {
    let text = String::from_utf8_lossy(data);
    let is_read = subpixel_formats::visit::read(&text).is_ok();
    assert_eq!(
        page("", Vec::new(), Some(("visit:1", &text))).state.work.items().is_empty(),
        !is_read
    );
    is_read
}

/// A weight table.
pub fn weights(data: &[u8]) -> bool {
    let Ok((table, _)) = subpixel_formats::weights::read(&text(data)) else { return false };
    assert_eq!(
        subpixel_formats::weights::read(&subpixel_formats::weights::write(&table)).as_ref(),
        Ok(&(table.clone(), Vec::new()))
    );
    is_runnable(&Scenario::default().with_weights(table));
    true
}

/// Measured tables, on a panel with white and on one without.
pub fn measurements(data: &[u8]) -> bool {
    let accepted = ["", "panel=amoled"].map(|link| {
        let scenario = Scenario::from_link(link).0;
        subpixel_formats::measurements::read(&text(data), scenario.panel())
            .map(|it| is_usable(it.0))
            .is_ok()
    });
    accepted.contains(&true)
}

/// The passive OLED's tables.
pub fn tables(data: &[u8]) -> bool {
    Scenario::default().with_tables_file(&text(data)).inspect(|it| is_runnable(&it.0)).is_ok()
}

/// A student's answers.
pub fn answers(data: &[u8]) -> bool {
    let Ok(sheet) = Sheet::read(&text(data)) else { return false };
    assert_eq!(Sheet::read(&sheet.write()), Ok(sheet));
    true
}

/// A colour list has no more colours than lines.
pub fn colours(data: &[u8]) -> bool {
    let Ok((colours, _)) = subpixel_formats::colours::read(&text(data)) else { return false };
    assert!(colours.len() <= data.split(|byte| b"\r\n".contains(byte)).count());
    true
}

/// A colour, a crop, a share, an option or a stored entry, as typed. Each prints as something that reads back.
pub fn typed(data: &[u8]) -> bool {
    let text = String::from_utf8_lossy(data);
    let colour = text.parse::<Codes>().inspect(|it| assert_eq!(it.to_string().parse(), Ok(*it)));
    let crop = text.parse::<Crop>().inspect(|it| assert_eq!(it.to_string().parse(), Ok(*it)));
    let share = parse_share(&text).inspect(|it| assert!(it.is_finite() && it.is_sign_positive()));
    let entry = Entry::parse(String::new(), &text)
        .inspect(|it| assert_eq!(Entry::parse(String::new(), &it.text()).as_ref(), Ok(it)));
    let option = ContentChange::parse_all(&text).inspect(|it| {
        assert_eq!(ContentChange::parse_all(&ContentChange::join(it)).as_ref(), Ok(it));
    });
    option.is_ok() || colour.is_ok() || crop.is_ok() || share.is_ok() || entry.is_ok()
}

/// An image file. A panic that was caught counts, since in the page it would stop the worker.
pub fn image(data: &[u8]) -> bool {
    let whole = |image: &Image| {
        assert_eq!(
            image.rgb().len() as u64,
            3 * image.size().map(u64::from).iter().product::<u64>()
        );
    };
    let calm =
        |error: &subpixel_engine::ImageError| assert!(!error.to_string().contains("crashed"));
    let intake = subpixel_formats::intake::Intake::default();
    if let Kind::ForBrowser(format, _) = Kind::of(data) {
        // Only its boxes are read here. Its pixels come from the browser.
        let pixels = image::RgbImage::new(1, 1).into();
        let video = ("bt709".into(), true);
        let planes = Planes {
            format: "I420".into(),
            size: [1; 2],
            video,
            colours: Default::default(),
            bytes: vec![99; 3],
        };
        let frame = Frame::from_planes(planes, format.into(), data)
            .unwrap_or_else(|| Frame::from_browser(pixels, format.into(), data));
        return frame.keeping_source(true).finish(&intake).is_ok();
    }
    Image::decode_with_source(data, &intake).inspect(whole).inspect_err(calm).is_ok()
}

/// A question file. What is no archive stands in for the fixture's manifest, since a checksum guards
/// that inside one.
pub fn question(data: &[u8]) -> bool {
    let file = if data.starts_with(b"PK") { data.into() } else { seeds::question_with(data) };
    let Ok((asked, scenario, chosen)) = read_question(&file) else { return false };
    let engine = &Engine::default();
    let answer = engine.what_if(&asked, &scenario);
    let finite = |it: f64| assert!(it.is_finite(), "{answer:?}");
    answer.options.iter().map(|it| it.display_mw).chain(answer.baseline.minutes).for_each(finite);
    let files = Files { engine, question: &asked, scenario: &scenario, chosen };
    assert!(files.slide(&answer).ends_with("</svg>\n"));
    let (again, settings, _) =
        read_question(&files.question().expect("as small")).expect("our own");
    assert_eq!(engine.what_if(&again, &settings), answer);
    true
}

/// A token file, in each of its first themes. Once it is rewritten, each token has its new colour.
pub fn tokens(data: &[u8]) -> bool {
    let text = &text(data);
    let Ok(groups) = subpixel_tokens::groups(text) else { return false };
    let is_read = |group: &str| {
        let source = subpixel_tokens::Source { text, group };
        let Ok(palette) = subpixel_tokens::read(source, None) else { return false };
        drop(subpixel_tokens::read(source, Some(source)));
        let wanted: Vec<_> = palette
            .tokens
            .iter()
            .map(|it| (it.name.clone(), Codes(it.colour.0.map(|it| it ^ 5))))
            .collect();
        let text = &subpixel_tokens::rewrite(source, &wanted).expect("it was read");
        let again =
            subpixel_tokens::read(subpixel_tokens::Source { text, group }, None).expect("our own");
        assert!(
            wanted
                .iter()
                .all(|own| again.tokens.iter().any(|it| (&it.name, it.colour) == (&own.0, own.1))),
            "{text}"
        );
        true
    };
    groups.names.iter().take(2).map(String::as_str).chain([""]).filter(|it| is_read(it)).count() > 0
}

/// A lesson, alone or in its archive.
pub fn lesson(data: &[u8]) -> bool {
    let read = if data.starts_with(b"PK") {
        Archive::open(data)
            .and_then(|(mut archive, manifest)| Ok(unpack(&mut archive, &manifest)?.0))
    } else {
        Lesson::read(&text(data))
    };
    let Ok(lesson) = read else { return false };
    assert_eq!(Lesson::read(&lesson.write()).as_ref(), Ok(&lesson));
    let questions = || lesson.steps.iter().filter_map(|it| it.question.as_ref());
    if marking::check_finished(&lesson).is_ok() {
        // An empty line parts two questions.
        assert_eq!(
            gift::write(&lesson).matches("\n\n").count(),
            questions().count().saturating_sub(1)
        );
    }
    for question in questions() {
        assert_eq!(
            marking::verdict(question, Some("1")).is_some(),
            marking::right_answer(question).is_some()
        );
    }
    true
}

/// A student's answers to a lesson.
pub fn lesson_answers(data: &[u8]) -> bool {
    let Ok(answers) = LessonAnswers::read(&text(data)) else { return false };
    assert_eq!(LessonAnswers::read(&answers.write()).as_ref(), Ok(&answers));
    let lesson = Lesson::read(&text(&seeds("lesson")[0])).expect("a fixture");
    let book =
        Gradebook::of(Some(&lesson), &[answers.into()], subpixel_course::gradebook::Marked::Answer);
    assert!(book.rows[0].score() <= book.most() && book.csv().starts_with("Student,"));
    true
}

/// Readings as a table, a `.ti3` file or a profile. Any fit of them is finite, and its panel can be saved.
pub fn readings(data: &[u8]) -> bool {
    let text = subpixel_formats::readings::decode(data).unwrap_or_default();
    let Ok((readings, _)) = subpixel_formats::readings::read(&text) else { return false };
    let load_limit = if data.len().is_multiple_of(8) { LoadLimit::Picture } else { LoadLimit::Off };
    let input = FitInput {
        name: String::new(),
        readings,
        scale: subpixel_rgbw::panel::Scale { volts: Some(5.0), ..Default::default() },
        rest_from: None,
        load_limit,
    };
    if let Ok(fit) = subpixel_engine::fit::of(&input) {
        let (numbers, panel) =
            (format!("{:?}", (&fit.figures, &fit.power, &fit.light)), fit.scenario.panel());
        assert!(!numbers.contains("NaN") && !numbers.contains("inf"), "{numbers}");
        assert_eq!(
            subpixel_formats::panel::read(&subpixel_formats::panel::write(panel)).as_ref(),
            Ok(&**panel)
        );
    }
    true
}
