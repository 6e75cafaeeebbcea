package org.plusminus.importing.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.finding.Severity;
import org.plusminus.text.Language;

class EncodingTest {
  private static final Path CYRILLIC = Path.of("src/test/resources/tables/cyrillic-code-page.csv");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "windows-1251,Восток Север Запад",
    "windows-1251,ВНИИМ",
    "windows-1253,Αθήνα Θεσσαλονίκη Πάτρα",
    "windows-1250,Łódź Białystok Kraków µg/m3",
    "windows-1250,Dvořák Třebíč Plzeň",
    "windows-1250,Bucureşti Timişoara",
    "windows-1254,İstanbul Eskişehir Muğla",
    "IBM850,München Köln µg/m³",
    "Shift_JIS,東京 大阪 サンプル",
    "GBK,北京 上海 样品"
  })
  void anotherCodePageIsNamedAndCanBeChosen(String name, String text) throws IOException {
    Charset charset = Charset.forName(name);
    Path file = write("site,value\n" + text + ",1\n", charset);
    try (Book guessed = Book.open(file);
        Book named = Book.open(file, charset)) {
      assertThat(findings(guessed)).containsExactly("encoding-doubtful ");
      assertThat(guessed.findings().get(0).severity()).isEqualTo(Severity.WARNING);
      assertThat(guessed.findings().get(0).action().in(Language.EN)).contains("--encoding " + name);
      assertThat(named.findings()).isEmpty();
      assertThat(cell(named, 1, 0)).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Größe Süd ÖL Maß µg/m³ 20 °C ±2 ‰",
        "m³",
        "R² Ø ½ § 5 € „groß“ – so",
        "Besançon Orléans créée à l’Haÿ œuvre",
        "São João Conceição A Coruña nº 1ª",
        "Tromsø Århus Jyväskylä Hämeenlinna",
        "Forlì Cantù città",
        "Konz.µg/Nm³h Müller´s"
      })
  void westernTextIsOnlyNoted(String text) throws IOException {
    try (Book book = Book.open(write("site;value\n" + text + ";1\n", Encoding.WESTERN))) {
      assertThat(findings(book)).containsExactly("encoding-assumed ");
      assertThat(cell(book, 1, 0)).isEqualTo(text);
    }
  }

  @Test
  void cyrillicNamesAreReadOnceTheEncodingIsNamed() {
    try (Book guessed = Book.open(CYRILLIC);
        Book named = Book.open(CYRILLIC, Charset.forName("windows-1251"))) {
      assertThat(guessed.findings().get(0).meaning().in(Language.DE)).contains("windows-1251");
      assertThat(cell(named, 1, 0)).isEqualTo("Восток");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\ufeff"})
  void aStrayByteFarDownGarblesNothingElse(String mark) throws IOException {
    Path file = write(mark + "µg/m³,site\n" + "1,Gärtnerstraße\n".repeat(5000), UTF_8);
    Files.writeString(file, "2,Café", Encoding.WESTERN, APPEND);
    try (Book book = Book.open(file)) {
      assertThat(findings(book)).containsExactly("stray-byte B5002");
      assertThat(book.sheets().get(0).grid().rows())
          .extracting(row -> row.cell(1).text())
          .containsOnly("site", "Gärtnerstraße", "Café");
      assertThat(cell(book, 0, 0)).isEqualTo("µg/m³");
    }
  }

  @Test
  void manyWesternRowsBelowHeadingsInUtf8AreReadAndCounted() throws IOException {
    Path file = write("site,µg\n", UTF_8);
    Files.writeString(file, "Süd,1\nKöln,2\n".repeat(20), Encoding.WESTERN, APPEND);
    try (Book book = Book.open(file)) {
      assertThat(List.of(cell(book, 0, 1), cell(book, 40, 0))).containsExactly("µg", "Köln");
      assertThat(book.findings()).hasSize(10);
      assertThat(book.findings().get(0).meaning().in(Language.EN)).contains("“Süd”", ": 40.");
    }
  }

  @Test
  void aNamedEncodingThatDoesNotFitDrawsAWarning() throws IOException {
    try (Book book = Book.open(CYRILLIC, Charset.forName("US-ASCII"))) {
      assertThat(findings(book)).containsExactly("stray-byte A2", "stray-byte A3", "stray-byte A4");
    }
    try (Book book = Book.open(write("site,µg\n", UTF_8), Encoding.WESTERN)) {
      assertThat(findings(book)).containsExactly("encoding-doubtful ");
    }
  }

  @Test
  void aByteOrderMarkOverrulesANamedEncoding() throws IOException {
    try (Book book = Book.open(write("\ufeffµg,site\n", UTF_8), Encoding.WESTERN)) {
      assertThat(cell(book, 0, 0)).isEqualTo("µg");
      assertThat(book.findings()).isEmpty();
    }
  }

  private Path write(String text, Charset charset) throws IOException {
    return Files.writeString(folder.resolve("a.csv"), text, charset);
  }

  private static String cell(Book book, int row, int column) {
    return book.sheets().get(0).grid().cell(row, column).text();
  }

  private static List<String> findings(Book book) {
    return book.findings().stream().map(each -> each.code() + " " + each.where().cell()).toList();
  }
}
