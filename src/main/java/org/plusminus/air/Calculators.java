package org.plusminus.air;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

/** A project's calculators, one for each form of the equation that its samples need. */
final class Calculators {
  /** A table may have a dilution of its own in every row. */
  private static final int MOST_KEPT = 500;

  /**
   * What makes one sample's equation differ from another's.
   *
   * @param dilution null if the setting holds
   * @param blanks whether the project's field blanks are subtracted
   */
  record Form(
      boolean average, @Nullable Double dilution, boolean back, boolean flowAfter, boolean blanks) {
    // Each sample looks up several, and the methods that a record brings take long to warm up.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Form form
          && flags() == form.flags()
          && Objects.equals(dilution, form.dilution);
    }

    @Override
    public int hashCode() {
      return 31 * Objects.hashCode(dilution) + flags();
    }

    private int flags() {
      return (average ? 1 : 0) + (back ? 2 : 0) + (flowAfter ? 4 : 0) + (blanks ? 8 : 0);
    }
  }

  private final AirProject project;

  /** Where limits are net of the blanks, those also set the precision, and stay in the equation. */
  private final boolean keepsBlanks;

  private final Map<Boolean, Validation> validations = new ConcurrentHashMap<>();
  private final Map<Form, Calculator> calculators = new ConcurrentHashMap<>();

  Calculators(AirProject project) {
    this.project = project;
    keepsBlanks =
        project
            .settings()
            .find(AirSettings.PROCEDURE)
            .filter(p -> p.definition().hasNetLimits())
            .isPresent();
  }

  /**
   * @throws org.plusminus.finding.RefusedException if the project gives no result in this form
   */
  Calculator of(Form form) {
    Calculator known = calculators.get(form);
    if (known != null) {
      return known;
    }
    if (calculators.size() >= MOST_KEPT) {
      calculators.clear();
    }
    return calculators.computeIfAbsent(form, this::create);
  }

  /** For an upper bound, which has neither back section nor blanks. */
  Calculator forBounds(Form form) {
    return of(new Form(form.average(), form.dilution(), false, form.flowAfter(), keepsBlanks));
  }

  Calculator withoutBlanks(Form form) {
    return of(
        new Form(form.average(), form.dilution(), form.back(), form.flowAfter(), keepsBlanks));
  }

  private Calculator create(Form form) {
    Settings given = project.given().with(AirSettings.AVERAGE, form.average());
    Validation validation =
        validations.computeIfAbsent(
            form.average(),
            average ->
                Validation.of(project.with(project.given().with(AirSettings.AVERAGE, average))));
    // Only whether these are given shapes the equation. Their numbers come with each sample.
    given = given.withTyped(AirSettings.BACK, form.back() ? "1" : "");
    given = given.withTyped(AirSettings.FLOW_AFTER, form.flowAfter() ? "1" : "");
    given = form.blanks() ? given : given.without(AirSettings.BLANK);
    if (form.dilution() != null) {
      for (Setting<Double> dilution : AirSettings.dilution(project.settings()).stream().toList()) {
        given = given.with(dilution, form.dilution());
      }
    }
    return Calculator.of(project.with(given), validation);
  }
}
