package org.plusminus.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plusminus.air.Projects.adding;
import static org.plusminus.air.Projects.influenceNames;
import static org.plusminus.air.Projects.relativeRow;
import static org.plusminus.air.Projects.result;
import static org.plusminus.air.Projects.set;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.gum.Distribution;
import org.plusminus.stats.Distributions;
import org.plusminus.text.Language;

class ModelRowsTest {
  private static final AirProject THERMO = Projects.clean(Procedure.THERMODESORPTION);
  private static final AirProject EXTRACTION = Projects.clean(Procedure.EXTRACTION);
  private static final AirProject METALS = Projects.clean(Procedure.METALS);

  /** A row's standard uncertainty as it reaches β, in percent of β. */
  private static double effect(AirProject project, String name) {
    AirResult result = result(project);
    Influence row =
        result.influences().stream()
            .filter(any -> any.name().equals(name))
            .findFirst()
            .orElseThrow();
    return 100 * Math.abs(row.sensitivity() * row.uncertainty() / result.beta());
  }

  @Test
  void theEndingOfANameDecidesWhetherItApplies() {
    assertThat(influenceNames(set(METALS, "dilution=100 digestion=microwave fraction=respirable")))
        .filteredOn(name -> name.matches("[Vs]_.*"))
        .containsExactlyInAnyOrder(
            "V_0_rand_MW",
            "V_1_rand1_100",
            "V_1_rand2_100",
            "V_st_rand1_100",
            "V_st_rand2_100",
            "V_H2O_rand1_100",
            "V_H2O_rand2_100",
            "s_A");
    assertThat(influenceNames(set(METALS, "dilution=1")))
        .filteredOn(name -> name.startsWith("V_"))
        .containsExactly("V_0_rand_offen");
    assertThat(
            influenceNames(set(EXTRACTION, "particles=yes sampler=components fraction=respirable")))
        .filteredOn(name -> name.startsWith("s_"))
        .hasSize(3)
        .allMatch(name -> name.startsWith("s_E_"));
    assertThat(influenceNames(EXTRACTION)).noneMatch(name -> name.startsWith("s_"));
  }

  @ParameterizedTest
  @EnumSource
  void shippedRowsAreDescribedInGermanTooAndALaboratorysAsWritten(Procedure procedure) {
    ModelRow own =
        new ModelRow(
            "c_drift_3", true, 0.01, null, "Our GC", "", Distribution.NORMAL, Location.NOWHERE);
    AirProject project = adding(Projects.clean(procedure), own);

    assertThat(AppliedModel.of(project.model(), procedure, project.settings()).lines())
        .filteredOn(line -> line.description().in(Language.DE).equals(line.used().description()))
        .extracting(AppliedModel.Line::used)
        .containsExactly(own);
  }

  @Test
  void aVolumeWithoutRowsTakesTheNearestByRatio() {
    assertThat(influenceNames(set(EXTRACTION, "extraction-volume=7.2"))).contains("V_ex_rand1_10");
    assertThat(influenceNames(set(METALS, "dilution=40"))).contains("V_1_rand1_100");
  }

  @Test
  void aLaboratoryAddsRowsOfItsOwn() {
    AirProject ownVolume =
        set(adding(EXTRACTION, relativeRow("V_ex_rand1_1", 2)), "extraction-volume=1");

    assertThat(influenceNames(ownVolume))
        .filteredOn(name -> name.startsWith("V_"))
        .containsExactly("V_ex_rand1_1");
    assertThat(Projects.findings(ownVolume))
        .extracting(Finding::code)
        .doesNotContain("nearest-model-row");
    assertThat(effect(adding(THERMO, relativeRow("s_transport", 5)), "s_transport"))
        .isCloseTo(5 / Math.sqrt(3), withinPercentage(1e-9));
  }

  @Test
  void aSizeMayBeWrittenWithItsUnitOrAsARatio() {
    assertThat(
            influenceNames(
                adding(
                    EXTRACTION, relativeRow("V_ex_own_2mL", 1), relativeRow("V_ex_own_2,5 mL", 1))))
        .contains("V_ex_own_2mL")
        .doesNotContain("V_ex_own_2,5 mL");
    assertThat(
            influenceNames(
                adding(METALS, relativeRow("V_1_own_1:10", 1), relativeRow("V_1_own_1:100", 1))))
        .contains("V_1_own_1:10")
        .doesNotContain("V_1_own_1:100");
  }

  @Test
  void aValueTypedToFourDecimalsIsNoMismatch() {
    ModelRow typed =
        new ModelRow(
            "q_leak", true, 0.0005, 0.09, "", "", Distribution.RECTANGULAR, Location.NOWHERE);

    assertThat(Projects.findings(adding(METALS, typed)))
        .extracting(Finding::code)
        .doesNotContain("model-value-mismatch");
  }

  @Test
  void aNewDilutionKeepsTheInfluencesThatItHasNoRowsFor() {
    assertThat(influenceNames(set(adding(METALS, relativeRow("V_1_rand1_50", 1)), "dilution=50")))
        .contains("V_1_rand1_50", "V_st_rand1_100")
        .doesNotContain("V_1_rand2_100");
  }

  @Test
  void driftIsInterpolatedBetweenMeasuredValuesAndConstantBeyond() {
    for (String pair : List.of("5 2", "15 4", "40 8")) {
      AirProject project = set(THERMO, "value=" + pair.split(" ", -1)[0]);
      assertThat(effect(set(project, "drift=25=8;10=2"), "c_drift"))
          .isCloseTo(
              effect(set(project, "drift=" + pair.split(" ", -1)[1]), "c_drift"),
              withinPercentage(1e-9));
    }
  }

  @Test
  void aDriftOfZeroKeepsItsRow() {
    assertThat(result(set(THERMO, "drift=0")).stages()).containsEntry(Stage.DRIFT, 0.0);
  }

  @Test
  void twoValuesOnOneCalibrationCountAsTheirMean() {
    AirResult averaged = result(set(EXTRACTION, "value=10 value2=20"));

    assertThat(averaged.uncertainty())
        .isCloseTo(result(EXTRACTION).uncertainty(), withinPercentage(1e-9));
    assertThat(averaged.signals()).hasSize(2);
  }

  @Test
  void theCoverageFactorIsChosenOrFollowsTheDegreesOfFreedom() {
    AirProject precisionRules =
        Projects.withModel(
            METALS,
            rows -> rows.map(row -> AppliedModel.isNominal(row) ? row : row.withPercent(0)));
    AirResult student = result(set(precisionRules, "k=dof"));

    assertThat(result(set(METALS, "k=3")).expanded()).isEqualTo(3 * result(METALS).uncertainty());
    assertThat(student.effectiveDof()).isBetween(15.0, 15.0 + 16 + 22);
    assertThat(student.k())
        .isEqualTo(Distributions.studentQuantile(0.975, Math.floor(student.effectiveDof())));
  }

  @Test
  void editsAreListedAndAMendedCellLosesItsFinding() {
    Level row = THERMO.datasheet().current().calibration().get(0);
    Location cell = row.value(1).where();
    Measurements unreadable =
        THERMO
            .datasheet()
            .current()
            .withRow(DataTable.CALIBRATION, 0, row.withValue(1, Entry.of(null, cell)));
    Finding fault = AirSettings.VALUE.missing().at(cell);
    AirProject broken =
        THERMO.with(
            Datasheet.imported(
                THERMO.datasheet().source(),
                THERMO.datasheet().settings(),
                Map.of(),
                unreadable,
                List.of(fault)));
    AirProject mended =
        Projects.withRows(
            Projects.withRow(broken, DataTable.CALIBRATION, 0, old -> row),
            DataTable.CALIBRATION,
            rows -> rows.limit(7));

    assertThat(Projects.findings(broken)).contains(fault);
    assertThat(Projects.findings(mended)).doesNotContain(fault);
    assertThat(mended.datasheet().edits())
        .extracting(edit -> edit.what() + " " + edit.where().inFile())
        .containsExactly("MV2 (target 1) Calibration!E2", "Row removed: target 50 Calibration!A9");
  }
}
