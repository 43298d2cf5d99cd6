# shellcheck shell=bash disable=SC2154 # common.sh sets root
# Windows programs on Linux.

# Readies Wine for the rest of this script, in a folder of the project's own.
start_wine() {
  need_packages wine wine64
  export WINEPREFIX=$root/target/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml='
  mkdir -p "$WINEPREFIX"
  trap 'wineserver --kill 2>/dev/null || true' EXIT
  # Kept alive, since its helpers would hold the output of whichever program started them.
  wineserver --persistent </dev/null >/dev/null 2>&1
  wine wineboot </dev/null >/dev/null 2>&1 || die "Wine does not start"
}
