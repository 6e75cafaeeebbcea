package org.plusminus.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plusminus.finding.Progress;
import org.plusminus.report.equivalence.EquivalenceStudy;
import org.plusminus.report.study.DataRow;
import org.plusminus.report.study.StudyImport;
import org.plusminus.report.study.StudyProject;

class EquivalenceExampleTest {
  @Test
  void theCommittedExampleIsWhatTheSeedGives(@TempDir Path folder) {
    Path again = folder.resolve(EquivalenceExample.FILE.getFileName());
    EquivalenceExample.write(again);
    assertThat(rows(EquivalenceExample.FILE)).hasSize(224 + 730).isEqualTo(rows(again));
  }

  private static List<DataRow> rows(Path file) {
    return StudyImport.read(StudyProject.empty(new EquivalenceStudy()), file, Progress.NONE)
        .tables()
        .stream()
        .flatMap(table -> table.rows().stream())
        .toList();
  }
}
