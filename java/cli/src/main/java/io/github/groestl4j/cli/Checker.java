package io.github.groestl4j.cli;

import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.files.Pipeline;
import io.github.groestl4j.cli.list.ListParser;
import io.github.groestl4j.cli.list.ListReader;
import io.github.groestl4j.cli.list.Spellings;
import io.github.groestl4j.cli.options.Flag;
import io.github.groestl4j.cli.options.Request;
import io.github.groestl4j.cli.terminal.Output;
import java.util.function.Consumer;

/** Carries out --check: verifies each checksum list on the command line in turn. */
final class Checker implements Task {
  private final Request request;
  private final Output output;

  Checker(Request request, Output output) {
    this.request = request;
    this.output = output;
  }

  @Override
  public boolean run(Pipeline pipeline) {
    boolean succeeded = true;
    for (FileName list : request.files()) {
      succeeded &= new ListCheck(request, output, list, pipeline).run();
    }
    return succeeded;
  }

  @Override
  public boolean foresee(Consumer<FileName> files) {
    Consumer<FileName> names =
        name -> files.accept(Spellings.otherFiles(name).stream().findAny().orElse(name));
    for (FileName list : request.files()) {
      if (!list.isRegularFile()) {
        return false;
      }
      ListParser parser = new ListParser(request.has(Flag.GROESTLCOIN), Spellings::isThere);
      ListReader.peekAt(list, request.has(Flag.ZERO), parser.foreseeing(names));
    }
    return true;
  }
}
