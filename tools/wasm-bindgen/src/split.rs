//! Moves the code that only `deferred!` parts of the page reach into a module of its own.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, anyhow, ensure};
use sha2::{Digest, Sha256};
use wasm_split_cli_support::{Options, transform};

/// The custom section that marks a module with split points.
const MARK: &[u8] = b"__wasm_split_unstable";

/// Where `stamp-site` finds the deferred module.
const DEFERRED: &str = "target/deferred";

/// The script that loads it, as the first module imports it.
const LOADER: &str = "./loader.js";

const WASM_OPT: [&str; 9] = [
    "-Oz",
    "--reorder-functions-by-name",
    "--enable-bulk-memory",
    "--enable-multivalue",
    "--enable-mutable-globals",
    "--enable-nontrapping-float-to-int",
    "--enable-reference-types",
    "--enable-sign-ext",
    "--enable-simd",
];

pub struct Split {
    /// The module that is loaded first.
    pub first: PathBuf,
    loader: String,
}

impl Split {
    /// `None` if the module has no split points.
    pub fn of(module: &Path, out_dir: &Path) -> Result<Option<Self>> {
        let input = fs::read(module)?;
        if !input.windows(MARK.len()).any(|it| it == MARK) {
            return Ok(None);
        }
        let folder = out_dir.join("split");
        let first = folder.join("first.wasm");
        let mut options = Options::new(&input);
        (options.output_dir, options.main_out_path, options.link_name) = (&folder, &first, LOADER);
        let modules = transform(options).map_err(|cause| anyhow!("{cause:?}"))?.split_modules;

        let mut loader = fs::read_to_string(folder.join(LOADER))?;
        fs::remove_dir_all(DEFERRED).ok();
        fs::create_dir_all(DEFERRED)?;
        for module in modules {
            // Trunk names the folder after the kind of build.
            if out_dir.ends_with("release") {
                optimise(&module)?;
            }
            let (bytes, name) = (fs::read(&module)?, module.file_name().unwrap_or_default());
            let name = name.to_string_lossy();
            let hashed = name.replace('.', &format!("-{:.16x}.", Sha256::digest(&bytes)));
            fs::write(Path::new(DEFERRED).join(&hashed), bytes)?;
            loader = loader.replace(&*name, &hashed);
        }
        Ok(Some(Self { first, loader }))
    }

    /// Puts the loader into the bindings. Two files that import each other could not both be named
    /// after their content.
    pub fn join_loader(&self, bindings: &Path) -> Result<()> {
        let script = fs::read_to_string(bindings)?;
        let import =
            script.lines().find(|line| line.starts_with("import * as ") && line.contains(LOADER));
        let import = import.context("the bindings do not import the loader")?;
        let name = import.split(' ').nth(3).context("an import without a name")?;
        let (_, loader) = self.loader.split_once('\n').context("the loader is empty")?;
        let joined = format!("{loader}const {name} = {{ __wasm_split_load_deferred }};");
        Ok(fs::write(bindings, script.replace(import, &joined))?)
    }
}

fn optimise(module: &Path) -> Result<()> {
    match Command::new("wasm-opt").args(WASM_OPT).arg(module).arg("-o").arg(module).status() {
        // Without micromamba, only Trunk has this program.
        Err(cause) if cause.kind() == ErrorKind::NotFound => {}
        status => ensure!(status?.success(), "wasm-opt failed on {}", module.display()),
    }
    Ok(())
}
