package org.plusminus.keycomparison;

import static org.plusminus.keycomparison.ComparisonFinding.EXCLUSION_WITHOUT_EFFECT;
import static org.plusminus.keycomparison.ComparisonFinding.LABORATORY_REPEATED;
import static org.plusminus.keycomparison.ComparisonFinding.LOOP_MISSING;
import static org.plusminus.keycomparison.ComparisonFinding.LOOP_WITHOUT_PARTICIPANTS;
import static org.plusminus.keycomparison.ComparisonFinding.LOOP_WITHOUT_PILOT;
import static org.plusminus.keycomparison.ComparisonFinding.NUMBER_OUT_OF_RANGE;
import static org.plusminus.keycomparison.ComparisonFinding.ONLY_LOOP_WITHOUT_PILOT;
import static org.plusminus.keycomparison.ComparisonFinding.PILOT_DIFFERS;
import static org.plusminus.keycomparison.ComparisonFinding.PILOT_DRIFT_MISSING;
import static org.plusminus.keycomparison.ComparisonFinding.PILOT_VALUE_MISSING;
import static org.plusminus.keycomparison.ComparisonFinding.ROW_REPEATED;
import static org.plusminus.keycomparison.ComparisonFinding.TOO_FEW_LABORATORIES;
import static org.plusminus.keycomparison.ComparisonFinding.TOO_MANY_LABORATORIES;
import static org.plusminus.keycomparison.ComparisonFinding.UNCERTAINTY_NOT_POSITIVE;
import static org.plusminus.keycomparison.ComparisonFinding.UNCERTAINTY_UNUSUAL;

import java.util.ArrayList;
import java.util.List;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.text.Digits;

/** What can be said of readings before anything is calculated, whatever the settings. */
public final class ReadingChecks {
  private static final int MOST_LABORATORIES = 200;

  /** Within this and its reciprocal, no square, weight or χ² overflows. */
  private static final double LARGEST = 1e50;

  /** Half the factor between two unit prefixes; honest uncertainties seldom differ so much. */
  private static final double UNUSUAL_RATIO = 500;

  private final Measurand measurand;
  private final List<Finding> findings = new ArrayList<>();

  private ReadingChecks(Measurand measurand) {
    this.measurand = measurand;
  }

  /** The faults of some readings that no further reading could mend. */
  public static List<Finding> ofRows(List<Reading> readings) {
    List<Finding> findings = new ArrayList<>();
    for (Measurand measurand : Measurand.allIn(readings)) {
      findings.addAll(new ReadingChecks(measurand).checkRows());
    }
    return findings;
  }

  /** Also what is missing from a whole measurand, and what is merely odd. */
  static List<Finding> of(Measurand measurand) {
    ReadingChecks checks = new ReadingChecks(measurand);
    checks.checkRows();
    checks.checkLoops();
    checks.checkDriftMeasurement();
    checks.checkParticipants();
    return checks.findings;
  }

  private List<Finding> checkRows() {
    measurand.readings().forEach(this::checkNumbers);
    checkRepeats();
    String pilot = measurand.pilot();
    measurand.namingPilot().stream()
        .filter(reading -> !reading.laboratory().equals(pilot))
        .forEach(reading -> findings.add(PILOT_DIFFERS.on(reading, reading.laboratory(), pilot)));
    List<Reading> participants = measurand.withRole(Role.PARTICIPANT);
    if (participants.size() > MOST_LABORATORIES) {
      findings.add(
          TOO_MANY_LABORATORIES.on(
              participants.get(MOST_LABORATORIES), participants.size(), MOST_LABORATORIES));
    }
    return findings;
  }

  private void checkNumbers(Reading reading) {
    double u = reading.u();
    if (u < 0 || (u == 0 && reading.role() != Role.PILOT_DRIFT)) {
      findings.add(UNCERTAINTY_NOT_POSITIVE.in(reading, reading.origin().u(), reading.label(), u));
    } else if (u != 0 && !(u >= 1 / LARGEST && u <= LARGEST)) {
      outOfRange(reading, reading.origin().u(), u);
    }
    if (!(Math.abs(reading.value()) <= LARGEST)) {
      outOfRange(reading, reading.origin().value(), reading.value());
    }
  }

  private void outOfRange(Reading reading, Location cell, double number) {
    findings.add(NUMBER_OUT_OF_RANGE.in(reading, cell, number, 1 / LARGEST, LARGEST));
  }

  private void checkRepeats() {
    for (List<Reading> same : Measurand.grouped(measurand.readings(), ReadingChecks::identity)) {
      String first = same.get(0).where().inFile();
      for (Reading again : same.subList(1, same.size())) {
        ComparisonFinding kind =
            again.role() == Role.PARTICIPANT ? LABORATORY_REPEATED : ROW_REPEATED;
        findings.add(kind.on(again, again.label(), first));
      }
    }
  }

  private static List<Object> identity(Reading reading) {
    return List.of(
        reading.role(),
        switch (reading.role()) {
          case PARTICIPANT, LINK -> reading.laboratory();
          case PILOT_BEFORE, PILOT_AFTER -> reading.loop();
          case PILOT_DRIFT -> "";
        });
  }

  private void checkLoops() {
    boolean several = measurand.loops().size() > 1;
    for (Loop loop : measurand.loops()) {
      Reading first = loop.first();
      if (several && loop.name().isEmpty()) {
        findings.add(LOOP_MISSING.on(first, first.label()));
      } else if (loop.pilot().isEmpty() && !loop.name().isEmpty()) {
        findings.add(
            (several ? LOOP_WITHOUT_PILOT : ONLY_LOOP_WITHOUT_PILOT).on(first, loop.name()));
      } else if (loop.participants().isEmpty()) {
        findings.add(LOOP_WITHOUT_PARTICIPANTS.on(first, loop.name()));
      } else if (loop.pilot().size() == 1) {
        Reading only = loop.pilot().get(0);
        findings.add(PILOT_VALUE_MISSING.on(only, only.label()));
      }
    }
  }

  private void checkDriftMeasurement() {
    List<Reading> given = measurand.withRole(Role.PILOT_DRIFT);
    if (given.isEmpty()) {
      measurand.travelled().stream()
          .flatMap(loop -> loop.pilot().stream())
          .findFirst()
          .ifPresent(reading -> findings.add(PILOT_DRIFT_MISSING.on(reading)));
    } else if (given.get(0).isExcluded()) {
      findings.add(EXCLUSION_WITHOUT_EFFECT.on(given.get(0)));
    }
  }

  private void checkParticipants() {
    List<Reading> participants = measurand.withRole(Role.PARTICIPANT);
    if (participants.size() < 2) {
      Reading first = (participants.isEmpty() ? measurand.readings() : participants).get(0);
      findings.add(TOO_FEW_LABORATORIES.on(first, participants.size()));
    } else if (!Finding.anyError(findings)) {
      double usual = Median.of(participants.stream().mapToDouble(Reading::u).toArray());
      for (Reading each : measurand.readings()) {
        double ratio = Math.max(each.u() / usual, usual / each.u());
        if (each.role() != Role.PILOT_DRIFT && ratio > UNUSUAL_RATIO) {
          findings.add(
              UNCERTAINTY_UNUSUAL.in(
                  each, each.origin().u(), each.label(), each.u(), Digits.atMost(2).of(usual)));
        }
      }
    }
  }
}
