# shellcheck shell=bash disable=SC2154 # common.sh sets root
# Runs Windows programs on Linux, through Wine.
. "$root/scripts/lib/packages.sh"

# Starts Wine until the calling script exits. Wine keeps its files in target/wine, not in ~/.wine.
start_wine() {
  need_packages wine wine64
  export WINEPREFIX=$root/target/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml='
  mkdir -p "$WINEPREFIX"
  trap 'wineserver --kill 2>/dev/null || true' EXIT
  # Start Wine's background processes now, and keep them alive. Otherwise the first Windows program
  # would start them, and they would inherit its output pipe and hold that pipe open.
  wineserver --persistent </dev/null >/dev/null 2>&1
  wine wineboot </dev/null >/dev/null 2>&1 || die "Wine does not start"
}
