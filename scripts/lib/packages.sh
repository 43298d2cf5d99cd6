# shellcheck shell=bash disable=SC2154 # common.sh sets root
# Installs the Debian packages and fetches the programs that the scripts need.

# Runs a command as root. Fails if becoming root would need a password.
as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else have sudo && sudo -n "$@" 2>/dev/null; fi
}

# Installs whichever of the named Debian packages are missing. Fails if there is no apt-get, or no
# way to become root.
install_packages() {
  have apt-get || return 1
  local package missing=()
  for package; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  say "installing ${missing[*]}"
  (
    # The lock makes scripts that run in parallel take turns, since only one apt can run at a time.
    flock 9
    as_root apt-get update -qq >&2 </dev/null &&
      as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null </dev/null
  ) 9<"$root/pom.xml"
}

need_packages() {
  install_packages "$@" || die "needs these Debian packages, and may not install them: $*"
}

# Prints the Debian packages to install for any missing tools of the native build.
missing_native_tools() { sh "$root/cmake/missing-tools"; }

# conda_folder NAME MICROMAMBA_ARGUMENT...: fetches packages from conda-forge on first use, and prints
# the folder that has them.
conda_folder() {
  local folder=$root/target/programs/$1
  if [ ! -f "$folder/complete" ]; then
    have micromamba || die "needs micromamba, to fetch $1"
    say "fetching $1"
    rm -rf "$folder"
    quietly micromamba create -y -p "$folder" -c conda-forge "${@:2}" || die "cannot fetch $1"
    touch "$folder/complete"
  fi
  echo "$folder"
}

# conda_program NAME[=VERSION]: prints the path of a program. If the program is not on the PATH, it
# is first fetched from conda-forge.
conda_program() {
  local name=${1%=*} folder
  command -v "$name" && return
  folder=$(conda_folder "$name" --no-deps "$1") && echo "$folder/bin/$name"
}
