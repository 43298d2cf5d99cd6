package io.github.groestl4j.cli.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Threads that read files. They start when first needed, and end with the JVM. */
final class Workers {
  private Workers() {}

  static ExecutorService start(int threads) {
    return Executors.newFixedThreadPool(threads);
  }

  /** Returns the result, or throws what the worker threw. */
  static <T> T await(Future<T> future) throws IOException {
    try {
      return future.get();
    } catch (ExecutionException e) {
      throw ExceptionUtils.asRuntimeException(e.getCause());
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
  }
}
