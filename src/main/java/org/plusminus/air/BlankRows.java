package org.plusminus.air;

import java.util.List;
import java.util.Optional;
import org.plusminus.air.FieldBlanks.Blank;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.RowMark;
import org.plusminus.setting.Settings;

/** The rows of a batch that are field blanks, as the setting that all of its samples then share. */
final class BlankRows {
  private final AirProject project;
  private final List<Sample> used;

  /**
   * @throws RefusedException if the user has typed blanks as well
   */
  BlankRows(AirProject original, List<Sample> rows) {
    used = rows.stream().filter(BlankRows::isUsed).toList();
    if (!used.isEmpty() && original.settings().isGiven(AirSettings.BLANK)) {
      throw new RefusedException(SampleFinding.BLANKS_GIVEN_TWICE.at(used.get(0).where()));
    }
    project = used.isEmpty() ? original : original.with(withBlanks(original));
  }

  /** With the blanks among its settings. */
  AirProject project() {
    return project;
  }

  List<Finding> findings() {
    if (used.isEmpty()) {
      return List.of();
    }
    Settings settings = project.settings();
    return List.of(
        FieldBlanks.of(settings)
            .map(
                blanks ->
                    SampleFinding.BLANKS_SUBTRACTED.with(
                        blanks.count(),
                        ResultChecks.BRIEF.of(blanks.mean()),
                        settings.get(AirSettings.CALIBRATION_UNIT)))
            .orElse(SampleFinding.BLANKS_NOT_DETECTED.with(used.size())));
  }

  /** What became of a blank's row, unless its flag says so already. */
  static Optional<Finding> remark(Sample row) {
    if (RowMark.ROW_INVALID.isAmong(row.readingFindings())) {
      return Optional.empty();
    }
    SampleFinding kind = isUsed(row) ? SampleFinding.FIELD_BLANK : SampleFinding.BLANK_NOT_USED;
    return Optional.of(kind.at(row.where()));
  }

  /** One that something unread may change would lower every result on a guess. */
  private static boolean isUsed(Sample row) {
    Qualifier qualifier = row.details().qualifier();
    return row.isUsable()
        && !RowMark.RESULT_IN_DOUBT.isAmong(row.readingFindings())
        && (qualifier == Qualifier.LESS || (qualifier == Qualifier.NONE && row.value() != null));
  }

  /** Scales all to their largest dilution, at which none leaves the calibration. */
  private Settings withBlanks(AirProject original) {
    Settings settings = original.settings();
    double usual =
        settings
            .find(AirSettings.BLANK_DILUTION)
            .orElse(Corrections.usualDilutionOfBlanks(settings));
    double common = used.stream().mapToDouble(row -> dilutionOf(row, usual)).max().orElseThrow();
    Optional<Calculator> forSignals =
        Optional.of(original).filter(any -> used.get(0).details().signals()).map(Calculator::of);
    List<Blank> entries =
        used.stream()
            .map(
                row -> {
                  Double value = row.value();
                  if (value == null || row.details().qualifier() == Qualifier.LESS) {
                    return Blank.below(null);
                  }
                  double measured = forSignals.map(line -> line.valueOf(value, 0)).orElse(value);
                  return new Blank(measured * (dilutionOf(row, usual) / common), null);
                })
            .toList();
    return original
        .given()
        .with(AirSettings.BLANK, new FieldBlanks(entries))
        .with(AirSettings.BLANK_DILUTION, common);
  }

  private static double dilutionOf(Sample row, double usual) {
    Double own = row.details().dilution();
    return own == null ? usual : own;
  }
}
