# shellcheck shell=bash disable=SC2154 # common.sh sets root
# Runs the *ContractTest classes without Maven, on any JVM from Java 8 on.
. "$root/scripts/lib/build.sh"

contract_sources=$root/java/core/src/test/java
contract_classes=$root/target/contract-classes

# java_path SEPARATOR PATH...: joins paths into a list that the JVM understands. In Git's bash on
# Windows, it converts them from Unix-style to Windows paths, and always joins them with semicolons.
java_path() {
  local IFS=$1
  if have cygpath; then cygpath -m "${@:2}" | paste -sd';' -; else echo "${*:2}"; fi
}

# prepare_contract JAR [SOURCE...]: compiles the contract tests against the jar, for Java 8,
# together with the test classes that they use and any further source files.
prepare_contract() {
  quietly maven -pl java/core dependency:copy@test-launcher
  contract_path=("$1" "$contract_classes" "$root"/java/core/target/launcher/{junit,saphir}*.jar)
  rm -rf "$contract_classes"
  mkdir -p "$contract_classes"
  quietly "${java}c" --release 8 -encoding UTF-8 -d "$contract_classes" \
    -sourcepath "$(java_path : "$contract_sources")" -cp "$(java_path : "${contract_path[@]}")" \
    "$contract_sources"/io/github/groestl4j/*ContractTest.java "${@:2}"
}

# contract KERNELS JAVA...: runs the contract tests on the JVM that the command JAVA... starts.
# KERNELS is a comma-separated list of the kernels to test, and the library must choose the first of
# them by default. If KERNELS is empty, every available kernel is tested.
contract() {
  local class classes=() separator=:
  [ "$2" != wine ] || separator=';'
  # The shell finds the test classes for JUnit, since a 32-bit JVM under QEMU cannot list a folder
  # on an ext4 file system.
  for class in "$contract_classes"/io/github/groestl4j/*ContractTest.class; do
    classes+=(--select-class "io.github.groestl4j.$(basename "$class" .class)")
  done
  "${@:2}" -XX:+UseSerialGC -Xmx256m -Dtest.root="$(java_path : "$root")" \
    ${1:+"-Dtest.kernels=$1"} -Dtest.preferred="${1%%,*}" \
    -cp "$(java_path "$separator" "${contract_path[@]}")" org.junit.platform.console.ConsoleLauncher \
    execute "${classes[@]}" --include-engine junit-jupiter --details summary --fail-if-no-tests
}
