# shellcheck shell=bash disable=SC2154 # common.sh sets root
# Functions that provide Android's runtime (ART) and its dex compilers, D8 and R8.
. "$root/scripts/lib/build.sh"

# Prints the runtime's folder: ART_HOME if that is set, or else target/art. Builds the runtime first
# unless the folder holds a complete build.
art_home() {
  local home=${ART_HOME:-$root/target/art}
  if [ ! -f "$home/complete" ]; then
    say "building Android's runtime in $home, which takes some minutes"
    "$root/scripts/art/build" "$home" >&2 || die "cannot build Android's runtime"
  fi
  echo "$home"
}

saphir_jar() { maven_jar de.sfuhrm:saphir-hash-core:3.0.10; }

# android_compiler D8|R8 ARGUMENT...
android_compiler() {
  local r8
  r8=$(maven_jar com.android.tools:r8:8.0.40) || return
  "$java" -XX:TieredStopAtLevel=1 -cp "$r8" "com.android.tools.r8.$1" --release "${@:2}"
}

# dex_app D8|R8 OUTPUT ARGUMENT...: compiles to dex for Android's API level 23, and fails on any
# warning.
dex_app() {
  local said
  said=$(android_compiler "$1" --min-api 23 --lib "$(java_home)" --output "${@:2}" 2>&1) || die "$1 failed: $said"
  [ -z "$said" ] || die "$1 warns: $said"
}
