#!/usr/bin/env bash
# Installs the command line outside the checkout, from packages and from git, and has each do its main job.
set -euo pipefail
cd "$(dirname "$0")/.."

# Both installs then share their dependencies, and spend no time optimising them.
export CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_PROFILE_DEV_DEBUG=false

checkout=$PWD
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT

# try NAME CARGO-INSTALL-ARGUMENT...
try() {
  local root=$outside/$1 answer
  cargo install --quiet --debug --root "$root" --target-dir "$outside/target" "${@:2}"
  answer=$("$root/bin/subpixel" rgbw astronaut.png --json)
  # The value in reference/rgbw-figures.csv.
  grep -q '"saving_percent":56\.27' <<<"$answer" || {
    echo "From $1, subpixel answered: $answer" >&2
    exit 1
  }
  "$root/bin/subpixel" pmoled astronaut.png >/dev/null
  "$root/bin/subpixel" export vhdl >/dev/null
  echo "The command line installs and works from $1."
}

cargo package --quiet --locked --no-verify --target-dir "$outside/packed"
cp web/samples/astronaut.png "$outside"
cd "$outside"

# The packages are in no registry, so the command line is pointed to its unpacked siblings.
mkdir crates
echo '[patch.crates-io]' >siblings.toml
for package in packed/package/*.crate; do
  tar -xzf "$package" -C crates
  folder=$(basename "$package" .crate)
  [[ $folder == subpixel-cli-* ]] || echo "${folder%-*} = { path = '$outside/crates/$folder' }" >>siblings.toml
done

try packages --config siblings.toml --path crates/subpixel-cli-*
try git --locked --git "file://$checkout" subpixel-cli
