# shellcheck shell=bash disable=SC2154 # common.sh sets root
# Runs Maven, and builds and finds the project's jars.
. "$root/scripts/lib/packages.sh"

# Tries to install any missing tools of the native build. If some are still missing, prints the
# Maven option that skips the native build; otherwise prints nothing.
native_option() {
  local missing
  missing=$(missing_native_tools | xargs)
  # shellcheck disable=SC2086 # a list of words
  [ -z "$missing" ] || install_packages $missing || true
  missing=$(missing_native_tools | xargs)
  if [ -n "$missing" ]; then
    say "missing: $missing. Building a Java-only jar, which is several times slower."
    [ "$(uname -s)" != Darwin ] || say "on a Mac, run xcode-select --install and brew install cmake."
    echo -Dnative.skip
  fi
}

# Stops unless Maven and a recent JDK are there. pom.xml checks the JDK too, for a plain mvn.
need_jdk() {
  local version cure='Install one, or set JAVA_HOME.'
  # Homebrew's Maven comes with a JDK that is not on the PATH.
  ! have brew || cure="Try: export JAVA_HOME=\$(brew --prefix openjdk)"
  have "$java" || die "needs a JDK 17 or later, and finds no $java. $cure"
  version=$(java_property java.specification.version) ||
    die "needs a JDK 17 or later, but $java does not start. $cure"
  [ "${version%%.*}" -ge 17 ] || die "needs a JDK 17 or later, but $(java_home) is Java $version. Set JAVA_HOME."
  [ -f "$(java_home)/include/jni.h" ] || die "needs a JDK 17 or later, but $(java_home) is only a JRE. Set JAVA_HOME."
  have mvn || die "needs Maven, and finds no mvn."
}

# Every script that includes this file builds something, but groestlsum often need not.
[ -n "${may_not_build:-}" ] || need_jdk

maven() { (cd "$root" && mvn -B -ntp "$@" </dev/null); }

# Runs Maven, and shows only its errors, or its warning that the jar has no native code.
maven_briefly() {
  local output
  if output=$(maven "$@" 2>&1); then
    grep -o 'This jar has no native code.*' <<<"$output" >&2 || true
  else
    sed '/\[INFO\]/d; /To see the full stack trace/,$d' <<<"$output" >&2
    return 1
  fi
}

# fingerprint MODULE: prints a checksum of CC and of the sources of the module's runnable jar.
fingerprint() {
  (cd "$root" && {
    echo "${CC:-}"
    find pom.xml cmake native java/core java/cli "$1" \( -name target -o -name test \) -prune -o -type f \
      -exec cksum {} + | LC_ALL=C sort
  } | cksum)
}

# is_current MODULE JAR: the file JAR.sources holds the fingerprint of the jar's build, and then the
# option that made it Java-only, if any. Such a jar is rebuilt once the native tools are installed.
# Looking for the tools is slow, so it is not done for a jar that has native code.
is_current() {
  local built
  [ -f "$2" ] && [ ! "$2" -nt "$2.sources" ] && built=$(cat "$2.sources") &&
    [ "${built%-Dnative.skip}" = "$(fingerprint "$1")" ] &&
    { [[ $built != *-Dnative.skip ]] || [ -n "$(missing_native_tools)" ]; }
}

# build_if_stale MODULE JAR: builds the module's runnable jar if it is missing or its sources have
# changed.
build_if_stale() {
  local module=$1 jar=$2
  is_current "$module" "$jar" && return
  need_jdk
  mkdir -p "$root/target" || die "cannot build in $root"
  (
    # The lock keeps two scripts that start together, as in a pipeline, from building at once.
    # The system frees it when the build ends, even if it was killed. A Mac has Perl but no flock.
    if have flock; then flock 9; else LC_ALL=C perl -MFcntl=:flock -e 'flock STDIN, LOCK_EX or die $!' <&9; fi
    is_current "$module" "$jar" && exit
    say "building $module"
    option=$(native_option)
    sources=$(fingerprint "$module")
    maven_briefly package -DskipTests -Dmaven.javadoc.skip -pl "$module" -am ${option:+"$option"} ||
      die "the build failed"
    echo "$sources$option" >"$jar.sources"
  ) 9>"$root/target/build.lock"
}

# Reads the output of `groestlsum --kernels`, and prints the name of the kernel that is chosen by
# default. Fails if there is none.
chosen_kernel() { awk '$2 == "chosen" { print $1 }' | grep .; }

project_version() { sed -n 's,^  <version>\(.*\)</version>,\1,p' "$root/pom.xml"; }

library_jar() { echo "$root/java/core/target/groestl4j-$(project_version).jar"; }

# Copies the working tree, without its history and build products, into a new folder.
copy_sources() { mkdir "$1" && tar -C "$root" --exclude target --exclude .git -c . | tar -C "$1" -xm; }

# Builds the jars and the test classes, and prints a class path with those and the test tools.
test_class_path() {
  local option path=("$root"/java/{core,cli}/target/test-classes "$root/java/cli/target/groestlsum.jar")
  option=$(native_option)
  quietly maven package -DskipTests -Dmaven.test.skip=false -Dmaven.javadoc.skip -pl java/cli -am ${option:+"$option"} || return
  quietly maven -pl java/core dependency:copy@test-launcher || return
  path+=("$root"/java/core/target/launcher/*.jar)
  (IFS=: && echo "${path[*]}")
}

# maven_jar GROUP:ARTIFACT:VERSION: fetches a jar on first use, and prints its path.
maven_jar() {
  local name=${1#*:}
  local jar=$root/target/jars/${name/:/-}.jar
  [ -f "$jar" ] || quietly maven -N dependency:copy -Dartifact="$1" -DoutputDirectory="${jar%/*}" || return
  echo "$jar"
}
