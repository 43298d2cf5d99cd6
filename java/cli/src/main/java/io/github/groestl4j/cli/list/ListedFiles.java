package io.github.groestl4j.cli.list;

import io.github.groestl4j.cli.files.FileName;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/**
 * Says which file each name of one list means. A file stands in for a missing name only if no other
 * name of the list means it: otherwise a file is lost, and the stand-in would hide that.
 */
public final class ListedFiles {
  /** Is told the names in the part of the list that {@link #resolve} has not seen. */
  public interface LookAhead {
    void foresee(Consumer<FileName> names) throws IOException;
  }

  /**
   * What a name means.
   *
   * @param file the name itself, or the file that stands in for it
   * @param objection why files that fit it cannot stand in, or nothing
   */
  public record Meaning(FileName file, String objection) {}

  private final NameSet listed = new NameSet();
  private final NameSet standIns = new NameSet();
  private final NameSet replaced = new NameSet();
  private final Spellings spellings;
  private final LookAhead lookAhead;
  private boolean knowsWholeList;

  public ListedFiles(Spellings spellings, LookAhead lookAhead) {
    this.spellings = spellings;
    this.lookAhead = lookAhead;
  }

  public Meaning resolve(FileName name) throws IOException {
    if (!knowsWholeList) {
      listed.add(name.bytes());
    }
    List<FileName> files = spellings.otherFiles(name);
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
