package org.plusminus.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * One call of the command {@code batch}, with the results file that it wrote.
 *
 * @param results empty if it wrote none
 */
public record SamplesRun(Run run, String results) {
  public static final Path BENZENE = Path.of("sample-datasheets/examples/benzene.xlsx");
  public static final Path METALS = Path.of("sample-datasheets/examples/simulated-metals.xlsx");
  public static final Path DUST = Path.of("sample-datasheets/examples/simulated-dust.xlsx");

  public static SamplesRun of(Path folder, Path datasheet, Path samples, Object... options) {
    Path out = folder.resolve("results.csv");
    try {
      Files.deleteIfExists(out);
      Run run =
          Run.of(
              Stream.concat(
                      Stream.of("batch", datasheet, "--samples", samples, "--out", out, "--json"),
                      Stream.of(options))
                  .toArray());
      return new SamplesRun(run, Files.exists(out) ? Files.readString(out) : "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Of benzene samples that are given as text. */
  public static SamplesRun of(Path folder, String samples, Object... options) {
    try {
      return of(
          folder, BENZENE, Files.writeString(folder.resolve("samples.csv"), samples), options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The last column of that heading in the results file. */
  public List<String> column(String heading) {
    assertThat(results).as(run.out()).isNotEmpty();
    String text = results.replace("\uFEFF", "");
    char delimiter = text.charAt(text.indexOf("relativeU") - 1);
    try (CSVParser parser =
        CSVParser.parse(text, CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get())) {
      List<CSVRecord> rows = parser.getRecords();
      int index = rows.get(0).toList().lastIndexOf(heading);
      return rows.stream().skip(1).map(row -> row.get(index)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** To four significant digits; empty for a row without a result. */
  public List<String> betas() {
    return column("beta").stream()
        .map(
            beta ->
                beta.isEmpty()
                    ? ""
                    : new BigDecimal(beta.replace(',', '.'))
                        .round(new MathContext(4))
                        .toPlainString())
        .toList();
  }

  public List<String> verdicts() {
    return column("verdict");
  }

  /**
   * Each row's qualifier, β and verdict, as in "&lt;2.015 below, 3.019"; a dash without a result.
   */
  public String outcomes() {
    List<String> betas = betas();
    List<String> qualifiers = column("qualifier");
    List<String> verdicts = verdicts();
    return IntStream.range(0, betas.size())
        .mapToObj(row -> (qualifiers.get(row) + betas.get(row) + " " + verdicts.get(row)).strip())
        .map(outcome -> outcome.isEmpty() ? "-" : outcome)
        .collect(Collectors.joining(", "));
  }

  public List<String> codes() {
    return run.codes();
  }

  /** The whole message of the first finding with that code. */
  public String message(String code) {
    assertThat(codes()).contains(code);
    return run.json().get("findings").get(codes().indexOf(code)).get("message").asText();
  }

  /** Each column of the JSON as its letter, its role or a dash, and how it came by that. */
  public List<String> uses() {
    List<String> uses = new ArrayList<>();
    run.json()
        .get("columns")
        .forEach(
            use ->
                uses.add(
                    String.join(
                        " ",
                        use.get("letter").asText(),
                        use.get("role").asText("-"),
                        use.get("how").asText())));
    return uses;
  }
}
