//! The part of the `wasm-bindgen` command that Trunk uses. Building it from this workspace's
//! lock file saves Trunk a download and keeps it at the library's version.

mod split;

use std::path::PathBuf;

use split::Split;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> anyhow::Result<()> {
    let mut bindgen = Bindgen::new();
    bindgen.typescript(true).omit_default_module_path(false);
    let (mut module, mut out_dir) = (PathBuf::new(), PathBuf::new());
    for argument in std::env::args().skip(1) {
        match argument.split_once('=').unwrap_or((&argument, "")) {
            ("--version", _) => {
                println!("wasm-bindgen {}", env!("CARGO_PKG_VERSION"));
                return Ok(());
            }
            ("--target", "web") => _ = bindgen.web(true)?,
            ("--target", "no-modules") => _ = bindgen.no_modules(true)?,
            ("--out-dir", directory) => out_dir = directory.into(),
            ("--out-name", name) => _ = bindgen.out_name(name),
            ("--no-typescript", _) => _ = bindgen.typescript(false),
            (flag, _) if flag.starts_with('-') => anyhow::bail!("unsupported flag {argument}"),
            _ => module = argument.into(),
        }
    }
    let Some(split) = Split::of(&module, &out_dir)? else {
        return bindgen.input_path(module).generate(out_dir);
    };
    // The deferred module shares the first one's memory and table.
    bindgen.input_path(&split.first).keep_lld_exports(true).generate(&out_dir)?;
    split.join_loader(&out_dir.join(format!("{}.js", bindgen.stem()?)))
}
