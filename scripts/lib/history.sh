# shellcheck shell=bash disable=SC2154 # common.sh sets root
# Builds the library's jar as it was at an earlier commit.
. "$root/scripts/lib/build.sh"

has_commit() { git -C "$root" cat-file -e "$1^{commit}" 2>/dev/null; }

# Prints the path of a commit's library jar, after building the jar on first use.
jar_of_commit() {
  local folder option
  has_commit "$1" || die "this clone has no commit $1"
  folder=$root/target/commits/$(git -C "$root" rev-parse --short=12 "$1^{commit}")
  if [ ! -f "$folder.jar" ]; then
    say "building the jar of $1"
    rm -rf "$folder"
    mkdir -p "$folder"
    git -C "$root" archive "$1" | tar -C "$folder" -x || return
    option=$(native_option)
    root=$folder quietly maven package -pl java/core -am -Dmaven.test.skip -Dmaven.javadoc.skip ${option:+"$option"} || return
    mv "$(root=$folder library_jar)" "$folder.jar" && rm -r "$folder"
  fi
  echo "$folder.jar"
}
