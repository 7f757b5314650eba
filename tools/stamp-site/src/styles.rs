//! Joins the tabs' style sheets into one, in which each reaches only its own tab.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

/// The style sheets in each folder of `tabs`.
pub fn of_tabs(tabs: &Path) -> Result<String> {
    let mut sheets = Vec::new();
    for entry in fs::read_dir(tabs)? {
        let entry = entry?;
        let tab = entry.file_name();
        for path in ["style.css", "overview/style.css"]
            .map(|name| entry.path().join(name))
            .into_iter()
            .filter(|it| it.exists())
        {
            let sheet = scoped(&tab.to_string_lossy(), &fs::read_to_string(&path)?);
            sheets.push((tab.clone(), sheet.with_context(|| path.display().to_string())?));
        }
    }
    sheets.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(sheets.into_iter().map(|it| it.1).collect())
}

/// Nests the sheet in its tab's element. `:where` leaves each rule's specificity as it is written.
fn scoped(tab: &str, sheet: &str) -> Result<String> {
    let (mut depth, mut starts_selector) = (0, true);
    for letter in outside_comments_and_strings(sheet).chars().filter(|it| !it.is_whitespace()) {
        let leads_out = letter == '&' || starts_selector && matches!(letter, '+' | '~');
        ensure!(!leads_out, "a selector with “{letter}” here could reach outside the tab");
        depth += i32::from(letter == '{') - i32::from(letter == '}');
        ensure!(depth >= 0, "a brace is closed that was not opened");
        starts_selector = matches!(letter, '{' | '}' | ',' | ';');
    }
    ensure!(depth == 0, "a brace is left open");
    Ok(format!(":where([data-tab=\"{tab}\"]) {{\n{sheet}}}\n"))
}

fn outside_comments_and_strings(mut sheet: &str) -> String {
    let mut kept = String::new();
    while let Some((at, open, close)) = [("/*", "*/"), ("\"", "\""), ("'", "'")]
        .into_iter()
        .filter_map(|(open, close)| Some((sheet.find(open)?, open, close)))
        .min()
    {
        kept += &sheet[..at];
        sheet = sheet[at + open.len()..].split_once(close).map_or("", |it| it.1);
    }
    kept + sheet
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sheet_is_nested_in_its_tab() {
        let sheet = "/* R & D's } */ a + b::after { content: \"}\"; }\n";
        let expected = format!(":where([data-tab=\"wall\"]) {{\n{sheet}}}\n");
        assert_eq!(scoped("wall", sheet).unwrap(), expected);
    }

    #[test]
    fn what_could_reach_outside_is_refused() {
        for sheet in ["body:has(&) {}", "+ aside {}", "a, ~ aside {}", "} a {", "a {"] {
            assert!(scoped("wall", sheet).is_err(), "{sheet}");
        }
    }

    #[test]
    fn every_fixed_size_of_type_is_on_the_scale() {
        let web = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../web");
        let shared = fs::read_dir(web.join("styles"))
            .unwrap()
            .map(|it| fs::read_to_string(it.unwrap().path()).unwrap());
        let sheets = shared.collect::<String>() + &of_tabs(&web.join("src/tabs")).unwrap();
        let sizes: Vec<&str> =
            sheets.split("font-size: ").skip(1).filter_map(|it| it.split(';').next()).collect();
        assert!(sizes.len() > 100 && sizes.iter().all(|it| !it.ends_with("rem")), "{sizes:?}");
    }

    #[test]
    fn the_tabs_own_sheets_are_found_and_accepted() {
        let tabs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../web/src/tabs");
        assert!(of_tabs(&tabs).unwrap().contains(":where([data-tab=\"rgbw\"])"));
    }
}
