package org.plusminus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.testing.Run;
import org.plusminus.testing.SamplesRun;

/** A row of a batch gets the very numbers that {@code calculate} gives for the same inputs. */
class BatchEqualsCalculateTest {
  private static final int TABLES = 4;
  private static final int ROWS = 8;

  @TempDir Path folder;
  private final Random random = new Random(7);

  /**
   * @param dilution the option that a row's dilution stands for; empty if there is none
   * @param top the largest measured value
   */
  @ParameterizedTest
  @CsvSource({
    "benzene, --extract-dilution, 50, 0.2, 3",
    "simulated-metals, --dilution, 50, 10, 0.005",
    "simulated-dust, '', 2, 10, 1"
  })
  void forRandomSamples(String example, String dilution, double top, double flow, double limit)
      throws IOException {
    Path datasheet = Path.of("sample-datasheets/examples", example + ".xlsx");
    boolean solution = !dilution.isEmpty();
    for (int table = 0; table < TABLES; table++) {
      String common = "--limit " + limit + (table % 2 == 0 ? "" : " --loq " + top / 5);
      StringBuilder text = new StringBuilder("type,value,flow before,flow after,start,stop");
      text.append(solution ? ",back,dilution\n" : "\n");
      List<List<String>> rows = new ArrayList<>();
      for (int row = 0; row < ROWS; row++) {
        String value = pick("", "", "", "<", ">") + upTo(top);
        String after = pick("", decimals(flow * (0.94 + 0.12 * random.nextDouble())));
        LocalTime start = LocalTime.MIDNIGHT.plusMinutes(random.nextInt(1440));
        int minutes = 30 + random.nextInt(200);
        text.append(
            "sample,%s,%s,%s,%s,%s"
                .formatted(value, flow, after, start, start.plusMinutes(minutes)));
        List<String> options = new ArrayList<>();
        add(options, "--value", value);
        add(options, "--flow", String.valueOf(flow));
        add(options, "--flow-after", after);
        add(options, "--duration", String.valueOf(minutes));
        if (solution) {
          String back = pick("", "n.d.", upTo(top / 8), upTo(top / 8));
          String factor = pick("", "1", "10", "100");
          text.append(',').append(back).append(',').append(factor);
          add(options, "--back", back);
          add(options, dilution, factor);
        }
        text.append('\n');
        rows.add(options);
      }
      List<String> blanks = new ArrayList<>();
      List<String> series = new ArrayList<>();
      for (int blank = 0; blank < table; blank++) {
        blanks.add(blank == 2 ? "<LOQ" : upTo(top / 30));
        text.append("blank,").append(blanks.get(blank)).append(solution ? ",,,,,,2\n" : ",,,,\n");
      }
      add(series, "--blank", String.join(";", blanks));
      add(series, "--blank-dilution", solution && table > 0 ? "2" : "");

      Path samples = Files.writeString(folder.resolve("samples.csv"), text);
      SamplesRun batch = SamplesRun.of(folder, datasheet, samples, common);
      for (int row = 0; row < ROWS; row++) {
        Run single = Run.of("calculate", datasheet, rows.get(row), series, common, "--json");
        assertThat(single.exit()).as(single.out()).isZero();
        assertSame(batch, row, single.json().at("/results/0"), text + "Row " + row);
      }
    }
  }

  private static void assertSame(SamplesRun batch, int row, JsonNode single, String table) {
    for (String key : List.of("beta", "u", "U", "relativeU", "loq")) {
      String cell = batch.column(key).get(row);
      assertThat(cell.isEmpty() ? null : Double.valueOf(cell))
          .as("%s of %s", key, table)
          .isEqualTo(single.has(key) ? (Double) single.get(key).asDouble() : null);
    }
    assertThat(batch.column("qualifier").get(row))
        .as(table)
        .isEqualTo(single.get("qualifier").asText(""));
    assertThat(batch.verdicts().get(row))
        .as(table)
        .isEqualTo(single.get("limitVerdict").asText(""));
    String exceeding = batch.column("pExceed").get(row);
    if (!batch.column("findings").get(row).contains("verdict-reserved")) {
      assertThat(exceeding.isEmpty() ? -1 : Double.parseDouble(exceeding))
          .as(table)
          .isEqualTo(single.path("pExceed").asDouble(-1));
    }
  }

  private static void add(List<String> options, String option, String value) {
    if (!value.isEmpty()) {
      options.addAll(List.of(option, value));
    }
  }

  private String pick(String... things) {
    return things[random.nextInt(things.length)];
  }

  private String upTo(double top) {
    return decimals(top * (0.02 + 0.98 * random.nextDouble()));
  }

  private static String decimals(double number) {
    return String.format(Locale.ROOT, "%.4f", number);
  }
}
