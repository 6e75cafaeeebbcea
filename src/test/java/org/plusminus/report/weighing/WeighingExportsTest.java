package org.plusminus.report.weighing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.testing.Csv;
import org.plusminus.testing.Run;

/** Filters and room logs with columns that the template does not have. */
class WeighingExportsTest {
  private static final Csv FILTERS =
      new Csv(
          """
          lab,filter,kind,before,after,first,second
          A,1,loaded,146.05,146.01,146.04,146.03
          A,2,blank,144.1,144.11,144.12,144.11
          B,3,loaded,147.2,147.18,147.21,147.2
          B,4,blank,143.5,143.51,143.5,143.52
          """);
  private static final Csv ROOMS =
      new Csv("lab,Logged,temperature\nA,2024-01-08 10:00,20.2\nA,2024-01-08 11:00,20.4\n");

  @TempDir Path folder;

  private Run run(Csv filters, Csv rooms) {
    Run run = Run.of("weighing", filters.in(folder), "--json --rooms", rooms.in(folder));
    assertThat(run.exit()).as(run.out()).isZero();
    return run;
  }

  @ParameterizedTest
  @CsvSource({
    "Repeat, 146.02|||, true",
    "Repeat [g], 0.14602|||, true",
    "Flag, |D||, true",
    "Mean, 146.035|144.115|147.205|143.51, false",
    "Box, 146|147, false",
    "RH [%], 47.5, false",
    "Fraction, PM10|PM2.5, false"
  })
  void aColumnWithholdsTheVerdictOnlyIfItMayCount(String heading, String entries, boolean doubt) {
    Run run = run(FILTERS.with(heading, entries.split("\\|", -1)), ROOMS);
    assertThat(run.codes().contains("verdict-withheld")).isEqualTo(doubt);
  }

  @Test
  void aColumnOfUnitsConvertsTheMassesWhoseHeadingsHaveNone() {
    Csv grams =
        FILTERS
            .edited(csv -> csv.replaceAll(",(14\\d)\\.", ",0.$1"))
            .with("loading [µg]", "900", "")
            .with("unit", "g");
    assertThat(run(grams, ROOMS).json().get("filters"))
        .isEqualTo(run(FILTERS, ROOMS).json().get("filters"));
  }

  @Test
  void invalidFiltersAndReadingsAreLeftOut() {
    Csv rooms =
        ROOMS
            .edited(csv -> csv + "A,2024-01-08 12:00,-99\nA,2024-01-08 13:00,Calib\n")
            .with("status", "ok", "ok", "invalid", "");
    JsonNode result = run(FILTERS.with("void", "no", "no", "no", "yes"), rooms).json();
    assertThat(result.get("filters").findValuesAsText("filter")).containsExactly("1", "2", "3");
    assertThat(result.at("/rooms/0/readings").asInt()).isEqualTo(2);
    assertThat(result.at("/rooms/0/mean").asDouble()).isCloseTo(20.3, within(1e-9));
  }

  @Test
  void aLogsDatesAreFoundByContentAndRefuseNothing() {
    assertThat(run(FILTERS, ROOMS).json().at("/optionalColumns/rooms/1/role").asText())
        .isEqualTo("time");
    Csv ambiguous = ROOMS.edited(csv -> csv.replace("2024-01-08", "01/08/2024"));
    assertThat(run(FILTERS, ambiguous).codes()).contains("date-ambiguous");
  }
}
