package io.github.groestl4j.cli.report;

import static java.util.concurrent.CompletableFuture.supplyAsync;

import io.github.groestl4j.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * What the whole machine sustains. All the work and all the time count, unlike in a best turn, so
 * these figures show virtual CPUs that share a core, and an instance that is throttled.
 *
 * @param threads the number of threads, one for each CPU
 * @param groestl256MBps their speed on long messages. The names here are those in the JSON
 * @param groestlcoinHeadersPerSecond their speed on batches of headers
 */
record AllThreads(int threads, double groestl256MBps, double groestlcoinHeadersPerSecond) {
  static final int SECONDS = 2;

  static AllThreads measure(Kernel kernel) {
    int threads = Runtime.getRuntime().availableProcessors();
    double bytes = perSecond(Work.LONG_256, kernel, threads) * Work.LONG_256.messageBytes;
    double headers = perSecond(Work.HEADER_BATCH, kernel, threads);
    return new AllThreads(threads, Math.rint(bytes / 1e4) / 100, Math.rint(headers));
  }

  private static double perSecond(Work work, Kernel kernel, int threads) {
    long start = System.nanoTime();
    List<CompletableFuture<Long>> counts = new ArrayList<>();
    while (counts.size() < threads) {
      counts.add(supplyAsync(() -> calls(work.on(kernel), start), job -> new Thread(job).start()));
    }
    long calls = counts.stream().mapToLong(CompletableFuture::join).sum();
    return 1e9 * (double) calls * work.messagesPerCall / (double) (System.nanoTime() - start);
  }

  private static long calls(Runnable job, long start) {
    long calls = 0;
    for (; System.nanoTime() - start < SECONDS * 1_000_000_000L; calls++) {
      job.run();
    }
    return calls;
  }
}
