package org.plusminus.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The benzene example with further sheets, whose figures are made up. */
public final class Benzene {
  /** Deviations of 3 and 4 %, six times each. */
  public static final String CONTROL =
      "[Control]\nDate,Target value,MV1,MV2\n" + "2025-01-06,20,20.6,19.2\n".repeat(6);

  /** Half of each change is 2 % of the mean. */
  public static final String PUMPS = "[Pumps]\nFlow before,Flow after\n" + "2.04,1.96\n".repeat(10);

  /** A storage test that is down by 15 % on day 3 and stays there. Its line loses under 10 %. */
  public static final String EARLY_LOSS =
      "[Storage]\nDay,MV1,MV2\n0,99,101\n3,84,86\n7,84,86\n14,84,86\n28,85,87\n";

  private Benzene() {}

  /** A line from 100 on day 0 to this on day 20. */
  public static String storage(int end) {
    return "[Storage]\nDay,MV1,MV2,MV3,MV4,MV5\n0,98,99,100,101,102\n20"
        + IntStream.rangeClosed(end - 2, end + 2)
            .mapToObj(value -> "," + value)
            .collect(Collectors.joining())
        + "\n";
  }

  public static Path with(String sheets, Path folder) {
    try {
      String text = Files.readString(Path.of("sample-datasheets/source/benzene.csv")) + sheets;
      return Sheets.save(Sheets.workbook(text), folder.resolve("benzene.xlsx"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
