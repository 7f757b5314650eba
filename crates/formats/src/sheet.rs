//! Tables as spreadsheets and colorimeters write them.

use subpixel_settings::typed_number;

use super::text::decode;

const DELIMITERS: [u8; 4] = *b",;\t|";

/// A column's accepted headings; the first is the one that messages use.
pub(super) type Column = &'static [&'static str];

/// What to look for in a file.
pub(super) struct Format<const N: usize> {
    /// A line such as `# subpixel-lab-weights version 1` declares the version. Without, it is 1.
    pub name: &'static str,
    pub columns: [Column; N],
    /// How many of the first columns must be there.
    pub required: usize,
    /// Whether a file of exactly these columns may omit the header.
    pub header_optional: bool,
}

/// The wanted cells of one line, in the format's order.
pub(super) struct Row<const N: usize>(pub [Cell; N]);

/// One cell, with its place for messages.
pub(super) struct Cell {
    pub text: String,
    line: usize,
    column: &'static str,
    /// Whether its table has decimal points, so that a comma may group thousands.
    among_points: bool,
}

type Lines = Vec<(usize, Vec<String>)>;

impl<const N: usize> Format<N> {
    /// The line that a written file starts with.
    pub fn title(&self) -> String {
        format!("# {} version 1", self.name)
    }

    pub fn read(&self, bytes: &[u8]) -> Result<Vec<Row<N>>, String> {
        let text = decode(bytes)?;
        self.check_version(&text)?;
        for delimiter in DELIMITERS {
            let lines = split(&text, delimiter);
            for (index, (_, headings)) in lines.iter().enumerate() {
                if let Some(places) = self.places(headings)? {
                    let units = lines
                        .get(index + 1)
                        .is_some_and(|(_, cells)| cells.iter().all(|it| is_unit(it)));
                    return self.rows(
                        &lines[index + 1 + usize::from(units)..],
                        places,
                        headings.len(),
                    );
                }
            }
        }
        if self.header_optional {
            let numbers =
                |cells: &[String]| cells.len() == N && cells.iter().all(|it| number(it).is_some());
            let mut splits = DELIMITERS.into_iter().chain(*b" ").map(|it| split(&text, it));
            if let Some(lines) = splits.find(|lines| lines.first().is_some_and(|it| numbers(&it.1)))
            {
                return self.rows(&lines, std::array::from_fn(Some), N);
            }
        }
        let names: Vec<&str> =
            self.columns[..self.required].iter().map(|column| column[0]).collect();
        Err(format!("no line is a header with the columns {}", names.join(", ")))
    }

    /// Whether a file has this format's header, be the rest good or bad.
    pub fn is_in(&self, bytes: &[u8]) -> bool {
        let text = decode(bytes).unwrap_or_default();
        let mut lines = DELIMITERS.into_iter().flat_map(|delimiter| split(&text, delimiter));
        lines.any(|(_, headings)| self.places(&headings) != Ok(None))
    }

    fn check_version(&self, text: &str) -> Result<(), String> {
        let lower = text.to_ascii_lowercase();
        let declared = lower.split_once(&format!("{} version ", self.name));
        match declared.and_then(|(_, rest)| rest.split(|c: char| !c.is_ascii_digit()).next()) {
            None | Some("1") => Ok(()),
            Some(version) => {
                Err(format!("it is version {version}, but this release reads version 1"))
            }
        }
    }

    /// Where each column is, if `headings` is the header. Exact case wins, to tell y from Y.
    fn places(&self, headings: &[String]) -> Result<Option<[Option<usize>; N]>, String> {
        match self.places_by(&[str::eq, str::eq_ignore_ascii_case], headings)? {
            // In a header of capitals, Y is the chromaticity after all.
            None => self.places_by(&[str::eq_ignore_ascii_case], headings),
            places => Ok(places),
        }
    }

    fn places_by(
        &self,
        rounds: &[fn(&str, &str) -> bool],
        headings: &[String],
    ) -> Result<Option<[Option<usize>; N]>, String> {
        let (mut places, mut doubled) = ([None; N], None);
        for same in rounds {
            for (column, names) in self.columns.iter().enumerate() {
                let free =
                    |place: &usize| places[column].is_none() && !places.contains(&Some(*place));
                let named =
                    |&place: &usize| names.iter().any(|name| same(name, &bare(&headings[place])));
                let found: Vec<usize> = (0..headings.len()).filter(free).filter(named).collect();
                places[column] = places[column].or(found.first().copied());
                doubled = doubled.or((found.len() > 1).then_some(names[0]));
            }
        }
        let complete = places[..self.required].iter().all(Option::is_some);
        match doubled.filter(|_| complete) {
            Some(name) => Err(format!("the header has two columns that could be {name}")),
            None => Ok(complete.then_some(places)),
        }
    }

    fn rows(
        &self,
        lines: &[(usize, Vec<String>)],
        places: [Option<usize>; N],
        width: usize,
    ) -> Result<Vec<Row<N>>, String> {
        let among_points = lines
            .iter()
            .flat_map(|line| &line.1)
            .any(|it| it.contains('.') && it.parse::<f64>().is_ok());
        let row = |(line, cells): &(usize, Vec<String>)| {
            if cells.iter().skip(width).any(|cell| !cell.is_empty()) {
                return Err(format!(
                    "line {line} has more cells than the header; with decimal commas, separate \
                     cells by semicolons"
                ));
            }
            Ok(Row(std::array::from_fn(|column| Cell {
                text: places[column]
                    .and_then(|place| cells.get(place))
                    .cloned()
                    .unwrap_or_default(),
                line: *line,
                column: self.columns[column][0],
                among_points,
            })))
        };
        if lines.is_empty() {
            return Err("it has no rows under its header".into());
        }
        lines.iter().map(row).collect()
    }
}

/// A heading without its unit: `Power (mW)` is `Power`, and `power mw` is `power_mw`.
fn bare(heading: &str) -> String {
    heading.split(['(', '[']).next().unwrap_or_default().trim().replace([' ', '-'], "_")
}

/// Meters write a row of units under the header.
fn is_unit(cell: &str) -> bool {
    const UNITS: [&str; 18] = [
        "", "-", "–", "%", "mw", "cd/m2", "cd/m²", "cd/m^2", "nit", "nits", "code", "lsb", "v",
        "us", "µs", "nc", "ua", "µa",
    ];
    UNITS.contains(&&*cell.trim_matches(['(', ')', '[', ']']).to_lowercase())
}

/// The lines that hold something other than a comment, each with its number.
fn split(text: &str, delimiter: u8) -> Lines {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true);
    let (mut line, mut counted) = (1, 0);
    let mut numbered = |record: csv::StringRecord| {
        // The reader's own count ignores the blank lines before a record.
        let start =
            record.position().and_then(|it| usize::try_from(it.byte()).ok()).unwrap_or(counted);
        let start =
            start + text.as_bytes()[start..].iter().take_while(|&&byte| byte == b'\n').count();
        line += text[counted..start].matches('\n').count();
        counted = start;
        let tidy = |cell: &str| cell.trim().trim_matches('"').trim_start_matches('\'').to_owned();
        (line, record.iter().map(tidy).collect::<Vec<_>>())
    };
    (builder.from_reader(text.as_bytes()).into_records().flatten().map(&mut numbered))
        .filter(|(_, cells)| cells.iter().any(|cell| !cell.is_empty()) && !is_comment(&cells[0]))
        .collect()
}

/// Spreadsheets also start their error values with `#`: `#DIV/0!`, `#N/A`, `#NAME?`, `####`.
/// Such a row is data, and must be refused rather than skipped.
fn is_comment(cell: &str) -> bool {
    let Some(rest) = cell.strip_prefix('#') else { return false };
    let word = rest.split([',', ';', '\t', '|', ' ']).next().unwrap_or_default();
    let overflow = word.len() > 1 && word.bytes().all(|byte| byte == b'#');
    let colour = word.len() == 6 && word.bytes().all(|byte| byte.is_ascii_hexdigit());
    !(overflow || colour || word.ends_with(['!', '?']) || word.starts_with("N/"))
}

fn number(text: &str) -> Option<f64> {
    let plain = text.replace('−', "-").replace([' ', '\u{A0}', '\u{202F}'], "");
    // With both marks, the last one is the decimal mark.
    let plain = match (plain.rfind(','), plain.rfind('.')) {
        (Some(comma), Some(point)) if comma < point => plain.replace(',', ""),
        (Some(_), _) => plain.replace('.', "").replace(',', "."),
        (None, _) => plain,
    };
    plain.parse().ok().filter(|number: &f64| number.is_finite())
}

impl Cell {
    pub fn refusal(&self, wanted: &str) -> String {
        let found =
            if self.text.is_empty() { "empty".into() } else { format!("“{}”", self.text) };
        format!("line {}: {} must be {wanted}, not {found}", self.line, self.column)
    }

    pub fn number(&self) -> Result<f64, String> {
        let is_grouped =
            self.text.replace(',', "").parse::<u32>().is_ok() && typed_number(&self.text).is_none();
        if self.among_points && is_grouped {
            return Err(self.refusal("a number without a thousands separator"));
        }
        number(&self.text).ok_or_else(|| self.refusal("a number"))
    }

    /// `95%` as 0.95; `None` if the cell is not a percentage.
    pub fn share(&self) -> Option<f64> {
        Some(number(self.text.strip_suffix('%')?)? / 100.0)
    }

    /// A whole number from 0 to 255, or a percentage of 255.
    pub fn byte(&self) -> Result<u8, String> {
        let percent = self.share().filter(|share| (0.0..=1.0).contains(share));
        let whole = number(&self.text).filter(|it| it.fract() == 0.0 && (0.0..=255.0).contains(it));
        let value = percent.map(|share| 255.0 * share).or(whole);
        (value.map(subpixel_color::quantize::round_u8))
            .ok_or_else(|| self.refusal("a whole number from 0 to 255"))
    }
}
