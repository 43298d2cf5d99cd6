# Reads JUnit's XML reports, and prints why tests were skipped: each reason once, with a count.
# scripts/test-macos runs this program with the awk that a Mac has.

/<skipped/ {
  reason = $0
  if (reason ~ /testvectors\/README.md/) reason = "they need the public vectors; testvectors/README.md says how to get them"
  else if (reason ~ /JRE version/) reason = "they need another version of Java"
  else if (reason ~ /operating system/) reason = "they need Linux"
  else if (reason ~ /windowsJava/) reason = "they need a JVM for Windows, which scripts/test-java8-11-windows has"
  else if (!sub(/.*Assumption failed: /, "", reason)) reason = "they do not apply to this host"
  sub(/("|]]>).*/, "", reason)
  gsub(/&apos;/, "\047", reason)
  count[reason]++
}
END { for (reason in count) printf "  %d Java test%s: %s\n", count[reason], (count[reason] == 1 ? "" : "s"), reason }
