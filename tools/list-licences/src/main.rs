//! Prints the licences of the crates that standard input names, as `cargo tree` lists them.

use std::collections::BTreeMap;
use std::{fs, io};

use anyhow::{Context, Result};
use cargo_metadata::{MetadataCommand, Package};
use spdx::{Expression, LicenseId, Licensee, ParseMode};

/// Where a crate offers a choice, the earliest is taken. Any other licence is refused. MPL binds only the
/// crate's own files, and asks that the list says where its source is.
const ACCEPTED: [&str; 8] = [
    "MIT",
    "Apache-2.0",
    "BSD-2-Clause",
    "BSD-3-Clause",
    "Zlib",
    "Unicode-3.0",
    "CC0-1.0",
    "MPL-2.0",
];

/// How the names of a crate's own notices begin.
const NOTICES: [&str; 5] = ["LICENSE", "LICENCE", "COPYING", "COPYRIGHT", "NOTICE"];

fn main() -> Result<()> {
    let listed = io::read_to_string(io::stdin())?;
    let mut users_by_text: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for package in MetadataCommand::new().other_options(["--locked".into()]).exec()?.packages {
        let title = format!("{} v{}", package.name, package.version);
        if package.source.is_none() || !listed.lines().any(|line| line == title) {
            continue;
        }
        let licences =
            chosen_licences(&package).with_context(|| format!("The licence of {title}"))?;
        let names: Vec<_> = licences.iter().map(|it| it.name).collect();
        let mut about = vec![title, format!("under {}", names.join(" and "))];
        let mut texts = own_notices(&package)?;
        if texts.is_empty() {
            about.extend(package.authors.iter().map(|author| format!("by {author}")));
            texts = licences.iter().map(|it| it.text().into()).collect();
        }
        about.extend(package.repository);
        for text in texts {
            users_by_text.entry(text.trim().into()).or_default().push(about.join(", "));
        }
    }
    for (text, users) in users_by_text {
        println!("{}\nFor:\n  {}\n\n{text}\n", "-".repeat(80), users.join("\n  "));
    }
    Ok(())
}

fn chosen_licences(package: &Package) -> Result<Vec<LicenseId>> {
    let offered = package.license.as_ref().context("it names none")?;
    let accepted = ACCEPTED.map(Licensee::parse).into_iter().collect::<Result<Vec<_>, _>>()?;
    // Older crates write a choice with a slash.
    let chosen =
        Expression::parse_mode(offered, ParseMode::LAX)?.minimized_requirements(&accepted)?;
    Ok(chosen.iter().filter_map(|it| it.license.id()).collect())
}

fn own_notices(package: &Package) -> Result<Vec<String>> {
    let mut texts = Vec::new();
    for entry in package.manifest_path.with_file_name("").read_dir_utf8()? {
        let entry = entry?;
        let name = entry.file_name().to_uppercase();
        if NOTICES.iter().any(|it| name.starts_with(it)) {
            texts.push(fs::read_to_string(entry.path()).context(entry.into_path())?);
        }
    }
    Ok(texts)
}
