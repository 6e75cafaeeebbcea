package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.gum.Distribution;
import org.plusminus.gum.Expression;
import org.plusminus.gum.Input;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.stats.Distributions;
import org.plusminus.text.Text;

/** Dust by the mass gain of a filter. Blank filters give the precision of weighing. */
final class Gravimetry extends ProcedureDefinition {
  /** As DGUV Information 213-541 asks. */
  private static final int ADVISED_BLANKS = 10;

  private static final String GAIN = "Δm";

  @Override
  public Text about() {
    return Text.of("air.about.gravimetry");
  }

  @Override
  public String names() {
    return "gravimetr(y|ie|ic|isch(er)?)(dust|staub)?|dust|staub";
  }

  @Override
  public List<DataTable> tables() {
    return List.of(DataTable.BLANKS);
  }

  @Override
  List<Setting<?>> settings() {
    return List.of(
        AirSettings.FRACTION, AirSettings.SAMPLER, AirSettings.BEFORE, AirSettings.AFTER);
  }

  @Override
  public boolean measuresIn(Unit unit) {
    return unit.isMass();
  }

  @Override
  List<Quantity> quantities() {
    return List.of(Quantity.FLOW, Quantity.DURATION, Quantity.SAMPLED_MASS);
  }

  @Override
  public boolean isInManual() {
    return false;
  }

  @Override
  boolean hasSampler(Settings settings) {
    return true;
  }

  @Override
  Expression result(AirEquation equation, Validation validation) {
    Blanks blanks = validation.blanks().orElseThrow();
    Unit unit = equation.get(AirSettings.CALIBRATION_UNIT);
    Expression gain = equation.reading(GAIN, Text.of("equation.gain"), unit.label());
    Optional<FieldBlanks> field = FieldBlanks.of(equation.settings());
    Expression corrected;
    if (field.isPresent()) {
      Expression mean =
          equation.exact(
              AirEquation.BLANK_MEAN,
              Text.of("equation.blank-mean"),
              unit.label(),
              field.get().mean());
      corrected =
          gain.minus(mean)
              .plus(
                  equation.scatterOfBlanks(
                      blanks.deviation(), blanks.dof(), Stage.PRECISION, unit.label()));
    } else {
      Input input = new Input(AirEquation.PRECISION, Distribution.NORMAL, blanks.count());
      corrected =
          gain.plus(
              equation.deviation(
                  input,
                  Text.of("equation.weighing"),
                  unit.label(),
                  Stage.PRECISION,
                  blanks.rootMeanSquare()));
    }
    Expression mass = equation.step("m", Text.of("equation.mass"), unit.label(), corrected);
    return equation
        .withRows(mass, Quantity.SAMPLED_MASS, "m", unit.label())
        .over(equation.airVolume())
        .timesTenTo(unit.exponent() + 3);
  }

  @Override
  List<Finding> check(Datasheet datasheet, Settings settings) {
    Blanks blanks = Blanks.of(datasheet.current().blanks());
    Location place = datasheet.placeOf(DataTable.BLANKS);
    if (blanks.count() < 2 || blanks.rootMeanSquare() == 0) {
      return List.of(DatasheetFinding.BLANKS_NOT_FOUND.at(place));
    }
    Optional<FieldBlanks> field = FieldBlanks.of(settings);
    if (field.isPresent() && blanks.deviation() == 0) {
      return List.of(DatasheetFinding.BLANK_BATCHES_NEEDED.at(place));
    }
    List<Finding> findings = new ArrayList<>();
    field
        .filter(these -> scatterMore(these, blanks))
        .ifPresent(
            these ->
                findings.add(
                    DatasheetFinding.FIELD_BLANKS_SCATTER.at(
                        place,
                        DetectionLimits.FIGURE.of(these.deviation()),
                        DetectionLimits.FIGURE.of(blanks.deviation()))));
    if (blanks.count() < ADVISED_BLANKS) {
      findings.add(DatasheetFinding.BLANK_FILTERS_FEW.at(place, blanks.count(), ADVISED_BLANKS));
    }
    return findings;
  }

  /** The F test. The budget takes its scatter from the datasheet, and would then be too small. */
  private static boolean scatterMore(FieldBlanks field, Blanks validated) {
    double ratio = Math.pow(field.deviation() / validated.deviation(), 2);
    return field.count() > 1
        && Distributions.fisherTail(ratio, field.count() - 1, validated.dof())
            < RegressionChecks.SIGNIFICANCE;
  }

  @Override
  Optional<DetectionLimits> limits(
      Datasheet datasheet, Settings settings, Validation fits, List<Finding> findings) {
    return fits.blanks()
        .map(blanks -> limits(blanks, FieldBlanks.of(settings)))
        .filter(limits -> limits.loq() > 0);
  }

  private static DetectionLimits limits(Blanks blanks, Optional<FieldBlanks> field) {
    if (field.isEmpty()) {
      double u = blanks.rootMeanSquare();
      return DetectionLimits.ofDeviation(
          u, Text.of("air.limits.of-filters", DetectionLimits.FIGURE.of(u), blanks.count()));
    }
    int n = field.get().count();
    double u = blanks.deviation() * Math.sqrt(1 + 1.0 / n);
    return DetectionLimits.ofDeviation(
        u, Text.of("air.limits.of-field-blanks", DetectionLimits.FIGURE.of(u), n));
  }

  @Override
  boolean hasNetLimits() {
    return true;
  }

  @Override
  DatasheetFinding unsuited(Unit unit) {
    return DatasheetFinding.GRAVIMETRY_UNIT;
  }
}
