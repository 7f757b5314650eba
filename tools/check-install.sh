#!/usr/bin/env bash
# Installs the committed command line outside the checkout, as the manual says and from packages, and has each do its main job.
set -euo pipefail
cd "$(dirname "$0")/.."

outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT

# try NAME CARGO-INSTALL-ARGUMENT...
try() {
  local root=$outside/installed/$1 answer
  cargo install --quiet --root "$root" "${@:2}"
  answer=$("$root/bin/subpixel" rgbw "$outside/astronaut.png" --json)
  # The value in reference/rgbw-figures.csv.
  grep -q '"saving_percent":56\.27' <<<"$answer" || {
    echo "From $1, subpixel answered: $answer" >&2
    exit 1
  }
  "$root/bin/subpixel" pmoled "$outside/astronaut.png" >/dev/null
  "$root/bin/subpixel" export vhdl >/dev/null
  echo "The command line installs and works from $1, on $(rustc --version)."
}

cp web/samples/astronaut.png "$outside"
git clone --quiet . "$outside/checkout"
cd "$outside/checkout"
cargo package --quiet --locked --no-verify --target-dir "$outside/packed"
try checkout --locked --path crates/cli

# The packages are in no registry, so the command line is pointed to its unpacked siblings.
cd "$outside"
mkdir crates
echo '[patch.crates-io]' >siblings.toml
for package in packed/package/*.crate; do
  tar -xzf "$package" -C crates
  folder=$(basename "$package" .crate)
  [[ $folder == subpixel-cli-* ]] || echo "${folder%-*} = { path = '$outside/crates/$folder' }" >>siblings.toml
done

# This only has to show that the packages hold every file, so it is not optimised.
CARGO_PROFILE_DEV_DEBUG=false try packages --debug --config siblings.toml --path crates/subpixel-cli-*
