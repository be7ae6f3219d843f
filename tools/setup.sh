#!/bin/bash
# Installs what is missing: from Debian's packages where there is apt, and the rest from CRAN.
#   tools/setup.sh          to build, run and test
#   tools/setup.sh lint     the linters too
#   tools/setup.sh site     pkgdown too
#   tools/setup.sh coverage covr too
#   tools/setup.sh bench    Dynare too
#   tools/setup.sh sanitize clang and its sanitizers too
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(r-base-dev ccache pandoc)
# The package's needs, under Debian's names. Debian lacks seasonal.
needs=$(awk -F '[ ,(]+' '/^[A-Z]/ { listed = /^(Imports|LinkingTo|Suggests):/; next } listed { print $2 }' DESCRIPTION)
for name in $needs; do
  case $name in
    graphics | grDevices | methods | parallel | stats | tools | utils | seasonal) ;;
    *) packages+=("r-cran-${name,,}") ;;
  esac
done
case ${1:-} in
  '') ;;
  lint) packages+=(clang-format clang-tidy r-cran-lintr r-cran-roxygen2 qpdf) ;;
  site) packages+=(r-cran-pkgdown) ;;
  coverage) packages+=(r-cran-covr git) ;;
  bench) packages+=(dynare octave octave-dev libopenblas0-pthread) ;;
  sanitize) packages+=(clang libclang-rt-dev llvm cmake) ;;
  *) echo "Usage: tools/setup.sh [lint | site | coverage | bench | sanitize]" >&2 && exit 2 ;;
esac

if command -v apt-get >/dev/null; then
  missing=()
  for package in "${packages[@]}"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  if ((${#missing[@]} > 0)); then
    as_root=()
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends "${missing[@]}"
  fi
fi
Rscript tools/setup.R
