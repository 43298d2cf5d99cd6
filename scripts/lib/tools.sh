# shellcheck shell=bash disable=SC2154 # common.sh sets root
# Builds the programs in native/tools.
. "$root/scripts/lib/packages.sh"

# build_tool NAME: builds the program in native/tools/NAME, and prints its path.
build_tool() {
  local program=$root/target/tools/$1
  have cc || need_packages gcc libc6-dev
  mkdir -p "${program%/*}" &&
    cc -std=c11 -O3 -Wall -Wextra -Wshadow -Wconversion -Werror "$root"/native/tools/{random.c,"$1"/*.c} -lm -o "$program" &&
    echo "$program"
}
