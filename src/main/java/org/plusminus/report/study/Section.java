package org.plusminus.report.study;

import java.util.List;
import org.plusminus.text.Text;

/**
 * One topic of a result: a view of the page and a sheet of the report.
 *
 * @param title also the name of its sheet, so at most 31 characters
 * @param subject the measurand that it is about, if there are several: the page offers the choice,
 *     and the report puts all sections of one title on one sheet; else empty
 * @param parts a long table does best last
 */
public record Section(Text title, String subject, Reach reach, List<Part> parts) {
  public Section {
    parts = List.copyOf(parts);
  }

  /** Where a section is shown. */
  public enum Reach {
    EVERYWHERE,
    /** Too long for the command's plain output. */
    PAGE_AND_REPORT,
    REPORT
  }

  public static Section of(Text title, List<Part> parts) {
    return new Section(title, "", Reach.EVERYWHERE, parts);
  }

  /** Its title, with its subject if it has one. */
  public Text heading() {
    return subject.isEmpty() ? title : Text.of("study.about", title, subject);
  }

  public Section about(String measurand) {
    return new Section(title, measurand, reach, parts);
  }

  public Section onlyIn(Reach other) {
    return new Section(title, subject, other, parts);
  }
}
