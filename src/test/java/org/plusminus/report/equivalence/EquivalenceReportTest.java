package org.plusminus.report.equivalence;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.EquivalenceSettings;
import org.plusminus.equivalence.Requirement;
import org.plusminus.equivalence.SimulatedFieldTest;
import org.plusminus.equivalence.Verdict;
import org.plusminus.finding.Progress;
import org.plusminus.finding.Severity;
import org.plusminus.present.Table;
import org.plusminus.report.parts.Verification;
import org.plusminus.report.study.Outcome;
import org.plusminus.report.study.RecordSettings;
import org.plusminus.report.study.StudyImport;
import org.plusminus.report.study.StudyProject;
import org.plusminus.report.study.StudyReport;
import org.plusminus.text.Language;

class EquivalenceReportTest {
  @TempDir Path folder;

  static Stream<StudyProject> projects() {
    return Stream.of(
        StudyImport.example(Trial.STUDY, Trial.STUDY.examples().get(0), Language.EN),
        new Trial("rm1,cm1\n10,10\n20,30\n30,20\n40,40\n5,").project(),
        Trial.sound()
            .set(0, 56, "campaign", "all")
            .set(56, 112, "campaign", "=Town {1}")
            .with(EquivalenceSettings.WIND_URBAN, "1,5..4")
            .with(EquivalenceSettings.CORRECTION, "origin")
            .with(Statements.PRINCIPLE, "Beta attenuation")
            .project(),
        new Trial(new SimulatedFieldTest(2).hourly(1))
            .drop(200, 8784)
            .with(EquivalenceSettings.DAY_START, "1")
            .project());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("projects")
  void aReportReopensAndVerifies(StudyProject project) {
    Path file = folder.resolve("report.xlsx");
    Outcome outcome = project.evaluate(Progress.NONE);
    StudyReport.save(project, outcome, file, Language.DE, false);
    Verification verification = StudyReport.of(Trial.STUDY).verify(file);
    assertThat(verification.differences()).isEmpty();
    assertThat(verification.agrees()).isTrue();
    Outcome again = StudyReport.of(Trial.STUDY).open(file).project().evaluate(Progress.NONE);
    assertThat(again.json()).isEqualTo(outcome.json());
    assertThat(again.findings()).hasToString(outcome.findings().toString());
  }

  @Test
  void theExampleIsEquivalentOnlyWithItsCorrectionAndDrawsNoWarning() {
    StudyProject example =
        StudyImport.example(Trial.STUDY, Trial.STUDY.examples().get(0), Language.EN);
    assertThat(example.settings().stored(RecordSettings.SOURCE)).contains("Simulated");
    assertThat(example.evaluate(Progress.NONE).findings())
        .allMatch(finding -> finding.severity() == Severity.INFO);
    assertThat(EquivalenceStudy.calculate(example).verdict()).isEqualTo(Verdict.EQUIVALENT);
    StudyProject uncorrected =
        example.with(example.settings().without(EquivalenceSettings.CORRECTION));
    assertThat(EquivalenceStudy.calculate(uncorrected).verdict()).isEqualTo(Verdict.NOT_EQUIVALENT);
  }

  @Test
  void everyDayIsAPairOrListedWithItsReason() {
    Equivalence result = Trial.sound().evaluate();
    Table listed = new DayViews(result).discarded().parts().get(0).tables().get(0).table();
    assertThat(listed.rows()).hasSize(224 - result.data().pairs().size());
    assertThat(
            listed.rows().stream().map(row -> row.get(row.size() - 1).in(Language.EN)).distinct())
        .containsExactlyInAnyOrder(
            "Reference: no result", "CM1, CM2: no result", "Left out: Filter of RM1 torn");
  }

  @Test
  void theAssessorsChecklistAnswersFromEveryComputedLine() {
    assertThat(Stream.of(AssessorLine.values()).flatMap(line -> line.requirements().stream()))
        .contains(Requirement.values());
  }
}
