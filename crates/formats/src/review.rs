//! What reviews publish of a display, as it is typed or pasted into a short form.

use serde::{Deserialize, Serialize};
use subpixel_rgbw::layout::Layout;

use crate::readings::{Power, Reading};

pub const MOST_WINDOWS: usize = 24;

/// Longer text is no number with its unit.
const LONGEST_CELL: usize = 40;

/// One of the form's columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    WindowSizes,
    WindowNits,
    Peaks,
    Watts,
    Ppi,
}

impl Part {
    /// The names of its rows, if they have any.
    pub fn colours(self) -> &'static [&'static str] {
        match self {
            Self::Peaks => &["red", "green", "blue", "white"],
            Self::Watts => &["black", "white", "red", "green", "blue"],
            _ => &[],
        }
    }

    fn rows(self) -> usize {
        match self {
            Self::WindowSizes | Self::WindowNits => MOST_WINDOWS,
            Self::Peaks | Self::Watts => self.colours().len(),
            Self::Ppi => 1,
        }
    }

    /// In lower case. The first is the usual one.
    fn units(self) -> &'static [&'static str] {
        match self {
            Self::WindowSizes => &["%"],
            Self::WindowNits | Self::Peaks => &["nits", "nit", "cd/m²", "cd/m2", "cd/m^2"],
            Self::Watts => &["watts", "watt", "w"],
            Self::Ppi => &["ppi"],
        }
    }

    /// What a field is called.
    pub fn label(self, row: usize) -> String {
        match self {
            Self::WindowSizes => format!("Size of window {}", row + 1),
            Self::WindowNits => format!("Nits of window {}", row + 1),
            Self::Peaks => format!("Peak nits of {}", self.colours()[row]),
            Self::Watts => format!("Watts for {}", self.colours()[row]),
            Self::Ppi => "Pixels an inch".into(),
        }
    }
}

/// Why the form gives no panel, or a paste was not taken. It prints as a sentence without its stop.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ReviewError {
    #[error("{field} is “{found}”, which is not one number of {unit} above 0")]
    NotANumber { field: String, found: String, unit: &'static str },
    #[error(
        "{field} is “{found}”, whose comma may mark thousands or decimals. Type it without, or with a point"
    )]
    Ambiguous { field: String, found: String },
    #[error("{0} is empty. Fill it in, or empty the rest of its column")]
    Missing(String),
    #[error("A window cannot be {0}% of the screen")]
    Window(f64),
    #[error("The windows end at {0}%. If they are shares of the screen, type them as percentages")]
    Shares(f64),
    #[error("One window makes no table. Give at least two sizes, or type it as the peak of white")]
    OneWindow,
    #[error("Nothing was pasted: there are {found} values, and room for {room} from that field on")]
    TooMany { found: usize, room: usize },
    #[error("Nothing was pasted: “{0}” is none of this column’s colours, or comes twice")]
    OtherColour(String),
    #[error("Nothing was pasted: copy one column of values, with or without its labels")]
    TooWide,
}

/// The form's fields, as text. Any part may be empty.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Review {
    pub name: String,
    /// By [`Part`], then by row.
    columns: [Vec<String>; 5],
    pub layout: Option<Layout>,
}

impl Default for Review {
    fn default() -> Self {
        let mut columns: [Vec<String>; 5] = Default::default();
        columns[0] = ["2", "10", "25", "50", "100"].map(String::from).into();
        Self { name: String::new(), columns, layout: None }
    }
}

fn has_digit(text: &str) -> bool {
    // The 2 of cd/m2 is no value.
    text.replace("m2", "").replace("m^2", "").contains(|it: char| it.is_ascii_digit())
}

impl Review {
    pub fn cell(&self, part: Part, row: usize) -> &str {
        self.columns[part as usize].get(row).map_or("", |it| it)
    }

    /// Those in use, and an empty one.
    pub fn window_rows(&self) -> usize {
        let last = |column: &Vec<String>| column.iter().rposition(|it| !it.is_empty());
        self.columns[..2].iter().filter_map(last).max().map_or(1, |it| it + 2).min(MOST_WINDOWS)
    }

    pub fn set(&mut self, part: Part, row: usize, text: &str) {
        let column = &mut self.columns[part as usize];
        column.resize(column.len().max(row + 1), String::new());
        column[row] = text.trim().chars().take(LONGEST_CELL).collect();
    }

    /// Fills a column from a row on with cells from a spreadsheet: a column or a row of values, perhaps with
    /// a heading, and perhaps with labels, which then say where each value goes.
    ///
    /// # Errors
    /// If they do not fit. Nothing is changed then.
    pub fn paste(&mut self, part: Part, row: usize, text: &str) -> Result<(), ReviewError> {
        let is_window = matches!(part, Part::WindowSizes | Part::WindowNits);
        let lines = pasted_lines(text, is_window)?;
        let is_labelled = lines.iter().any(|it| !it.0.is_empty());
        let (mut next, first) = (self.clone(), if is_labelled { 0 } else { row });
        if lines.len() > part.rows() - first {
            return Err(ReviewError::TooMany { found: lines.len(), room: part.rows() - first });
        } else if is_labelled && is_window {
            next.columns[..2].iter_mut().for_each(Vec::clear);
        }
        let mut taken = Vec::new();
        for (at, (label, value)) in (first..).zip(lines) {
            if !is_labelled {
                next.set(part, at, value);
            } else if is_window {
                // Reviews write “Peak 10% window”.
                let size = label.trim_matches(|it: char| !it.is_ascii_digit());
                next.set(Part::WindowSizes, at, size);
                next.set(Part::WindowNits, at, value);
            } else {
                let lower = label.to_lowercase();
                let is_it = |name: &&str| {
                    let mut words = lower.split(|it: char| !it.is_alphabetic());
                    words.any(|it| it == *name) || lower == name[..1] && *name != "black"
                };
                let named = part.colours().iter().position(is_it).filter(|it| !taken.contains(it));
                let row = named.ok_or_else(|| ReviewError::OtherColour(label.into()))?;
                next.set(part, row, value);
                taken.push(row);
            }
        }
        *self = next;
        Ok(())
    }

    /// # Errors
    /// If the field holds something else than a number with or without its unit.
    pub fn number(&self, part: Part, row: usize) -> Result<Option<f64>, ReviewError> {
        let (found, units) = (self.cell(part, row), part.units());
        let lower = found.to_lowercase();
        let bare = units.iter().find_map(|it| lower.strip_suffix(it)).unwrap_or(&lower);
        let mut digits: String = bare.chars().filter(|it| !it.is_whitespace()).collect();
        let (field, found) = (part.label(row), found.to_owned());
        if found.is_empty() {
            return Ok(None);
        }
        // Two numbers in one cell, as a page or a CSV file gives them, must not become one.
        let is_apart = match bare.split_whitespace().collect::<Vec<_>>()[..] {
            [one] => one.rsplit_once(',').is_some_and(|it| it.1.len() > 3 && !it.1.contains('.')),
            [thousands, rest] => {
                thousands.len() > 1 || rest.split([',', '.']).next().is_none_or(|it| it.len() != 3)
            }
            _ => true,
        };
        if is_apart {
            return Err(ReviewError::NotANumber { field, found, unit: units[0] });
        }
        let is_nits = matches!(part, Part::WindowNits | Part::Peaks);
        match digits.split_once([',', '.']).filter(|it| is_nits && !it.0.starts_with('0')) {
            // No display peaks at one nit and three decimals.
            Some((whole, rest))
                if whole.len() == 1
                    && rest.split([',', '.']).next().is_some_and(|it| it.len() == 3) =>
            {
                digits.remove(1);
            }
            Some((_, rest)) if rest.len() == 3 && digits.contains(',') => {
                return Err(ReviewError::Ambiguous { field, found });
            }
            _ => {}
        }
        let number = digits.replace(',', ".").parse().ok().filter(|&it| it > 0.0 && it < 1e6);
        number.map(Some).ok_or(ReviewError::NotANumber { field, found, unit: units[0] })
    }

    /// All of a column's colours with their numbers, or none.
    fn of_colours(&self, part: Part) -> Result<Vec<(Reading, f64)>, ReviewError> {
        let rows = 0..part.rows();
        if rows.clone().all(|row| self.cell(part, row).is_empty()) {
            return Ok(Vec::new());
        }
        let one = |row: usize| {
            let colour = part.colours()[row];
            let [r, g, b] =
                ["red", "green", "blue"].map(|it| f64::from(it == colour || colour == "white"));
            let number =
                self.number(part, row)?.ok_or_else(|| ReviewError::Missing(part.label(row)))?;
            Ok((Reading::of([r, g, b, 0.0]), number))
        };
        rows.map(one).collect()
    }

    fn windows(&self) -> Result<Vec<Reading>, ReviewError> {
        let mut windows = Vec::new();
        for row in 0..MOST_WINDOWS {
            let Some(nits) = self.number(Part::WindowNits, row)? else { continue };
            match self.number(Part::WindowSizes, row)? {
                None => return Err(ReviewError::Missing(Part::WindowSizes.label(row))),
                Some(size) if size > 100.0 => return Err(ReviewError::Window(size)),
                Some(size) => windows.push(Reading::of_window(size, nits)),
            }
        }
        match windows.iter().filter_map(|it| it.window).reduce(f64::max) {
            Some(_) if windows.iter().all(|it| it.window == windows[0].window) => {
                Err(ReviewError::OneWindow)
            }
            Some(top) if top <= 1.0 => Err(ReviewError::Shares(top)),
            _ => Ok(windows),
        }
    }

    /// # Errors
    /// Names the field and the cause.
    pub fn readings(&self) -> Result<Vec<Reading>, ReviewError> {
        let mut all = self.windows()?;
        for (own, nits) in self.of_colours(Part::Peaks)? {
            all.push(Reading { light: [None, Some(nits), None], is_in_nits: true, ..own });
        }
        for (own, watts) in self.of_colours(Part::Watts)? {
            all.push(Reading { power: Some(Power::Milliwatts(1000.0 * watts)), ..own });
        }
        Ok(all)
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).expect("plain data")
    }

    /// `None` if it is damaged.
    pub fn read(text: &str) -> Option<Self> {
        serde_json::from_str(text).ok()
    }
}

/// Each value with its label, which may be empty. An empty cell among values keeps its place.
fn pasted_lines(text: &str, is_window: bool) -> Result<Vec<(&str, &str)>, ReviewError> {
    fn cell(text: &str) -> &str {
        const GAPS: [&str; 7] = ["-", "–", "—", "?", "na", "n/a", "#n/a"];
        Some(text.trim())
            .filter(|own| !GAPS.iter().any(|it| it.eq_ignore_ascii_case(own)))
            .unwrap_or("")
    }
    let end = if text.contains('\n') { '\n' } else { '\r' };
    let lines = text.trim_end().split(end).take(2 * MOST_WINDOWS);
    let mut rows: Vec<Vec<&str>> =
        lines.map(|it| it.split('\t').take(2 * MOST_WINDOWS).map(cell).collect()).collect();
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    if width > 2 && rows.len() <= 2
        || width == 2 && rows.len() == 1 && !is_window && has_digit(rows[0][0])
    {
        let column = |at: usize| rows.iter().map(|it| it.get(at).copied().unwrap_or("")).collect();
        rows = (0..width).map(column).collect();
    }
    let is_heading =
        |cells: &Vec<&str>| cells.last().is_some_and(|it| !it.is_empty() && !has_digit(it));
    let headings = usize::from(rows.len() > 1 && is_heading(&rows[0]));
    if rows.iter().any(|it| it.len() > 2) {
        return Err(ReviewError::TooWide);
    }
    let is_labelled = rows.iter().any(|it| it.len() == 2);
    let pairs = rows.into_iter().skip(headings).map(|cells| match cells[..] {
        [label, value] => (label, value),
        [only] if is_labelled => (only, ""),
        _ => ("", cells[0]),
    });
    Ok(pairs.filter(|it| !is_labelled || *it != ("", "")).collect())
}
