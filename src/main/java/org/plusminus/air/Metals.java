package org.plusminus.air;

import java.util.List;
import java.util.Optional;
import org.plusminus.gum.Expression;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/** The filter is digested, and an aliquot of the digest is diluted and measured. */
final class Metals extends CalibratedProcedure {
  private static final Text MILLILITRES = Text.literal("mL");

  @Override
  public Text about() {
    return Text.of("air.about.metals");
  }

  @Override
  public String names() {
    return "metall?[se]?(icpms)?|icpms";
  }

  @Override
  List<Setting<?>> settings() {
    return List.of(
        AirSettings.FRACTION,
        AirSettings.DIGESTION,
        AirSettings.DILUTION,
        AirSettings.DIGESTION_VOLUME,
        AirSettings.SAMPLER,
        AirSettings.BLANK_DILUTION,
        AirSettings.VALUES_CORRECTED);
  }

  @Override
  public boolean measuresIn(Unit unit) {
    return unit.isInSolution();
  }

  @Override
  List<Quantity> quantities() {
    return List.of(
        Quantity.INSTRUMENT,
        Quantity.FLOW,
        Quantity.DURATION,
        Quantity.DIGEST,
        Quantity.ALIQUOT,
        Quantity.STANDARD,
        Quantity.WATER,
        Quantity.SAMPLED_MASS);
  }

  @Override
  boolean hasSampler(Settings settings) {
    return true;
  }

  @Override
  Expression mass(AirEquation equation, Expression instrument) {
    Expression undiluted =
        instrument.times(equation.measured(Quantity.DIGEST, AirSettings.DIGESTION_VOLUME));
    return equation.rows().isDiluted() ? undiluted.times(factor(equation)) : undiluted;
  }

  private static Expression factor(AirEquation equation) {
    AppliedModel rows = equation.rows();
    Text description = Text.of("equation.aliquot");
    Expression aliquot =
        equation.step(
            "V_a",
            description,
            MILLILITRES,
            equation.measured(Quantity.ALIQUOT, description, MILLILITRES, rows.aliquotVolume()));
    Expression standard =
        equation.measured(
            Quantity.STANDARD,
            Text.of("equation.standard-volume"),
            MILLILITRES,
            rows.standardVolume());
    Expression water =
        equation.measured(
            Quantity.WATER, Text.of("equation.water"), MILLILITRES, rows.waterVolume());
    return equation.step(
        "D",
        AirSettings.DILUTION.label(),
        Text.EMPTY,
        aliquot.plus(standard).plus(water).over(aliquot));
  }

  @Override
  Optional<Setting<Double>> dilution() {
    return Optional.of(AirSettings.DILUTION);
  }

  @Override
  boolean dilutesEveryReading() {
    return true;
  }

  @Override
  Optional<Setting<Double>> sizeOfRows() {
    return Optional.of(AirSettings.DILUTION);
  }

  @Override
  List<Condition> conditions() {
    return List.of(Condition.NORMAL, Condition.OPEN, Condition.MICROWAVE);
  }

  @Override
  Condition usualCondition(Settings settings) {
    return settings.get(AirSettings.DIGESTION).condition();
  }
}
