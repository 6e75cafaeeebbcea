package org.plusminus.air;

import java.util.List;
import java.util.Optional;
import org.plusminus.gum.Expression;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/** The whole sample is desorbed by heat, so the instrument reports the mass on the tube. */
final class Thermodesorption extends CalibratedProcedure {
  @Override
  public Text about() {
    return Text.of("air.about.thermodesorption");
  }

  @Override
  public String names() {
    return "therm(o|al|ische)desorption";
  }

  @Override
  List<Setting<?>> settings() {
    return List.of(AirSettings.HUMIDITY, AirSettings.TEMPERATURE, AirSettings.MOLAR_MASS);
  }

  @Override
  public boolean measuresIn(Unit unit) {
    return unit.isMass();
  }

  @Override
  List<Quantity> quantities() {
    return List.of(Quantity.INSTRUMENT, Quantity.FLOW, Quantity.DURATION, Quantity.SAMPLED_MASS);
  }

  @Override
  boolean hasSampler(Settings settings) {
    return false;
  }

  @Override
  Expression mass(AirEquation equation, Expression instrument) {
    return instrument;
  }

  @Override
  public boolean asksFor(Setting<?> setting) {
    return !setting.equals(AirSettings.INTERNAL_STANDARD);
  }

  @Override
  List<Condition> conditions() {
    return Climate.CONDITIONS;
  }

  @Override
  DatasheetFinding unsuited(Unit unit) {
    return DatasheetFinding.THERMODESORPTION_UNIT;
  }

  @Override
  Optional<DatasheetFinding> faultOfStandard(Settings settings) {
    return settings
        .find(AirSettings.INTERNAL_STANDARD)
        .map(standard -> DatasheetFinding.THERMODESORPTION_STANDARD);
  }
}
