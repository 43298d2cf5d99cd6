# shellcheck shell=bash disable=SC2154 # common.sh sets root
# Finds or fetches JVMs other than the one that runs the build. Each function prints a JVM's home
# folder.
. "$root/scripts/lib/packages.sh"

# conda_jvm VARIABLE VERSION [PLATFORM]: uses the JVM that the environment variable names, or else
# fetches one from conda-forge. PLATFORM is given only for Windows, as conda's name for it.
conda_jvm() {
  local home=${!1:-} folder=$root/target/jvms/$2${3:+-$3}
  if [ -z "$home" ]; then
    if [ ! -f "$folder/complete" ]; then
      have micromamba || die "needs Java $2${3:+ for $3}: set $1, or install micromamba"
      say "fetching Java $2${3:+ for $3}"
      rm -rf "$folder"
      quietly micromamba create -y -p "$folder" -c conda-forge --no-deps ${3:+--platform "$3"} "openjdk=$2" ||
        die "cannot fetch Java $2: set $1"
      touch "$folder/complete"
    fi
    home=$folder${3:+/Library/lib/jvm}
  fi
  if [ $# = 3 ]; then
    [ -f "$home/bin/java.exe" ] || die "$home has no bin/java.exe: check $1"
  else
    [[ $("$home/bin/java" -version 2>&1) =~ version\ \"(1\.)?$2[.\"] ]] || die "$home is not a Java $2: check $1"
  fi
  echo "$home"
}

java_8() { conda_jvm JAVA8_HOME 8; }

java_11() { conda_jvm JAVA11_HOME 11; }

windows_java() { conda_jvm JAVA_WINDOWS_HOME 17 win-64; }

# Uses the JDK in JAVA_25_HOME, or else a JDK 25 in /usr/lib/jvm, or else installs Debian's.
jdk_25() {
  local home
  for home in ${JAVA_25_HOME:+"$JAVA_25_HOME"} /usr/lib/jvm/*-25-*; do
    [ ! -x "$home/bin/javac" ] || { echo "$home" && return; }
  done
  install_packages openjdk-25-jdk-headless || die "needs a JDK 25: set JAVA_25_HOME"
  echo "/usr/lib/jvm/java-25-openjdk-$(dpkg --print-architecture)"
}
