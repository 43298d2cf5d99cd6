# shellcheck shell=bash disable=SC2154 # common.sh sets root
# Builds programs and fetches JVMs for other architectures, to run as guests under QEMU.
. "$root/scripts/lib/packages.sh"

# Installs what cross_build needs, and any further packages.
need_emulated_builds() {
  need_packages clang-19 lld-19 llvm-19 cmake make qemu-user libc6-dev-arm64-cross \
    libgcc-12-dev-arm64-cross libc6-dev-armhf-cross libgcc-12-dev-armhf-cross "$@"
}

# cross_build FOLDER PLATFORM EMULATOR TARGET: builds a CMake target, such as a C test, with the
# toolchain and flags of the platform's released library. CTest runs the tests through EMULATOR.
cross_build() {
  cmake_build "$root/native" "$1" "$4" -DCMAKE_TOOLCHAIN_FILE="$root/cmake/$2.cmake" \
    -DGROESTL_PLATFORM="$2" -DCMAKE_CROSSCOMPILING_EMULATOR="$3"
}

# kernel_code PROGRAM: prints the address ranges of the kernels' functions in a C test, for QEMU's
# -dfilter. Only those are logged, since libc's startup code behaves differently from run to run.
kernel_code() {
  llvm-nm-19 -j --defined-only "${1%/test/*}/libkernels.a" | grep -Ff - -w <(llvm-nm-19 -S "$1") |
    awk '$3 ~ /^[tT]$/ && $2 !~ /^0+$/ { printf "%s0x%s+0x%s", comma, $1, $2; comma = "," }'
}

guest_folder() { echo "$root/target/guests/$1"; }

guest_java() { echo "$(guest_folder "$1")/usr/lib/jvm/java-17-openjdk-$1/bin/java"; }

# Unpacks Debian's JVM for an architecture such as arm64, without touching the package database.
fetch_guest() {
  local folder link
  folder=$(guest_folder "$1")
  [ ! -f "$folder/complete" ] || return 0
  say "fetching a JVM for $1"
  rm -rf "$folder"
  mkdir -p "$folder/apt/lists/partial"
  (
    cd "$folder/apt" || exit
    set -- -qq -o "APT::Architecture=$1" -o "APT::Architectures=$1" -o "Dir::State::Lists=$PWD/lists" \
      -o Dir::State::Status=/dev/null -o "Dir::Cache=$PWD" -o "APT::Sandbox::User=$(id -un)"
    apt-get "$@" update && apt-get "$@" download openjdk-17-jre-headless libc6 libstdc++6 libgcc-s1 zlib1g &&
      for package in *.deb; do dpkg -x "$package" .. || exit; done
  ) >&2 </dev/null || die "cannot fetch a JVM for $1"
  rm -r "$folder/apt"
  # Absolute symbolic links would lead to the host's files, so point them into the guest's folder.
  find "$folder" -lname '/*' | while read -r link; do ln -sfn "$folder$(readlink "$link")" "$link"; done
  touch "$folder/complete"
}
