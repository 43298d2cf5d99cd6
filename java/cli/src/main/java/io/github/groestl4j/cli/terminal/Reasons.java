package io.github.groestl4j.cli.terminal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Puts a failure as the C library does, without the file's name. */
public final class Reasons {
  private Reasons() {}

  /** Java tells only the message, which is in the user's language. So break a pipe, and compare. */
  public static boolean isBrokenPipe(String reason) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      pipe.sink().write(ByteBuffer.allocate(1));
    } catch (IOException e) {
      if (reason.equals(of(e))) {
        return true;
      }
    }
    return reason.contains("pipe"); // as Windows puts it, whose Pipe is a socket
  }

  public static String of(@Nullable IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    }
    String reason =
        failure instanceof FileSystemException system
            ? system.getReason()
            : failure == null ? null : failure.getMessage();
    // The JDK adds a guess of its own to ELOOP.
    return Bytes.of(
        StringUtils.substringBefore(
            reason == null ? "Input/output error" : reason, " or unable to"));
  }
}
