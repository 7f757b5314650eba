# shellcheck shell=bash
# Each need_* function installs one thing if it is missing, or stops and says how to get it.

tools=$PWD/.tools
export PATH=$PWD/target/tools:$tools/bin:$tools/env/bin:$PATH:$tools/node/bin:$tools/lint/bin
oldest_rust=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
export TRUNK_SKIP_VERSION_CHECK=true
# Tests and Trunk look for programs under ./target.
unset CARGO_TARGET_DIR

have() { command -v "$1" >/dev/null; }

stop() {
  echo "./dev: $*" >&2
  exit 1
}

# conda_environment NAME PACKAGE...
conda_environment() {
  local prefix=$tools/$1
  shift
  echo "./dev: installing $* into $prefix" >&2
  micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "$@" >&2 ||
    stop "micromamba could not install $* from conda-forge."
  hash -r
}

need_rust() {
  if [[ ! -x $tools/env/bin/trunk ]] && have micromamba; then
    conda_environment env rust=1.96.0 rust-std-wasm32-unknown-unknown=1.96.0 trunk=0.21.14 binaryen=121
  fi
  have cargo || stop "Rust is missing. Install micromamba, or Rust $oldest_rust or later from https://rustup.rs."
  need_linker
}

# Rust links with the system's C compiler, and conda's Rust does not bring one.
need_linker() {
  have cc || debian_packages gcc libc6-dev ||
    stop "Rust needs a C compiler to link with (Debian: sudo apt-get install gcc libc6-dev; macOS: xcode-select --install)."
}

# Puts the Rust that Cargo.toml promises first on the path.
use_oldest_rust() {
  local own
  need_linker
  for own in $(type -ap rustc) "$tools/oldest/bin/rustc"; do
    if [[ $("$own" --version 2>/dev/null) == "rustc $oldest_rust."* ]]; then
      PATH=$(dirname "$own"):$PATH
      return
    fi
  done
  if have micromamba; then
    conda_environment oldest "rust=$oldest_rust"
    PATH=$tools/oldest/bin:$PATH
  else
    have rustup || stop "Rust $oldest_rust is missing. Install micromamba or rustup."
    rustup toolchain install --profile minimal "$oldest_rust"
    export RUSTUP_TOOLCHAIN=$oldest_rust
  fi
}

need_web_toolchain() {
  need_rust
  if [[ ! -d $(rustc --print target-libdir --target wasm32-unknown-unknown 2>/dev/null) ]]; then
    have rustup || stop "Rust's wasm32-unknown-unknown target is missing. Install micromamba or rustup."
    rustup target add wasm32-unknown-unknown
  fi
  have trunk || cargo install --locked trunk@0.21.14 --root "$tools"
  cargo build --quiet --locked --profile tools --package bindgen-shim --package list-licences --package stamp-site
}

need_linters() {
  if [[ ! -x $tools/lint/bin/mypy ]] && have micromamba; then
    conda_environment lint shellcheck=0.11 ruff=0.16 mypy=2.3 numpy=2.4
  fi
  if [[ -d $tools/lint ]]; then
    PATH=$tools/lint/bin:$PATH
  fi
  for linter in shellcheck ruff mypy; do
    have $linter || stop "$linter is missing. Install micromamba, or shellcheck, ruff, mypy and NumPy."
  done
}

need_npm_packages() {
  if ! have npm && have micromamba; then
    conda_environment node nodejs=22
  fi
  have npm || stop "The browser tests need Node.js 20 or later: https://nodejs.org."
  if [[ ! tests/node_modules/.package-lock.json -nt tests/package-lock.json ]]; then
    (cd tests && npm ci --no-audit --no-fund)
  fi
}

# Fails unless Debian's packages can be installed without asking for a password.
debian_packages() {
  local sudo=()
  if [[ $EUID != 0 ]]; then
    sudo=(sudo --non-interactive)
  fi
  have apt-get && "${sudo[@]}" apt-get update -qq &&
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes "$@" >/dev/null
}

need_zip() {
  have zip || debian_packages zip || stop "zip is missing (Debian: sudo apt-get install zip)."
}

# Sets CHROMIUM to the browser's path, or leaves it empty for Playwright's own.
# The headless shell runs the tests in two thirds of the whole browser's time.
need_chromium() {
  find_chromium chromium-headless-shell && return
  debian_packages chromium-headless-shell && find_chromium chromium-headless-shell && return
  find_chromium chromium chromium-browser google-chrome && return
  (cd tests && npx playwright install chromium) ||
    stop "Chromium is missing. Install it (Debian: sudo apt-get install chromium-headless-shell), or set CHROMIUM to its path."
}

find_chromium() {
  CHROMIUM=${CHROMIUM:-$(command -v "$@" | head -n 1 || true)}
  export CHROMIUM
  [[ -n $CHROMIUM ]]
}

# Sets FIREFOX to the browser's path.
need_firefox() {
  find_firefox && return
  debian_packages firefox-esr && find_firefox && return
  stop "Firefox is missing. Install it (Debian: sudo apt-get install firefox-esr), or set FIREFOX to its path."
}

find_firefox() {
  FIREFOX=${FIREFOX:-$(command -v firefox-esr firefox | head -n 1 || true)}
  export FIREFOX
  [[ -n $FIREFOX ]]
}

# WebKitGTK's driver and its MiniBrowser, which needs a display.
need_webkit() {
  have WebKitWebDriver && have xvfb-run && have xauth && return
  debian_packages webkit2gtk-driver xvfb xauth ||
    stop "The test in WebKit needs its driver and Xvfb (Debian: sudo apt-get install webkit2gtk-driver xvfb xauth)."
}

# What the exported VHDL, Verilog and C are run in.
need_simulators() {
  have ghdl && have iverilog && have c++ && have avr-gcc && return
  debian_packages ghdl iverilog g++ gcc-avr avr-libc ||
    stop "The tests of exported code need GHDL, Icarus Verilog, c++ and avr-gcc (Debian: sudo apt-get install ghdl iverilog g++ gcc-avr avr-libc)."
}

# What the benchmarks are held against.
need_rivals() {
  have ngspice || debian_packages ngspice || stop "ngspice is missing (Debian: sudo apt-get install ngspice)."
  [[ -x $tools/rivals/bin/python ]] && return
  have python3 || stop "The benchmarks need Python 3.11 or later."
  if ! { python3 -m venv "$tools/rivals" && "$tools/rivals/bin/pip" install --quiet 'colour-science==0.4.*' pillow; }; then
    rm -rf "$tools/rivals"
    stop "pip could not install colour-science and Pillow."
  fi
}
