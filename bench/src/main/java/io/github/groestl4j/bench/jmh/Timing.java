package io.github.groestl4j.bench;

/**
 * What one fork, which is one new JVM, has measured.
 *
 * @param nanos the nanoseconds per call in the fastest iteration. Other work can only slow an
 *     iteration, and it slows the peers written in Java most, so a mean would favour our kernels
 * @param yardstick the time of the {@link Yardstick}'s loop, lengthened if the thread did not get a
 *     whole core. It is the same for every case, unless the machine is disturbed
 */
record Timing(double nanos, double yardstick) {}
