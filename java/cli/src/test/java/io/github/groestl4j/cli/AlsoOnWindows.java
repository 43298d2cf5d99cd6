package io.github.groestl4j.cli;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;

/** Marks the tests that scripts/test-java8-11-windows repeats on a Windows JVM, under Wine. */
@Retention(RetentionPolicy.RUNTIME)
@Tag("windows")
@interface AlsoOnWindows {}
