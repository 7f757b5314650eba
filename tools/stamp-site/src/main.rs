//! Finishes what Trunk built, so that files of two versions cannot mix.
//!
//! It adds the tabs' styles, the first screen and the story, names each piece of code after its content, and writes the service
//! worker with the digest of every file. Trunk runs it on its staging folder; it takes any other as
//! its argument.

mod styles;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use sha2::{Digest, Sha256};

const SERVICE_WORKER: &str = include_str!("../../../web/service-worker.js");

/// The code that Trunk leaves unhashed.
const UNHASHED: [&str; 7] = [
    "linked.js",
    "tabs.css",
    "start.js",
    "subpixel-worker-basic.js",
    "subpixel-worker-basic_bg.wasm",
    "subpixel-worker-full.js",
    "subpixel-worker-full_bg.wasm",
];

const TABS: &str = "web/src/tabs";

/// Where `tools/wasm-bindgen` leaves the module that the page loads later.
const DEFERRED: &str = "target/deferred";

/// Where `web/src/prerender.rs` leaves the first screen, and the element that takes it.
const FIRST_SCREEN: &str = "target/first-screen";
const FIRST_SCREEN_TAG: &str = "<div id=\"first-screen\">";
const STORY_TAG: &str = "<article id=\"story\"></article>";
const FIRST_SCREEN_PICTURES: &str = "samples/first-screen";

const VERSION_TAG: &str = "<meta name=\"version\" content=\"";

fn main() -> Result<()> {
    let site = env::args_os().nth(1).or_else(|| env::var_os("TRUNK_STAGING_DIR"));
    let site = PathBuf::from(site.context("usage: stamp-site FOLDER")?);
    let mut page = fs::read_to_string(site.join("index.html"))?;
    // A site that was stamped before has these already.
    if page.contains("tabs.css") {
        fs::write(site.join("tabs.css"), styles::of_tabs(Path::new(TABS))?)?;
        copy_files(Path::new(DEFERRED), &site)?;
        let drawn = Path::new(FIRST_SCREEN);
        copy_files(&drawn.join(FIRST_SCREEN_PICTURES), &site.join(FIRST_SCREEN_PICTURES))?;
        let screen = fs::read_to_string(drawn.join("screen.html"))?;
        page = page.replace(FIRST_SCREEN_TAG, &format!("{FIRST_SCREEN_TAG}{screen}"));
        page = page.replace(STORY_TAG, &fs::read_to_string(drawn.join("story.html"))?);
        // Most readers of Open Graph tags need a whole address.
        if let Ok(address) = env::var("SITE_URL") {
            page = page.replace(
                "\"preview.jpg",
                &format!("\"{}/preview.jpg", address.trim_end_matches('/')),
            );
        }
    }
    for name in UNHASHED.into_iter().filter(|name| site.join(name).exists()) {
        let hashed = name.replace('.', &format!("-{}.", short_digest(&fs::read(site.join(name))?)));
        fs::rename(site.join(name), site.join(&hashed))?;
        page = page.replace(name, &hashed);
    }
    let mut files = BTreeMap::new();
    list(&site, "", &mut files)?;
    let files = serde_json::to_string_pretty(&files)?;

    let (before, tagged) = page.split_once(VERSION_TAG).context("index.html has no version tag")?;
    let after = tagged.trim_start_matches(|letter| letter != '"');
    let version = short_digest([before, after, &files, SERVICE_WORKER].concat().as_bytes());
    fs::write(site.join("index.html"), format!("{before}{VERSION_TAG}{version}{after}"))?;
    let worker =
        format!("const VERSION = \"{version}\";\nconst FILES = {files};\n{SERVICE_WORKER}");
    Ok(fs::write(site.join("service-worker.js"), worker)?)
}

fn copy_files(from: &Path, to: &Path) -> Result<()> {
    fs::create_dir_all(to)?;
    for file in fs::read_dir(from)? {
        let file = file?;
        fs::copy(file.path(), to.join(file.file_name()))?;
    }
    Ok(())
}

fn short_digest(bytes: &[u8]) -> String {
    format!("{:.16x}", Sha256::digest(bytes))
}

/// Each file's address and its subresource integrity, apart from the two that hold the version.
fn list(folder: &Path, address: &str, files: &mut BTreeMap<String, String>) -> Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let own = format!("{address}{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            list(&entry.path(), &format!("{own}/"), files)?;
        } else if !["index.html", "service-worker.js"].contains(&&*own) {
            files.insert(
                own,
                format!("sha256-{}", STANDARD.encode(Sha256::digest(fs::read(entry.path())?))),
            );
        }
    }
    Ok(())
}
