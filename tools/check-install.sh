#!/usr/bin/env bash
# Installs the committed command line outside the checkout as the manual says, and has it do its main job.
# The crates have only the files that `cargo package` keeps, so that one build checks the packages too.
set -euo pipefail
cd "$(dirname "$0")/.."

outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT

cp web/samples/astronaut.png "$outside"
git clone --quiet . "$outside/checkout"
cd "$outside/checkout"
cargo package --quiet --locked --no-verify --target-dir "$outside/packed"

# Cargo needs the manifests, and the other members' sources to find their targets.
git ls-files -z ':!*Cargo.toml' ':!Cargo.lock' ':!.cargo' ':!fuzz/*.rs' ':!tools/*.rs' ':!web/*.rs' ':!crates/worker' | xargs -0 rm
for package in "$outside"/packed/package/subpixel-*.crate; do
  name=$(basename "${package%-*}")
  tar -xzf "$package" -C "crates/${name#subpixel-}" --strip-components=1 --exclude='Cargo.*'
done

cargo install --quiet --root "$outside/installed" --locked --path crates/cli
cd "$outside"
rm -rf checkout

answer=$(installed/bin/subpixel rgbw astronaut.png --json)
# The value in reference/rgbw-figures.csv.
grep -q '"saving_percent":56\.27' <<<"$answer" || {
  echo "subpixel answered: $answer" >&2
  exit 1
}
installed/bin/subpixel pmoled astronaut.png >/dev/null
installed/bin/subpixel export vhdl >/dev/null
echo "The command line installs and works, on $(rustc --version)."
