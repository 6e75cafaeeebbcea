package org.plusminus.air.survey;

import org.plusminus.finding.Finding;
import java.util.List;
import java.util.Set;
import java.util.Optional;
import org.plusminus.air.AirEquation;
import org.plusminus.air.AirResult;
import org.plusminus.air.Judgement;
import org.plusminus.air.SampleResult;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * What became of one row that is no field blank.
 *
 * @param limit its method's, in mg/m³
 */
@Internal
public record SurveyResult(SurveyRow row, SampleResult outcome, Optional<Double> limit) {
  private static final Set<String> OF_MEASURED_NUMBER =
      Set.of("outside-calibration", "outside-recovery", "few-degrees-of-freedom", "blanks-few");

  public String sample() {
    return row.sample().name();
  }

  public String analyte() {
    return row.analyte();
  }

  public Optional<AirResult> result() {
    return Optional.ofNullable(outcome.result());
  }

  /** Where the limit of quantification is stated, the warnings on the number under it are left out. */
  public List<Finding> findings() {
    return result().filter(result -> result.stated() != result).isPresent()
        ? outcome.findings().stream().filter(each -> !OF_MEASURED_NUMBER.contains(each.code())).toList()
        : outcome.findings();
  }

  /** Why it has no verdict, or is undecided although β ± U would decide. */
  public Optional<Text> reason() {
    return result().flatMap(result -> limit.map(result::against)).map(Judgement::reason);
  }

  /** In minutes; empty if neither its row nor its result tells. */
  public Optional<Double> duration() {
    return result()
        .map(result -> result.budget().point().valueOf(AirEquation.DURATION))
        .or(() -> Optional.ofNullable(row.sample().duration()));
  }

  /** In litres. */
  public Optional<Double> airVolume() {
    return result()
        .map(
            result -> result.budget().point().valueOf(AirEquation.FLOW) * duration().orElseThrow());
  }
}
