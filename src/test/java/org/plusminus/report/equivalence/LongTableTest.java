package org.plusminus.report.equivalence;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plusminus.testing.Csv;
import org.plusminus.testing.Run;

class LongTableTest {
  private static final Path LONG = Path.of("src/test/resources/tables/long-format.csv");
  private static final String ROLES = "--instrument rm1=1 --instrument cm1=4 --json";
  private static final String WIDE =
      """
      date,rm1,cm1
      2024-01-13,10.0,10.4
      2024-01-14,20.0,20.9
      2024-01-15,30.0,30.8
      2024-01-16,15.0,15.1
      """;

  @TempDir Path folder;

  private Path file(String csv) {
    return new Csv(csv).in(folder);
  }

  private JsonNode wide() {
    return Run.of("equivalence", file(WIDE), "--json").json().get("regressions");
  }

  @Test
  void itGivesWhatTheWideTableGivesAndItsReportVerifies() {
    Path report = folder.resolve("report.xlsx");
    String columns = "--column instrument=POC --column value=C";
    JsonNode assigned = Run.of("equivalence", LONG, columns, ROLES, "--report", report).json();
    assertThat(assigned.at("/regressions/0/n").asInt()).isEqualTo(4);
    assertThat(assigned.get("regressions")).isEqualTo(wide());
    assertThat(Run.of("equivalence", LONG, ROLES).json().get("regressions")).isEqualTo(wide());
    assertThat(Run.of("equivalence", report, "--json").json().get("regressions")).isEqualTo(wide());
    assertThat(Run.of("verify", report).exit()).isZero();
  }

  @Test
  void withoutRolesItIsRefusedWithItsInstruments() {
    Run run = Run.of("equivalence", LONG, "--json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.codes()).containsExactly("instruments-unassigned");
    assertThat(run.out()).contains("(1, 4)");
  }

  @Test
  void aSecondValueOfAnInstrumentForOneDateIsAnError() throws IOException {
    Run run = Run.of("equivalence", file(Files.readString(LONG) + "01/14/2024,4,22\n"), ROLES);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.codes()).contains("date-repeated");
  }

  @Test
  void aDateThatIsLeftOutIsDiscardedOnce() {
    JsonNode result = Run.of("equivalence", LONG, ROLES, "--exclude 2024-01-14").json();
    assertThat(result.at("/regressions/0/n").asInt()).isEqualTo(3);
    assertThat(result.get("discarded").findValuesAsText("date")).containsExactly("2024-01-14");
  }

  @Test
  void aFlagConcernsOnlyItsInstrument() {
    Csv flagged =
        Csv.of(LONG).with("status", "valid").edited(csv -> csv + "01/14/2024,2,90,invalid\n");
    Run run = Run.of("equivalence", flagged.in(folder), ROLES, "--instrument rm2=2");
    assertThat(run.json().get("regressions")).isEqualTo(wide());
    assertThat(run.codes()).contains("rows-invalid");
  }

  @Test
  void unitsAreThoseOfEachInstrument() {
    Csv units =
        Csv.of(LONG)
            .with("Units", "mg/m3", "ug/m3")
            .edited(csv -> csv.replaceAll(",1,(\\d\\d)\\.0", ",1,0.0$1"));
    assertThat(Run.of("equivalence", units.in(folder), ROLES).codes()).contains("verdict-withheld");
    Run assigned = Run.of("equivalence", units.in(folder), ROLES, "--column unit=Units");
    assertThat(assigned.json().get("regressions")).isEqualTo(wide());
    Path fahrenheit = units.edited(csv -> csv + "01/14/2024,T,40,°F\n").in(folder);
    assertThat(
            Run.of("equivalence", fahrenheit, ROLES, "--column unit=D --instrument temperature=T")
                .codes())
        .contains("unit-wrong");
  }

  @Test
  void withoutDatesItIsRefused() throws IOException {
    Path undated = file(Files.readString(LONG).replaceAll("(?m)^[^,]*,", ""));
    assertThat(Run.of("equivalence", undated, ROLES).codes()).contains("instruments-undated");
  }

  @Test
  void aFiltersDateGoesWithTheHoursThatEndOnIt() {
    StringBuilder csv = new StringBuilder("date,instrument,value\n");
    for (String day : WIDE.lines().skip(1).toList()) {
      String[] cells = day.split(",", -1);
      csv.append(cells[0] + ",1," + cells[1] + "\n");
      for (int hour = 1; hour <= 24; hour++) {
        csv.append(cells[0] + " " + hour + ":00,4," + cells[2] + "\n");
      }
    }
    Run run = Run.of("equivalence", file(csv.toString()), ROLES, "--time-stamp end");
    assertThat(run.json().get("regressions")).isEqualTo(wide());
  }

  @Test
  void theWeatherMayHaveRowsOrAColumnOfItsOwn() throws IOException {
    String table = Files.readString(LONG);
    String rows = table + "01/13/2024,T,-3\n01/14/2024,T,-3\n01/15/2024,T,-3\n01/16/2024,T,-3\n";
    String column = table.replace("\n", ",-3\n").replaceFirst("-3", "temperature");
    JsonNode expected =
        Run.of(
                "equivalence",
                file(WIDE.replace("\n", ",-3\n").replaceFirst(",-3", ",temperature")),
                "--json")
            .json();
    for (Run run :
        List.of(
            Run.of("equivalence", file(rows), ROLES, "--instrument temperature=T"),
            Run.of("equivalence", file(column), ROLES))) {
      assertThat(run.json().get("checks")).isEqualTo(expected.get("checks"));
    }
  }
}
