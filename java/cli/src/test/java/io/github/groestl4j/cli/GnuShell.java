package io.github.groestl4j.cli;

import org.junit.jupiter.api.BeforeEach;

/**
 * The base class of tests whose scripts use GNU's and Linux's tools, and expect glibc's messages.
 * They are skipped on a Mac and on Alpine.
 */
abstract class GnuShell extends Shell {
  private static Boolean isGnu;

  @BeforeEach
  void needGnuAndLinux() throws Exception {
    if (isGnu == null) {
      isGnu =
          run("getconf GNU_LIBC_VERSION && head --version | grep GNU && script -V").status() == 0;
    }
    need(isGnu, "they need glibc, GNU coreutils and util-linux");
  }
}
