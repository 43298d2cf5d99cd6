package io.github.groestl4j.cli;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.files.FolderWalk;
import io.github.groestl4j.cli.files.Pipeline;
import io.github.groestl4j.cli.list.ListEntry;
import io.github.groestl4j.cli.options.Flag;
import io.github.groestl4j.cli.options.Request;
import io.github.groestl4j.cli.terminal.Output;
import io.github.groestl4j.cli.terminal.Quoting;
import java.io.IOException;
import java.util.HexFormat;
import java.util.function.Consumer;

/** Hashes the files on the command line and prints their checksums. */
final class Summer implements Task, Pipeline.Listener {
  private final Request request;
  private final Output output;
  private final Groestl function;
  private boolean succeeded = true;

  Summer(Request request, Output output) {
    this.request = request;
    this.output = output;
    function = request.function();
  }

  @Override
  public boolean run(Pipeline pipeline) {
    visit(
        new FolderWalk.Visitor() {
          @Override
          public void file(FileName name) {
            pipeline.hash(name, function, Summer.this);
          }

          @Override
          public void skipped(FileName name, String what) {
            pipeline.error(name + ": skipped: " + what);
          }

          @Override
          public void failed(FileName name, IOException failure) {
            pipeline.finish();
            Summer.this.failed(name, failure);
          }
        });
    pipeline.finish();
    return succeeded;
  }

  @Override
  public boolean foresee(Consumer<FileName> files) {
    visit(files::accept);
    return true;
  }

  private void visit(FolderWalk.Visitor visitor) {
    FolderWalk walk = new FolderWalk(visitor, request.has(Flag.RECURSIVE));
    for (FileName name : request.files()) {
      walk.start(name);
    }
  }

  @Override
  public void hashed(FileName name, byte[] digest) {
    ListEntry.Form form =
        request.has(Flag.TAG)
            ? ListEntry.Form.TAGGED
            : request.has(Flag.BINARY) ? ListEntry.Form.BINARY : ListEntry.Form.TEXT;
    FileName shown = output.isTerminal() ? new FileName(Quoting.printable(name.bytes())) : name;
    ListEntry entry = new ListEntry(function, HexFormat.of().formatHex(digest), shown);
    output.print(
        shown.bytes().equals(name.bytes())
            ? entry.format(form, request.has(Flag.ZERO))
            : entry.line(form, shown.bytes()) + "\n");
  }

  @Override
  public void failed(FileName name, IOException failure) {
    output.error(name + ": " + name.reasonFor(failure));
    succeeded = false;
  }
}
