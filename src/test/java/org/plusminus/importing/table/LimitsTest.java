package org.plusminus.importing.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.air.DatasheetReader;
import org.plusminus.setting.Settings;

/** The limits hold in a JVM of their own, with a heap of 256 MB. */
class LimitsTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path folder;

  /** Prints what each file gives: a workbook as a datasheet, any other as a table. */
  public static void main(String[] files) {
    for (String name : files) {
      long[] count = {0};
      try (Book book = Book.open(Path.of(name))) {
        if (name.endsWith(".xlsx")) {
          count[0] =
              DatasheetReader.read(Path.of(name), Settings.NONE).imported().calibration().size();
        } else {
          InputTable.find(book, "Samples", InputTableTest.COLUMNS).forEach(row -> count[0]++);
        }
        System.out.println(count[0] + " rows");
      } catch (RefusedException refusal) {
        System.out.println(refusal.findings().get(0).code());
      }
    }
  }

  @Test
  void inputPastALimitIsRefusedAndInputWithinThemIsRead() throws Exception {
    Map<Path, String> expected = new LinkedHashMap<>();
    expected.put(oversized(), "file-too-large");
    expected.put(declaringTwoGigabytes(), "file-unpacks-too-large");
    expected.put(samples(2_000_001), "too-many-rows");
    expected.put(samples(1_000_000), "1000000 rows");
    expected.put(
        sheetOf("[Calibration]\n1", "<row>" + "<c><v>1</v></c>".repeat(100) + "</row>", 10_001),
        "sheet-too-large");
    expected.put(
        sheetOf(
            "[Calibration]\n1",
            "<row><c t=\"str\"><v>" + "x".repeat(30_000) + "</v></c></row>",
            10_000),
        "file-exceeds-memory");
    expected.put(
        sheetOf(
            "[Raw data]\n1\n[Calibration]\nTarget value,MV1\n1,2\n2,4",
            "<row>" + "<c><v>1</v></c>".repeat(20) + "</row>",
            50_000),
        "2 rows");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName()));
    expected.keySet().forEach(file -> command.add(file.toString()));
    Path output = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroy();
    }
    assertThat(Files.readAllLines(output)).containsSubsequence(expected.values());
  }

  private Path oversized() throws IOException {
    Path file = folder.resolve("large.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1);
    }
    return file;
  }

  /** Changes the size in the zip's directory, which spares packing that much. */
  private Path declaringTwoGigabytes() throws IOException {
    Path file = Packages.replacing(folder, "[Calibration]\n1", SHEET, xml -> xml);
    byte[] bytes = Files.readAllBytes(file);
    int entry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    bytes[entry + 27] = 0x7f;
    return Files.write(file, bytes);
  }

  private Path samples(int count) throws IOException {
    return Files.writeString(
        folder.resolve(count + ".csv"), "sample,value\n" + "A1,1.5\n".repeat(count));
  }

  private Path sheetOf(String sheets, String row, int count) throws IOException {
    List<String> pieces = new ArrayList<>(Collections.nCopies(count, row));
    pieces.add(0, "<worksheet><sheetData>");
    pieces.add("</sheetData></worksheet>");
    return Packages.repeating(folder, sheets, SHEET, xml -> pieces);
  }
}
