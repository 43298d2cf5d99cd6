package io.github.groestl4j.cli.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.groestl4j.cli.terminal.Bytes;
import io.github.groestl4j.cli.terminal.Host;
import io.github.groestl4j.cli.terminal.Quoting;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;

/**
 * A name as the user or a list gave it. Hot paths compare its bytes: linking a record's own equals
 * and hashCode adds 40 ms to the start.
 *
 * @param bytes its {@link Bytes}
 */
public record FileName(String bytes) {
  public boolean isStandardInput() {
    return bytes.equals("-");
  }

  /** Whether reading it may use up what another name would read. */
  boolean mayBeShared() {
    return isStandardInput()
        || bytes.startsWith("/dev/std")
        || bytes.startsWith("/dev/fd/")
        || bytes.startsWith("/proc/self/fd/");
  }

  public boolean leadsToStandardInput() {
    return isStandardInput()
        || bytes.equals("/dev/stdin")
        || (mayBeShared() && bytes.endsWith("/0"));
  }

  public boolean isRegularFile() {
    try {
      return !mayBeShared() && Files.isRegularFile(path());
    } catch (IOException e) {
      return false;
    }
  }

  public InputStream open() throws IOException {
    if (mayBeShared() && !isStandardInput() && Host.isJvmsOwn(path())) {
      throw new NoSuchFileException(bytes);
    }
    if (isStandardInput()) {
      if (Host.isInputClosed()) {
        throw new IOException("Bad file descriptor");
      }
      return new FileInputStream(FileDescriptor.in) {
        @Override
        public void close() {
          // It may be named again.
        }
      };
    }
    if (Bytes.isAscii(bytes) && !bytes.endsWith("/")) {
      try {
        return new FileInputStream(bytes);
      } catch (FileNotFoundException e) {
        // That way is faster, but the next tells what is wrong.
      }
    }
    return Files.newInputStream(path());
  }

  public Path path() throws IOException {
    if (bytes.isEmpty()) {
      throw new NoSuchFileException(bytes);
    }
    // Java would drop the slash, which says that this must be a folder.
    String name = bytes.endsWith("/") ? bytes + "." : bytes;
    if (Host.HAS_PROC && !(Bytes.isAscii(name) && Bytes.isAscii(System.getProperty("user.dir")))) {
      // The JVM's idea of the working folder has been through its lossy decoding too.
      String absolute = name.startsWith("/") ? name : "/proc/self/cwd/" + name;
      String encoded = URLEncoder.encode(absolute, ISO_8859_1);
      return Path.of(URI.create("file://" + encoded.replace("+", "%20").replace("%2F", "/")));
    }
    String text = Bytes.text(name);
    try {
      return Path.of(text == null ? name : text);
    } catch (InvalidPathException e) {
      throw new FileSystemException(null, null, e.getReason());
    }
  }

  /** Names an entry of this folder. */
  FileName child(Path entry) {
    String name = entry.getFileName().toString();
    if (!Bytes.isAscii(name) && Host.HAS_PROC) {
      String path = StringUtils.stripEnd(entry.toUri().getRawPath(), "/");
      name =
          URLDecoder.decode(
              StringUtils.substringAfterLast(path, '/').replace("+", "%2B"), ISO_8859_1);
    } else if (!Bytes.isAscii(name)) {
      name = Bytes.of(name);
    }
    return new FileName(bytes.endsWith("/") ? bytes + name : bytes + "/" + name);
  }

  /** Returns it fit for a message. */
  @Override
  public String toString() {
    return Quoting.forShell(bytes);
  }
}
