#!/usr/bin/env bash
# Writes web/fonts/inter.woff2 from Inter-roman.var.ttf 3.19 (Debian: fonts-inter-variable). It needs fontTools and Brotli.
set -euo pipefail
whole=${1:?usage: tools/subset-inter.sh Inter-roman.var.ttf}
narrowed=$(mktemp --suffix=.ttf)
trap 'rm "$narrowed"' EXIT

fonttools varLib.instancer --quiet "$whole" wght=400:700 --output "$narrowed"
# Latin-1, and the signs that the page writes. Any other letter comes from the system's font.
fonttools subset "$narrowed" --flavor=woff2 --layout-features=kern,tnum --no-hinting \
  --unicodes=20-7E,A0-FF,394,2013,2014,2018,2019,201C,201D,2026,2032,2190-2193,2212,2248,2264,2265,25B2,25BC,25C6,25CF,2713 \
  --output-file="$(dirname "$0")/../web/fonts/inter.woff2"
