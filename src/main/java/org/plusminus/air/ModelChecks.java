package org.plusminus.air;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;

/** What can be wrong with a procedure's model rows, whatever the settings. */
final class ModelChecks {
  /** The rows that the MUST manual has for every procedure with their quantity. */
  private static final List<String> USUAL =
      List.of(AppliedModel.DRIFT_ROW, "q_wdh", "q_cal", "q_stab", "t_tot");

  /** Lets a value pass that was typed with two or three digits, or with four decimals. */
  private static final double MISMATCH = 0.02;

  private static final double FOURTH_DECIMAL = 0.00005;

  private ModelChecks() {}

  static List<Finding> of(List<ModelRow> rows, Procedure procedure, Location place) {
    List<Finding> findings = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (ModelRow row : rows) {
      if (!seen.add(row.name().toLowerCase(Locale.ROOT).replace(',', '.'))) {
        findings.add(SampleFinding.MODEL_ROW_REPEATED.at(row.where(), row.name()));
      }
      if (row.isOff()) {
        continue;
      }
      if (RowName.parse(row.name(), procedure).isPresent()) {
        mismatch(row).ifPresent(findings::add);
      } else if (!AppliedModel.isNominal(row)) {
        findings.add(
            SampleFinding.MODEL_ROW_UNKNOWN.at(
                row.where(),
                row.name(),
                procedure.definition().quantities().stream()
                    .map(quantity -> quantity.symbol)
                    .toList()));
      }
    }
    List<String> absent =
        USUAL.stream()
            .filter(name -> !seen.contains(name) && RowName.parse(name, procedure).isPresent())
            .toList();
    if (!absent.isEmpty()) {
      findings.add(SampleFinding.MODEL_USUAL_ROW_MISSING.at(place, absent));
    }
    return findings;
  }

  private static Optional<Finding> mismatch(ModelRow row) {
    Double percent = row.percent();
    if (percent == null) {
      return Optional.empty();
    }
    double expected = percent / 100 / row.distribution().divisor();
    // In an absolute row, column E may hold the half-width itself.
    boolean agrees =
        agrees(row.value(), expected) || (!row.relative() && agrees(row.value(), 100 * expected));
    return agrees
        ? Optional.empty()
        : Optional.of(
            SampleFinding.MODEL_VALUE_MISMATCH.at(
                row.where(), row.name(), row.value(), percent, expected));
  }

  static boolean agrees(double value, double expected) {
    return Math.abs(value - expected) <= Math.max(MISMATCH * Math.abs(expected), FOURTH_DECIMAL);
  }
}
