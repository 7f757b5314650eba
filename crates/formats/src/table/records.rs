//! Text as records of cells, each with its line.

pub struct Record {
    /// Where it begins, from 1.
    pub line: usize,
    cells: csv::StringRecord,
}

/// The records that hold something, comments too.
pub fn records(text: &str, delimiter: u8) -> impl Iterator<Item = Record> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true);
    let (mut line, mut counted) = (1, 0);
    let numbered = move |cells: csv::StringRecord| {
        // The reader's own count ignores the blank lines before a record.
        let start =
            cells.position().and_then(|it| usize::try_from(it.byte()).ok()).unwrap_or(counted);
        let start =
            start + text.as_bytes()[start..].iter().take_while(|&&byte| byte == b'\n').count();
        line += text[counted..start].matches('\n').count();
        counted = start;
        Record { line, cells }
    };
    // Text in memory can fail to read only by its number of cells, which is flexible.
    (builder.from_reader(text.as_bytes()).into_records().flatten().map(numbered))
        .filter(|record| record.cells().any(|cell| !cell.is_empty()))
}

impl Record {
    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(tidy)
    }

    /// Empty beyond its end.
    pub fn cell(&self, place: usize) -> &str {
        self.cells.get(place).map_or("", tidy)
    }

    /// The lines that a quoted cell has taken in.
    pub fn later_lines(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().flat_map(|cell| cell.lines().skip(1))
    }

    /// Spreadsheets also start their error values with `#`: `#DIV/0!`, `#N/A`, `#NAME?`, `####`.
    /// Such a row is data, and must be refused rather than skipped. So is one of a hex colour.
    pub fn starts_as_comment(&self) -> bool {
        let Some(rest) = self.cell(0).strip_prefix('#') else { return false };
        let word = rest.split([',', ';', '\t', '|', ' ']).next().unwrap_or_default();
        let overflow = word.len() > 1 && word.bytes().all(|byte| byte == b'#');
        let colour = word.len() == 6 && word.bytes().all(|byte| byte.is_ascii_hexdigit());
        !(overflow || colour || word.ends_with(['!', '?']) || word.starts_with("N/"))
    }
}

fn tidy(cell: &str) -> &str {
    cell.trim().trim_matches('"').trim_start_matches('\'')
}
