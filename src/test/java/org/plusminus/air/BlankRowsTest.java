package org.plusminus.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RowMark;
import org.plusminus.finding.SourceFile;

/** Field blanks and dilutions as rows of a batch. */
class BlankRowsTest {
  private static final AirProject METALS =
      Projects.set(Projects.clean(Procedure.METALS), "value= limit=1000");

  private static Sample row(
      double value, Qualifier qualifier, Double dilution, boolean blank, Finding... findings) {
    SampleDetails details =
        new SampleDetails(
            false, qualifier, Qualifier.NONE, null, Qualifier.NONE, dilution, null, blank);
    return new Sample("F", value, null, null, null, Location.NOWHERE, List.of(findings), details);
  }

  private static Sample sample(double value, Double dilution) {
    return row(value, Qualifier.NONE, dilution, false);
  }

  private static Sample blank(double value, Double dilution) {
    return row(value, Qualifier.NONE, dilution, true);
  }

  private static AirEvaluation batch(AirProject project, Sample... rows) {
    return AirEvaluation.of(
        project.with(new Batch(new SourceFile("samples.csv", ""), List.of(rows))));
  }

  private static List<String> codes(List<Finding> findings) {
    return findings.stream().map(Finding::code).toList();
  }

  @Test
  void blanksAreScaledToOneDilutionAndThenToEachSamples() {
    AirEvaluation evaluation =
        batch(METALS, sample(20, 100.0), blank(1, 10.0), blank(4, 5.0), blank(1.5, null));
    AirResult typed =
        Projects.result(
            Projects.set(METALS, "value=20 dilution=100 blank=1;2;1.5 blank-dilution=10"));

    assertThat(evaluation.samples().get(0).result().beta()).isEqualTo(typed.beta());
    assertThat(typed.beta())
        .isCloseTo(
            Projects.result(Projects.set(METALS, "value=19.85 dilution=100")).beta(),
            withinPercentage(1e-9));
    assertThat(evaluation.samples().get(1).isBlank()).isTrue();
    assertThat(codes(evaluation.samples().get(1).findings())).containsExactly("field-blank");
    assertThat(codes(evaluation.findings())).contains("blanks-subtracted");
  }

  @Test
  void aBlankThatIsCensoredInDoubtOrInvalidLowersNothing() {
    Finding doubt = RowMark.RESULT_IN_DOUBT.with("C");
    AirEvaluation evaluation =
        batch(
            METALS,
            sample(20, null),
            row(5, Qualifier.LESS, null, true),
            row(5, Qualifier.MORE, null, true),
            row(5, Qualifier.NONE, null, true, doubt),
            row(5, Qualifier.NONE, null, true, RowMark.ROW_INVALID.with("no")));

    assertThat(evaluation.samples().get(0).result().beta())
        .isEqualTo(Projects.result(Projects.set(METALS, "value=20")).beta());
    assertThat(codes(evaluation.findings())).contains("blanks-not-detected", "blank-not-used");
  }

  @Test
  void blanksAreEitherTypedOrRows() {
    assertThatThrownBy(
            () -> batch(Projects.set(METALS, "blank=1"), sample(20, null), blank(1, null)))
        .hasMessageContaining("blanks-given-twice");
    assertThatThrownBy(() -> Projects.set(METALS, "blank=1;>2"))
        .hasMessageContaining("blanks-invalid");
  }

  @Test
  void aRowIsToldWhatHoldsForItsOwnDilutionAlone() {
    AirProject unset = Projects.withMethod(METALS, method -> method.without(AirSettings.DILUTION));
    List<SampleResult> rows =
        batch(
                unset,
                sample(20, 10.0),
                sample(20, 50.0),
                sample(20, null),
                sample(20, 0.5),
                sample(60, 10.0))
            .samples();

    assertThat(codes(rows.get(0).findings())).isEmpty();
    assertThat(codes(rows.get(1).findings())).contains("nearest-model-row");
    assertThat(codes(rows.get(2).findings())).containsExactly("default-assumed");
    assertThat(codes(rows.get(3).findings())).containsExactly("dilution-impossible");
    assertThat(codes(rows.get(4).findings())).contains("outside-calibration", "verdict-reserved");
  }

  @Test
  void aTypedFlowInAnotherUnitCostsEveryRowItsVerdict() {
    SampleResult row = batch(Projects.set(METALS, "flow=2000"), sample(20, null)).samples().get(0);

    assertThat(row.verdict()).isNull();
    assertThat(codes(row.findings())).contains("sampling-implausible");
  }
}
