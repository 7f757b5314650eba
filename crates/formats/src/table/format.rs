//! Finds a format's header in a file, and reads the rows under it.

use std::rc::Rc;

use super::cell::{Cell, MARKS, has_decimal_mark, is_number};
use super::error::TableError;
use super::header::{Candidates, Column, Heading};
use super::records::{Record, records};
use super::stated_units::{unbracketed, unit_of, unread_like};
use super::units::{Unit, is_unit};
use super::unread::Unread;

const DELIMITERS: [u8; 4] = *b",;\t|";

/// The header has to begin within this many bytes, so that a wrong file is refused at once.
const TOP: usize = 32 * 1024;

/// What was read, and sentences on what could have been read in another way.
pub type Noted<T> = (T, Vec<String>);

/// What to look for in a file.
pub struct Format<const N: usize> {
    /// A line such as `# subpixel-lab-weights version 1` declares the version. Without, it is 1.
    pub name: &'static str,
    pub columns: [Column; N],
    /// How many of the first columns must be there.
    pub required: usize,
    /// Whether a file of exactly these columns may omit the header.
    pub header_optional: bool,
}

/// The wanted cells of one line, in the format's order.
pub struct Row<const N: usize>(pub [Cell; N]);

/// Has one of a format's columns read the file's column at a place, whatever its heading.
#[derive(Clone, Copy)]
pub struct Adopted {
    pub column: usize,
    pub place: usize,
}

/// How one file holds a format's columns.
struct Layout<const N: usize> {
    delimiter: u8,
    /// The line of the header, or 0 without one.
    header: usize,
    /// The line of the row of units, or else the same.
    above_rows: usize,
    width: usize,
    places: [Option<usize>; N],
    units: [Option<(Unit, Rc<str>)>; N],
}

impl<const N: usize> Format<N> {
    /// The line that a written file starts with.
    pub fn title(&self) -> String {
        format!("# {} version 1", self.name)
    }

    /// Whether a file has this format's header, be the rest good or bad.
    pub fn is_in(&self, text: &str) -> bool {
        self.find_header(top(text)).is_ok()
    }

    pub fn read(&'static self, text: &str) -> Result<Noted<Vec<Row<N>>>, TableError> {
        self.read_adopting(text, None)
    }

    /// The columns of a file that none of the format's names takes.
    pub fn unread(&self, text: &str) -> Vec<Unread> {
        let found = self.find_header(top(text)).ok();
        let layout = found.and_then(|at| self.layout(text, at, None, &mut Vec::new()).ok());
        layout.map_or_else(Vec::new, |it| {
            let below = records(text, it.delimiter).skip_while(|record| record.line < it.header);
            Unread::all(below, it.above_rows, &it.places)
        })
    }

    /// As [`Self::read`], with one of the [`Self::unread`] columns.
    pub fn read_adopting(
        &'static self,
        text: &str,
        adopted: Option<Adopted>,
    ) -> Result<Noted<Vec<Row<N>>>, TableError> {
        self.check_version(top(text))?;
        let mut notes = Vec::new();
        let layout = match self.find_header(top(text)) {
            Ok(found) => self.layout(text, found, adopted, &mut notes)?,
            Err(error) => self.without_header(top(text)).ok_or(error)?,
        };
        Ok((self.rows(text, &layout, &mut notes)?, notes))
    }

    fn check_version(&self, top: &str) -> Result<(), TableError> {
        let lower = top.to_ascii_lowercase();
        let declared = lower.split_once(&format!("{} version ", self.name));
        match declared.and_then(|(_, rest)| rest.split(|c: char| !c.is_ascii_digit()).next()) {
            None | Some("1") => Ok(()),
            Some(version) => Err(TableError::Version(version.into())),
        }
    }

    /// Its delimiter and its line. NumPy writes it as a comment, which counts if there is no other.
    fn find_header(&self, top: &str) -> Result<(u8, usize), TableError> {
        let (mut commented, mut nearest) = (None, None::<(usize, Vec<usize>)>);
        for delimiter in DELIMITERS {
            let mut commented_header = None;
            for record in records(top, delimiter).filter(|it| it.cells().nth(1).is_some()) {
                // It is one if the row below it is as wide.
                if let Some((line, width)) =
                    commented_header.take_if(|_| !record.starts_as_comment())
                {
                    commented = commented
                        .or((width == record.cells().count()).then_some((delimiter, line)));
                }
                let candidates = Candidates::in_record(&record, &self.columns);
                let missing: Vec<usize> =
                    candidates.missing().filter(|&column| column < self.required).collect();
                if missing.is_empty() && !record.starts_as_comment() {
                    return Ok((delimiter, record.line));
                } else if missing.is_empty() {
                    commented_header = Some((record.line, record.cells().count()));
                } else if missing.len()
                    < nearest.as_ref().map_or(self.required - 1, |it| it.1.len())
                {
                    nearest = Some((record.line, missing));
                }
            }
        }
        let label = |column: usize| self.columns[column].label;
        commented.ok_or_else(|| match nearest {
            Some((line, missing)) => TableError::MissingColumns {
                line,
                columns: missing.into_iter().map(label).collect(),
            },
            None => TableError::NoHeader((0..self.required).map(label).collect()),
        })
    }

    fn without_header(&self, top: &str) -> Option<Layout<N>> {
        let starts_with_numbers = |&delimiter: &u8| {
            let first = records(top, delimiter).find(|record| !record.starts_as_comment());
            first.is_some_and(|it| it.cells().count() == N && it.cells().all(is_number))
        };
        let mut delimiters = DELIMITERS.into_iter().chain(*b" ").filter(|_| self.header_optional);
        let (delimiter, places) =
            (delimiters.find(starts_with_numbers)?, std::array::from_fn(Some));
        Some(Layout {
            delimiter,
            header: 0,
            above_rows: 0,
            width: N,
            places,
            units: [const { None }; N],
        })
    }

    fn layout(
        &self,
        text: &str,
        (delimiter, line): (u8, usize),
        adopted: Option<Adopted>,
        notes: &mut Vec<String>,
    ) -> Result<Layout<N>, TableError> {
        let mut below = records(text, delimiter).skip_while(|record| record.line < line);
        let header = below.next().ok_or(TableError::NoRows)?;
        let mut headings =
            Candidates::in_record(&header, &self.columns).choose(&self.columns, notes)?;
        if let Some(Adopted { column, place }) = adopted {
            headings[column] = Heading::of_any_name(place, header.cell(place));
        }
        let places = headings.each_ref().map(|it| it.as_ref().map(|heading| heading.place));
        let unit_row = (below.find(|record| !record.starts_as_comment()))
            .filter(|record| self.is_unit_row(record, &places));
        let mut units = [const { None }; N];
        for (index, column) in self.columns.iter().enumerate() {
            if let Some(heading) = &headings[index] {
                units[index] = unit_of(column, heading, line, unit_row.as_ref(), notes)?;
            } else if let Some(similar) = unread_like(column, &header, &places) {
                notes.push(format!(
                    "Line {line}: “{similar}” was not read. To have it read, call it {}.",
                    column.label
                ));
            }
        }
        let (above_rows, width) = (unit_row.map_or(line, |it| it.line), header.cells().count());
        Ok(Layout { delimiter, header: line, above_rows, width, places, units })
    }

    /// The cells of the columns that hold numbers.
    fn numeric<'a>(
        &self,
        record: &'a Record,
        places: &[Option<usize>; N],
    ) -> impl Iterator<Item = &'a str> {
        let columns = self.columns.iter().zip(places).filter(|it| it.0.units.is_some());
        columns.filter_map(|(_, place)| Some(record.cell((*place)?)))
    }

    /// Meters write one under the header.
    fn is_unit_row(&self, record: &Record, places: &[Option<usize>; N]) -> bool {
        let is_stated = |cell: &str| is_unit(unbracketed(cell));
        let is_blank = || record.cells().all(|cell| unbracketed(cell).is_empty());
        self.numeric(record, places).all(|cell| is_stated(cell) || !is_number(cell))
            && (self.numeric(record, places).any(is_stated) || is_blank())
    }

    fn rows(
        &'static self,
        text: &str,
        layout: &Layout<N>,
        notes: &mut Vec<String>,
    ) -> Result<Vec<Row<N>>, TableError> {
        let is_like_row = |record: &Record| {
            let mut cells =
                self.numeric(record, &layout.places).filter(|it| !it.is_empty()).peekable();
            let is_wide = record.cells().count()
                > layout.places[..self.required].iter().flatten().copied().max().unwrap_or(0);
            is_wide
                && cells.peek().is_some()
                && cells.all(|it| is_number(it.trim_start_matches(['#', ' '])))
        };
        // Only a name can start with #, and a comment has a space after it.
        let is_named_row = |record: &Record| {
            !layout.places.contains(&Some(0)) && !record.cell(0).starts_with("# ")
        };
        let (mut rows, mut marks_in_use) = (Vec::new(), [false; 2]);
        let [mut above, mut named, mut commented] = [const { Vec::new() }; 3];
        for record in records(text, layout.delimiter) {
            let line = record.line;
            if record
                .later_lines()
                .flat_map(|it| records(it, layout.delimiter))
                .any(|it| is_like_row(&it))
            {
                return Err(TableError::OpenQuote(line));
            }
            if line <= layout.above_rows {
                let is_lost =
                    line < layout.header && !record.starts_as_comment() && is_like_row(&record);
                above.extend(is_lost.then_some(line));
                continue;
            }
            if record.starts_as_comment() {
                let is_like_row = is_like_row(&record);
                if !is_like_row || !is_named_row(&record) {
                    commented.extend(is_like_row.then_some(line));
                    continue;
                }
                named.push(line);
            }
            if record.cells().skip(layout.width).any(|cell| !cell.is_empty()) {
                return Err(TableError::TooManyCells(line));
            }
            for (is_in_use, mark) in marks_in_use.iter_mut().zip(MARKS) {
                let mut numbers = self.numeric(&record, &layout.places);
                *is_in_use = *is_in_use || numbers.any(|it| has_decimal_mark(it, mark));
            }
            rows.push(Row(std::array::from_fn(|index| Cell {
                text: layout.places[index].map_or("", |place| record.cell(place)).into(),
                line,
                column: &self.columns[index],
                unit: layout.units[index].clone(),
                marks_in_use,
            })));
        }
        for cell in rows.iter_mut().flat_map(|row| &mut row.0) {
            cell.marks_in_use = marks_in_use;
        }
        notes.extend(
            [
                on_lines(&above, "numbers above the header were not read"),
                on_lines(
                    &named,
                    "a row whose name starts with # was read as a row, not as a comment",
                ),
                on_lines(&commented, "a row that starts with # was passed over as a comment"),
            ]
            .into_iter()
            .flatten(),
        );
        if rows.is_empty() { Err(TableError::NoRows) } else { Ok(rows) }
    }
}

fn top(text: &str) -> &str {
    &text[..text.floor_char_boundary(TOP)]
}

fn on_lines(lines: &[usize], what: &str) -> Option<String> {
    match lines {
        [] => None,
        [only] => Some(format!("Line {only}: {what}.")),
        [first, others @ ..] => Some(format!("Line {first} and {} more: {what}.", others.len())),
    }
}
