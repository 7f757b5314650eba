//! The part of the `wasm-bindgen` command that Trunk uses. Building it from this workspace's
//! lock file saves Trunk a download and keeps it at the library's version.

use wasm_bindgen_cli_support::Bindgen;

fn main() -> anyhow::Result<()> {
    let mut bindgen = Bindgen::new();
    bindgen.typescript(true).omit_default_module_path(false);
    let mut out_dir = String::new();
    for argument in std::env::args().skip(1) {
        match argument.split_once('=').unwrap_or((&argument, "")) {
            ("--version", _) => {
                println!("wasm-bindgen {}", env!("CARGO_PKG_VERSION"));
                return Ok(());
            }
            ("--target", "web") => _ = bindgen.web(true)?,
            ("--target", "no-modules") => _ = bindgen.no_modules(true)?,
            ("--out-dir", directory) => directory.clone_into(&mut out_dir),
            ("--out-name", name) => _ = bindgen.out_name(name),
            ("--no-typescript", _) => _ = bindgen.typescript(false),
            (flag, _) if flag.starts_with('-') => anyhow::bail!("unsupported flag {argument}"),
            _ => _ = bindgen.input_path(&argument),
        }
    }
    bindgen.generate(out_dir)
}
