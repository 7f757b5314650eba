//! Bytes to text, however an editor or a spreadsheet saved them.

/// The largest table, panel or scenario file, in bytes.
pub const LIMIT: usize = 8 << 20;

/// Refuses a file by its size alone, before it is read.
///
/// # Errors
/// Names the limit.
pub fn check_size(bytes: u64) -> Result<(), String> {
    if bytes > LIMIT as u64 {
        return Err(format!(
            "it is over the limit of {} MB for a table, a panel or a scenario",
            LIMIT >> 20
        ));
    }
    Ok(())
}

/// Reads UTF-8, UTF-16 or Latin-1, and ends every line with `\n`.
///
/// # Errors
/// If the file is too large, empty or not text.
pub fn decode(bytes: &[u8]) -> Result<String, String> {
    check_size(bytes.len() as u64)?;
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units)
    };
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => utf16(u16::from_be_bytes),
        _ => str::from_utf8(bytes)
            .map_or_else(|_| bytes.iter().copied().map(char::from).collect(), str::to_owned),
    };
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}');
    if text.contains('\0') {
        return Err("it is not a text file; save a spreadsheet as CSV first".into());
    }
    if text.trim().is_empty() {
        return Err("it is empty".into());
    }
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    // What is copied from a chat comes between Markdown fences. Their lines stay, for the count.
    let unfenced = text.split('\n').map(|line| if line.starts_with("```") { "" } else { line });
    Ok(unfenced.collect::<Vec<_>>().join("\n"))
}

/// A table under a header.
pub fn csv<const N: usize>(
    header: [&str; N],
    rows: impl IntoIterator<Item = [String; N]>,
) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in [header.map(String::from)].into_iter().chain(rows) {
        writer.write_record(row).expect("into memory");
    }
    String::from_utf8(writer.into_inner().expect("into memory")).expect("text")
}
