package org.plusminus.keycomparison;

import java.util.ArrayList;
import java.util.List;
import org.plusminus.finding.Location;
import org.plusminus.finding.Progress;
import org.plusminus.setting.Settings;

/** Builds the readings of one measurand. They stand in column A, from row 1. */
final class Readings {
  private final List<Reading> all = new ArrayList<>();
  private String loop = "";

  /** Laboratories L1, L2 and so on, from a value and an uncertainty each. */
  static Readings plain(double... valuesAndUncertainties) {
    Readings readings = new Readings();
    for (int i = 0; i < valuesAndUncertainties.length; i += 2) {
      readings.result("L" + (i / 2 + 1), valuesAndUncertainties[i], valuesAndUncertainties[i + 1]);
    }
    return readings;
  }

  static Settings using(ReferenceMethod method) {
    return Settings.NONE.with(ComparisonSettings.REFERENCE, method);
  }

  static MeasurandResult evaluate(List<Reading> readings, Settings settings) {
    return KeyComparison.of(readings, settings, Progress.NONE).measurands().get(0);
  }

  static Reading changed(Reading old, double value, double u, String exclusion) {
    return new Reading(
        old.measurand(),
        old.loop(),
        old.laboratory(),
        old.role(),
        value,
        u,
        exclusion,
        old.origin());
  }

  Readings loop(String name) {
    loop = name;
    return this;
  }

  /** Begins a loop with the two values of the pilot, which is called P. */
  Readings loop(String name, double before, double after, double u) {
    return loop(name).add("P", Role.PILOT_BEFORE, before, u).add("P", Role.PILOT_AFTER, after, u);
  }

  Readings result(String laboratory, double value, double u) {
    return add(laboratory, Role.PARTICIPANT, value, u);
  }

  Readings link(String laboratory, double value, double u) {
    return add(laboratory, Role.LINK, value, u);
  }

  Readings drift(double u) {
    return add("P", Role.PILOT_DRIFT, 0, u);
  }

  Readings add(String laboratory, Role role, double value, double u) {
    Location cell = Location.ofCell("", "", all.size(), 0);
    Reading.Origin origin = new Reading.Origin(all.size(), cell, cell, cell);
    all.add(new Reading("", loop, laboratory, role, value, u, "", origin));
    return this;
  }

  /**
   * @param rows counted from 1
   */
  Readings excluding(int... rows) {
    for (int row : rows) {
      Reading old = all.get(row - 1);
      all.set(row - 1, changed(old, old.value(), old.u(), "a reason"));
    }
    return this;
  }

  List<Reading> list() {
    return List.copyOf(all);
  }

  MeasurandResult evaluate(Settings settings) {
    return evaluate(all, settings);
  }
}
