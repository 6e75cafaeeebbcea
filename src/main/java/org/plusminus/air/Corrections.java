package org.plusminus.air;

import java.util.Optional;
import org.plusminus.setting.Settings;

/**
 * How a back section and the field blanks bear on the front's value.
 *
 * @param backShare the back section's dilution over the front's
 * @param blank the blanks' mean as measured; 0 if nothing is subtracted
 * @param blankShare their dilution over the front's
 * @param withinLimits the part of a measured value that does not count towards the LOQ
 */
record Corrections(double backShare, double blank, double blankShare, double withinLimits) {
  static Corrections of(Settings settings) {
    ProcedureDefinition definition = settings.get(AirSettings.PROCEDURE).definition();
    Optional<Double> front = definition.dilution().map(settings::get);
    double others = usualDilutionOfBlanks(settings);
    double ofBlanks =
        front.flatMap(any -> settings.find(AirSettings.BLANK_DILUTION)).orElse(others);
    double blank = FieldBlanks.of(settings).map(FieldBlanks::mean).orElse(0.0);
    return new Corrections(
        others / front.orElse(1.0),
        blank,
        ofBlanks / front.orElse(1.0),
        definition.hasNetLimits() ? blank : 0);
  }

  /** That of a back section, and of a blank for which none is given. */
  static double usualDilutionOfBlanks(Settings settings) {
    return settings
        .find(AirSettings.PROCEDURE)
        .map(Procedure::definition)
        .filter(ProcedureDefinition::dilutesEveryReading)
        .flatMap(ProcedureDefinition::dilution)
        .map(settings::get)
        .orElse(1.0);
  }
}
