package org.plusminus.air.survey;

import org.plusminus.air.AirEquation;
import org.plusminus.air.AirResult;
import org.plusminus.text.Internal;
import org.plusminus.air.Judgement;
import java.util.Optional;
import org.plusminus.air.SampleResult;
import org.plusminus.text.Text;
/**
 * What became of one row that is no field blank.
 *
 * @param limit its method's, in mg/m³
 */
@Internal
public record SurveyResult(SurveyRow row, SampleResult outcome, Optional<Double> limit) {
  public String sample() {
    return row.sample().name();
  }

  public String analyte() {
    return row.analyte();
  }

  public Optional<AirResult> result() {
    return Optional.ofNullable(outcome.result());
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
        .map(result -> result.budget().point().valueOf(AirEquation.FLOW) * duration().orElseThrow());
  }
}
