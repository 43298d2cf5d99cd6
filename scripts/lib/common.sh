# shellcheck shell=bash
# What every script needs: the project's folder, its Java, and ways to report. Messages go to standard
# error, so that standard output stays free for results. Include this file before any other.
#
# The scripts that users run must work with bash 3.2 and BSD's tools, which a Mac has.

# Prints the comment at the top of the running script.
usage() { sed -n '1d; /^#/!q; s/^# \{0,1\}//p' "$0"; }

# A script whose options belong to another program sets forwards_help before it includes this file.
if [ -z "${forwards_help:-}" ]; then
  for argument; do
    case $argument in --help | -h) usage && exit ;; esac
  done
fi

# With CDPATH, cd could go to another folder, and would print where it went.
unset CDPATH
# shellcheck disable=SC2034 # for the scripts that include this file
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck disable=SC2034 # for the scripts that include this file
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

say() { echo "${0##*/}: $*" >&2; }

die() {
  say "$@"
  exit 1
}

have() { command -v "$1" >/dev/null; }

# Runs a command, and shows its output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1) || {
    echo "$output" >&2
    return 1
  }
}

java_property() { "$java" -XshowSettings:properties -version 2>&1 | tr -d '\r' | sed -n "s/^ *$1 = //p"; }

java_home() { java_property java.home; }

# cmake_build SOURCE FOLDER TARGETS [CMAKE_OPTION...]
cmake_build() { "$root/cmake/build" "$@"; }
