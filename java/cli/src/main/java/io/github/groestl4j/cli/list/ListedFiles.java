package io.github.groestl4j.cli.list;

import io.github.groestl4j.cli.files.FileName;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/**
 * Decides which file each name in one checksum list refers to. If no file has the exact name, a
 * file with a similar spelling may stand in for it, but only if no other name in the list refers to
 * that file. Otherwise the stand-in would hide the loss of a listed file.
 */
public final class ListedFiles {
  /** Supplies the names in the part of the list that {@link #resolve} has not yet seen. */
  public interface LookAhead {
    void foresee(Consumer<FileName> names) throws IOException;
  }

  /**
   * The file that a listed name refers to.
   *
   * @param file the name itself, or the file that stands in for it
   * @param objection why no similarly spelled file may stand in, as the end of an error message, or
   *     an empty string if there is no objection
   */
  public record Meaning(FileName file, String objection) {}

  private final NameSet listed = new NameSet();
  private final NameSet standIns = new NameSet();
  private final NameSet replaced = new NameSet();
  private final LookAhead lookAhead;
  private boolean knowsWholeList;

  public ListedFiles(LookAhead lookAhead) {
    this.lookAhead = lookAhead;
  }

  public Meaning resolve(FileName name) throws IOException {
    if (!knowsWholeList) {
      listed.add(name.bytes());
    }
    List<FileName> files = Spellings.otherFiles(name);
    if (files.isEmpty() || areAllListed(files)) {
      return new Meaning(name, "");
    }
    if (files.size() > 1) {
      return new Meaning(name, "and several files fit it: " + StringUtils.join(files, ", "));
    }
    FileName file = files.get(0);
    if (standIns.add(file.bytes()) || replaced.contains(name.bytes())) {
      replaced.add(name.bytes());
      return new Meaning(file, "");
    }
    return new Meaning(name, "and " + file + " was taken for another name");
  }

  private boolean areAllListed(List<FileName> files) throws IOException {
    if (!knowsWholeList) {
      lookAhead.foresee(name -> listed.add(name.bytes()));
      knowsWholeList = true;
    }
    return files.stream().allMatch(file -> listed.contains(file.bytes()));
  }
}
