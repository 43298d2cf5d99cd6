package io.github.groestl4j.bench.jmh;

import io.github.groestl4j.bench.work.Calls;
import io.github.groestl4j.bench.work.Way;
import io.github.groestl4j.bench.work.Work;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Times one {@link Row} with JMH. The annotations are the defaults of {@code scripts/bench --jmh};
 * for the report, {@link JmhFork} sets the parameters and the iterations. Touching the whole heap
 * at startup keeps page faults out of the measurements.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
    value = 2,
    jvmArgsPrepend = {
      "--enable-native-access=ALL-UNNAMED",
      "-Xms192m",
      "-Xmx192m",
      "-XX:+AlwaysPreTouch"
    })
public class HashBenchmark {
  @Param("default")
  public String contender;

  @Param("ARRAY")
  public Way work;

  @Param("256")
  public int bits;

  @Param("64")
  public int length;

  private Supplier<?> call;

  /** Each fork times one contender, so it can name its kernel before the library first chooses. */
  @Setup
  public void prepare() throws Exception {
    call =
        Calls.checked(contender.equals("default") ? "" : contender, new Work(work, bits, length));
  }

  @Benchmark
  public Object hash() {
    return call.get();
  }

  /** The same, with the extra counters from which the report learns how quiet the machine was. */
  @Benchmark
  public Object watched(Yardstick yardstick) {
    return call.get();
  }
}
