//! The CGATS text that ArgyllCMS and DisplayCAL write as `.ti3`. Only its first table has readings.

use subpixel_settings::{short, typed_number};

use super::levels::{Doubt, doubt};
use super::reading::{LARGEST, MAX_READINGS, Reading, over_limit};
use crate::table::TableError;

const FIELDS: [&str; 6] = ["RGB_R", "RGB_G", "RGB_B", "XYZ_X", "XYZ_Y", "XYZ_Z"];

/// Each word, or each string without its quotation marks, with its line. A comment ends its line.
fn words(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let end = if text.contains('\n') { '\n' } else { '\r' };
    (1..).zip(text.split(end)).flat_map(|(line, mut rest)| {
        std::iter::from_fn(move || {
            rest = rest.trim_start();
            let word;
            (word, rest) = match rest.strip_prefix('"') {
                Some(quoted) => quoted.split_once('"').unwrap_or((quoted, "")),
                None if rest.is_empty() || rest.starts_with('#') => return None,
                None => rest.split_once(char::is_whitespace).unwrap_or((rest, "")),
            };
            Some((line, word))
        })
    })
}

fn is(word: &str, keyword: &str) -> bool {
    word.eq_ignore_ascii_case(keyword)
}

pub fn is_in(text: &str) -> bool {
    words(text).take(4096).any(|(_, word)| is(word, "CTI3") || is(word, "BEGIN_DATA_FORMAT"))
}

/// What stands above the data.
#[derive(Default)]
struct Head<'a> {
    fields: Vec<&'a str>,
    sets: Option<usize>,
    /// White's, in cd/m².
    luminance: Option<f64>,
    /// Whether the values are in cd/m² as they stand, rather than with white's Y at 100.
    is_absolute: bool,
}

fn head<'a>(words: &mut impl Iterator<Item = (usize, &'a str)>) -> Result<Head<'a>, TableError> {
    let mut head = Head::default();
    while let Some((line, word)) = words.next() {
        let mut value = || words.next().map_or("", |it| it.1);
        match &*word.to_ascii_uppercase() {
            "KEYWORD" | "DESCRIPTOR" | "ORIGINATOR" => _ = value(),
            "CTI1" | "CTI2" => return Err(TableError::TestChart),
            "DEVICE_CLASS" => {
                if let Some(class) = Some(value()).filter(|it| is(it, "OUTPUT") || is(it, "INPUT"))
                {
                    return Err(TableError::NotADisplay { line, class: class.into() });
                }
            }
            "NUMBER_OF_SETS" => head.sets = value().parse().ok(),
            "NORMALIZED_TO_Y_100" => head.is_absolute = is(value(), "NO"),
            "LUMINANCE_XYZ_CDM2" => {
                let text = value();
                let own = text
                    .split_whitespace()
                    .nth(1)
                    .and_then(typed_number)
                    .filter(|it| (1e-3..LARGEST).contains(it));
                head.luminance = Some(own.ok_or(TableError::Cell {
                    line,
                    column: "LUMINANCE_XYZ_CDM2",
                    wanted: "three numbers in quotation marks",
                    found: text.into(),
                })?);
            }
            "BEGIN_DATA_FORMAT" => {
                head.fields =
                    words.map(|it| it.1).take_while(|it| !is(it, "END_DATA_FORMAT")).collect();
            }
            "BEGIN_DATA" => return Ok(head),
            _ => {}
        }
    }
    Err(TableError::CutShort("BEGIN_DATA"))
}

pub fn read(text: &str) -> Result<Vec<Reading>, TableError> {
    let mut words = words(text);
    let Head { fields, sets, luminance, is_absolute } = head(&mut words)?;
    let mut places = [0; 6];
    for (place, name) in places.iter_mut().zip(FIELDS) {
        *place =
            (fields.iter().position(|it| is(it, name))).ok_or(TableError::MissingField(name))?;
    }
    let scale = luminance.filter(|_| !is_absolute).map_or(1.0, |it| it / 100.0);
    let mut readings = Vec::new();
    loop {
        let is_data = |it: &(usize, &str)| !is(it.1, "END_DATA");
        let first = words.next().ok_or(TableError::CutShort("END_DATA"))?;
        if !is_data(&first) {
            break;
        }
        let row: Vec<_> = [first]
            .into_iter()
            .chain(words.by_ref().take(fields.len() - 1).take_while(is_data))
            .collect();
        if row.len() < fields.len() {
            return Err(TableError::ShortRow { line: first.0, values: fields.len() });
        } else if readings.len() == MAX_READINGS {
            return Err(over_limit());
        }
        let mut values = [0.0; 6];
        for (at, value) in values.iter_mut().enumerate() {
            // A meter's noise can put a dark patch a little below zero.
            let (range, wanted) =
                if at < 3 { (0.0..=100.0, "from 0 to 100") } else { (-0.5..=LARGEST, "0 or more") };
            let (line, word) = row[places[at]];
            let own = typed_number(word).filter(|it| range.contains(it));
            let refusal =
                || TableError::Cell { line, column: FIELDS[at], wanted, found: word.into() };
            *value = own.ok_or_else(refusal)?.max(0.0);
        }
        let [r, g, b, x, y, z] = values;
        let (light, is_in_nits) =
            ([x, y, z].map(|it| Some(scale * it)), is_absolute || luminance.is_some());
        readings.push(Reading {
            light,
            is_in_nits,
            stated_nits: luminance,
            ..Reading::of([r, g, b, 0.0].map(|it| it / 100.0))
        });
    }
    match sets.filter(|&it| it != readings.len()) {
        Some(announced) => Err(TableError::OtherCount { announced, found: readings.len() }),
        None if readings.is_empty() => Err(TableError::Content("it has no readings".into())),
        None => check_levels(&readings).map(|()| readings),
    }
}

fn check_levels(readings: &[Reading]) -> Result<(), TableError> {
    let levels = || readings.iter().flat_map(|it| &it.drives[..3]).copied();
    match doubt(levels()) {
        Some(Doubt::Low) => Err(TableError::Content(format!(
            "its levels end at {}, but in such a file full drive is 100. If they are on another scale, bring them to that one",
            short(100.0 * levels().fold(0.0, f64::max))
        ))),
        Some(Doubt::Video) => Err(TableError::Content(
            "its levels seem to be video levels, with black at 6.3 and white at 92.2. Save them \
             as a table of levels from 16 to 235, under headings such as “r (16-235)”"
                .into(),
        )),
        None => Ok(()),
    }
}
