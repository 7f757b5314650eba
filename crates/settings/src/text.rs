//! Numbers and colours as people type and read them.

/// A number rounded to so many significant digits.
pub fn significant(number: f64, digits: usize) -> f64 {
    format!("{number:.0$e}", digits - 1).parse().unwrap_or(number)
}

/// The same to six.
pub fn six_digits(number: f64) -> f64 {
    significant(number, 6)
}

/// The same as text, without trailing zeros.
pub fn short(number: f64) -> String {
    six_digits(number).to_string()
}

/// A number with a decimal point or a decimal comma. `60,000` could be either, so it is refused.
pub fn typed_number(text: &str) -> Option<f64> {
    text.trim().replace(',', ".").parse().ok().filter(|_| !could_group_thousands(text))
}

fn could_group_thousands(text: &str) -> bool {
    let grouped =
        |(whole, rest): (&str, &str)| rest.len() == 3 && !["", "0", "-0"].contains(&whole);
    text.trim().split_once(',').is_some_and(grouped)
}

/// For a number that is refused only for its comma: the two readings, and what to do.
pub fn comma_advice(text: &str) -> Option<String> {
    let text = Some(text.trim()).filter(|text| could_group_thousands(text))?;
    let read = |mark| text.replace(',', mark).parse::<f64>().ok();
    Some(format!("“{text}” could mean {} or {}. Type it without the comma", read(".")?, read("")?))
}

/// `a, b or c`.
pub fn one_of(words: &[&str]) -> String {
    listed(words, "or")
}

/// The same with “and”.
#[doc(hidden)]
pub fn all_of(words: &[&str]) -> String {
    listed(words, "and")
}

fn listed(words: &[&str], joint: &str) -> String {
    match words {
        [rest @ .., last] if !rest.is_empty() => format!("{} {joint} {last}", rest.join(", ")),
        _ => words.concat(),
    }
}

/// Reads `200, 100, 37`, `rgb(200 100 37)`, `#c86425` or `#c62`.
pub fn typed_colour(text: &str) -> Option<[u8; 3]> {
    let lower = text.trim().to_ascii_lowercase();
    from_hex(&lower).or_else(|| from_decimals(&lower))
}

fn from_hex(text: &str) -> Option<[u8; 3]> {
    let digits = text.strip_prefix('#').unwrap_or(text);
    let long: String = match digits.len() {
        3 if text.starts_with('#') => digits.chars().flat_map(|digit| [digit, digit]).collect(),
        6 => digits.to_owned(),
        _ => return None,
    };
    let [_, r, g, b] = u32::from_str_radix(&long, 16).ok()?.to_be_bytes();
    (!long.starts_with('+')).then_some([r, g, b])
}

fn from_decimals(text: &str) -> Option<[u8; 3]> {
    let parts = text.trim_start_matches("rgb").split([',', ';', ' ', '\t', '(', ')']);
    let numbers: Option<Vec<u8>> =
        parts.filter(|part| !part.is_empty()).map(|part| part.parse().ok()).collect();
    numbers?.try_into().ok()
}

/// `1,234,567`.
pub fn grouped(count: u64) -> String {
    let digits = count.to_string();
    let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    groups.collect::<Vec<_>>().join(",")
}
