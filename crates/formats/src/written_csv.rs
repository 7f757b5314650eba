//! CSV that is written for a spreadsheet.

use std::borrow::Cow;

/// A table under a header.
pub fn csv<const N: usize>(
    header: [&str; N],
    rows: impl IntoIterator<Item = [String; N]>,
) -> String {
    csv_of_rows([header.map(String::from)].into_iter().chain(rows))
}

/// A table of equally long rows.
///
/// # Panics
/// If they differ in length.
pub fn csv_of_rows(rows: impl IntoIterator<Item = impl IntoIterator<Item = String>>) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        writer.write_record(row).expect("into memory");
    }
    String::from_utf8(writer.into_inner().expect("into memory")).expect("text")
}

/// Someone's text as a cell that no spreadsheet runs as a formula. Where the separator is a
/// semicolon or a tab, a new cell begins after each, whatever quotes the text is in.
pub fn as_text(text: &str) -> String {
    let is_formula = |part: &str| {
        let bare = part.trim_start_matches(|it: char| it.is_whitespace() || it == '"');
        bare.starts_with(['=', '+', '-', '@'])
    };
    (text.split_inclusive([';', '\t', '\r', '\n']))
        .flat_map(|part| [if is_formula(part) { "'" } else { "" }, part])
        .collect()
}

/// With a byte-order mark if it needs one: without, Excel reads ± and × in the system's code page.
/// Plain ASCII stays as it is, for programs that would take the mark for part of a number.
pub fn marked_as_utf8(csv: &[u8]) -> Cow<'_, [u8]> {
    if csv.is_ascii() { csv.into() } else { ["\u{FEFF}".as_bytes(), csv].concat().into() }
}
