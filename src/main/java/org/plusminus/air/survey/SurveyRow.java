package org.plusminus.air.survey;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.Sample;
import org.plusminus.finding.Finding;
import org.plusminus.text.Internal;

/**
 * One analyte of one sample, as the tables give it.
 *
 * @param analyte as its method names it, if it has one; empty for a sample that only the field data
 *     has
 * @param group empty for none
 * @param start in minutes since 1970, or since midnight if the date is not known
 */
@Internal
public record SurveyRow(String analyte, Sample sample, String group, @Nullable Double start) {
  /** Case and spaces do not tell the names of samples or groups apart. */
  public static String keyOf(String name) {
    StringBuilder key = new StringBuilder();
    name.codePoints()
        .filter(each -> !Character.isSpaceChar(each) && !Character.isWhitespace(each))
        .forEach(each -> key.appendCodePoint(Character.toLowerCase(each)));
    return key.toString();
  }

  /** The same for all analytes of a sample. */
  public String sampleKey() {
    return keyOf(sample.name());
  }

  /** Whether its group is only that of the rows above it, to which it may belong. */
  public boolean isGroupUnsure() {
    return SurveyFinding.GROUP_WRITTEN_ONCE.isAmong(sample.readingFindings());
  }

  /** The group that it is known to belong to; empty for none. */
  public String sureGroup() {
    return isGroupUnsure() ? "" : group;
  }

  public SurveyRow with(List<Finding> more) {
    List<Finding> all = Stream.concat(sample.readingFindings().stream(), more.stream()).toList();
    return new SurveyRow(analyte, sample.withFindings(all), group, start);
  }

  Optional<Period> period() {
    Double minutes = sample.duration();
    return start == null || minutes == null
        ? Optional.empty()
        : Optional.of(new Period(start, minutes));
  }
}
