package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirResult;
import org.plusminus.report.air.AirReport;
import org.plusminus.testing.Run;

/** A command's report, opened without its datasheet and saved again, keeps every digit. */
class SameAsCommandTest extends AirTestBase {
  @ParameterizedTest
  @CsvSource({
    "simulated-thermodesorption, --value 1077.4 --no-humidity --weighting 1/x --k dof",
    "simulated-extraction-two-columns, --value 0.145 --value2 0.141 --particles --drift 0.1=9;0.2=4",
    "simulated-metals-microwave, --value 10.7 --digestion microwave --sampler components --dilution 100"
  })
  void theWindowGivesTheFiguresOfTheCommand(String name, String options) throws IOException {
    Path datasheet = Files.copy(reference(name), folder.resolve("datasheet.xlsx"));
    Path first = folder.resolve("first.xlsx");
    JsonNode expected =
        Run.of("calculate", datasheet, options, "--flow 0.5 --duration 120 --json --report", first)
            .json()
            .at("/results/0");
    Files.delete(datasheet);

    open(first);
    confirmAndCalculate();
    AirResult saved = AirEvaluation.of(AirReport.open(save()).project()).result().orElseThrow();
    assertThat(statement()).isEqualTo(saved.statement().toString());
    assertThat(saved.beta()).isEqualTo(expected.get("beta").asDouble());
    assertThat(saved.expanded()).isEqualTo(expected.get("U").asDouble());
  }
}
