//! Writes each parser's seeds into its corpus.

use std::fs;

fn main() -> std::io::Result<()> {
    for (name, _) in subpixel_fuzz::PARSERS {
        let corpus = reference::path(&format!("fuzz/corpus/{name}"));
        fs::create_dir_all(&corpus)?;
        for (index, seed) in subpixel_fuzz::seeds(name).into_iter().enumerate() {
            fs::write(corpus.join(format!("seed-{index}")), seed)?;
        }
    }
    Ok(())
}
