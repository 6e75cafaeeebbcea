package org.plusminus.importing.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.air.Datasheet;
import org.plusminus.air.ModelData;
import org.plusminus.report.parts.LibreOffice;
import org.plusminus.setting.Settings;

/** The shipped workbooks give the same, and no finding, however they are saved again. */
class ResavedTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void theExamples(Resaving way) throws IOException {
    for (Example example : Example.values()) {
      String source = Files.readString(Path.of("sample-datasheets/source", example.id() + ".csv"));
      assertSame(way.save(source, folder.resolve("saved")), example);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theModelDatasheet(Resaving way) throws IOException {
    String fromColumnB =
        Files.readString(Path.of("model-data/Modelldaten.csv")).replaceAll("(?m)^(?=\\w)", ",");
    // A formula cannot divide a number that is stored as text, so there its result stands.
    String source =
        way.storesNumbersAsText()
            ? Pattern.compile("=E#/100/SQRT\\(3\\)(?=,([\\d.]+))")
                .matcher(fromColumnB)
                .replaceAll(
                    row ->
                        BigDecimal.valueOf(Double.parseDouble(row.group(1)) / 100 / Math.sqrt(3))
                            .toPlainString())
            : fromColumnB;
    assertSameModel(way.save(source, folder.resolve("saved")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void byLibreOffice(String format) throws Exception {
    List<Path> files = new ArrayList<>(List.of(Path.of("model-data/Modelldaten.xlsx")));
    Arrays.stream(Example.values())
        .forEach(
            example -> files.add(Path.of("sample-datasheets/examples", example.id() + ".xlsx")));
    Path saved = LibreOffice.saveAgain(files, folder, format);
    assertSameModel(saved.resolve("Modelldaten." + format));
    for (Example example : Example.values()) {
      assertSame(saved.resolve(example.id() + "." + format), example);
    }
  }

  private static void assertSame(Path file, Example example) {
    Datasheet read = DatasheetReader.read(file, Settings.NONE);
    assertThat(Content.codes(read.readingFindings())).as(example.id()).isEmpty();
    // A mark of a missing value leaves an empty place at the row's end.
    assertThat(Content.of(read).stream().map(line -> line.replaceFirst("( -)+$", "")).toList())
        .isEqualTo(Content.of(example.read()));
  }

  private static void assertSameModel(Path file) {
    ModelData read = ModelReader.read(file);
    assertThat(
            read.readingFindings().values().stream()
                .flatMap(findings -> Content.codes(findings).stream()))
        .isEmpty();
    assertThat(Content.of(read)).isEqualTo(Content.of(ModelReader.shipped()));
  }
}
