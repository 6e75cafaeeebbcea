package org.plusminus.importing.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;

class NumbersTest {
  private static Value first(String block) {
    return PastedBlock.parse(block).get(0).get(0);
  }

  private static String outcome(String block) {
    Value value = first(block);
    String number = value.number().isPresent() ? Double.toString(value.number().getAsDouble()) : "";
    return (number + " " + value.finding().map(Finding::code).orElse("")).strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1,5|1.5",
        "1.5|1.5",
        ",5|0.5",
        "+2|2.0",
        "1,2E-3|0.0012",
        "1,234e2|123.4",
        "−0,25|-0.25",
        "1e−3|0.001",
        "\u00a012,5\u00a0|12.5",
        "1\u202f234,5|1234.5",
        "1.234,5|1234.5",
        "1,234.5|1234.5",
        "1’234.5|1234.5",
        "1.234.567|1234567.0",
        "0,125|0.125",
        "1234,567|1234.567",
        "'12|12.0",
        "-|``",
        "–|``",
        "n.a.|``",
        "N/A|``",
        "k. A.|``",
        "<LOQ|value-censored",
        "< 0.5|value-censored",
        ">100|value-censored",
        "n.d.|value-censored",
        "n.n.|value-censored",
        "`#DIV/0!`|error-value",
        "`#NV`|error-value",
        "`####`|not-a-number",
        "1,234|number-ambiguous",
        "1.234|number-ambiguous",
        "1,2,3|not-a-number",
        "1.23.4|not-a-number",
        "12 34|not-a-number",
        "1e999|not-a-number",
        "10²|not-a-number",
        "0x10|not-a-number",
        "1d|not-a-number",
        "Infinity|not-a-number",
        "∞|not-a-number",
        "1.5*|not-a-number",
        "1-2|not-a-number",
        "5 mg|not-a-number",
        "95 %|percent-unexpected"
      })
  void aCellAlone(String text, String expected) {
    assertThat(outcome(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,234|0,5|1.234",
        "1.234|0.5|1.234",
        "1.234|2.345,6|1234.0",
        "1,234|0.5|1234.0 thousands-assumed",
        "1.234|2345,6|number-ambiguous",
        "1,234|0,5\t0.5|number-ambiguous",
        "1,234|2,345|number-ambiguous"
      })
  void theOtherCellsSettleAMarkBeforeThreeDigits(String text, String others, String expected) {
    assertThat(outcome(text + "\t" + others)).isEqualTo(expected);
  }

  @Test
  void aPastedBlockKeepsItsShape() {
    List<List<Value>> block = PastedBlock.parse("1,5\t\t3\r\n\r\n4\r\n");
    assertThat(block).hasSize(3).allMatch(row -> row.size() == 3);
    assertThat(block.get(0).get(1).isMissing()).isTrue();
    assertThat(block.get(2).get(0).number()).hasValue(4);
    assertThat(PastedBlock.parse("")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ug,µg",
    "µg/Probe,µg",
    "μg/ML,µg/mL",
    "[mg/ml],mg/mL",
    "mg/m3,mg/m³",
    "mg/m^3,mg/m³",
    "mg·m⁻³,mg/m³",
    "mg L-1,mg/L",
    "l / min,L/min",
    "℃,°C",
    "% r.F.,%"
  })
  void unitsInAnyUsualSpelling(String written, String symbol) {
    assertThat(WrittenUnit.parse(written)).map(WrittenUnit::symbol).hasValue(symbol);
  }

  @Test
  void unitsConvertExactlyAndOnlyWithinTheirKind() {
    assertThat(WrittenUnit.of("g").convert(1.1, WrittenUnit.of("mg"))).isEqualTo(1100);
    assertThat(WrittenUnit.of("mL/min").convert(200, WrittenUnit.of("L/min"))).isEqualTo(0.2);
    assertThat(WrittenUnit.of("m³/h").convert(0.6, WrittenUnit.of("lpm"))).isEqualTo(10);
    assertThat(WrittenUnit.of("µg/L").convertsTo(WrittenUnit.of("mg/m³"))).isFalse();
  }

  @Test
  void shortNumbersAreReadToTheLastBit() {
    Random random = new Random(3);
    for (int i = 0; i < 20_000; i++) {
      long digits = Math.floorMod(random.nextLong(), (long) Math.pow(10, 1 + random.nextInt(16)));
      String text = BigDecimal.valueOf(digits, random.nextInt(14)).toPlainString();
      assertThat(NumberText.scan(text).value()).as(text).isEqualTo(Double.parseDouble(text));
    }
  }

  @Test
  void unitsOfOneSizeAreEqual() {
    assertThat(Stream.of("mg/L", "µg/mL", "ng/µL", "ug/cm3").map(WrittenUnit::of))
        .allMatch(WrittenUnit.of("ppm").asInSolution()::equalsInSize);
    assertThat(WrittenUnit.of("ng/µL").convert(2, WrittenUnit.of("ppb").asInSolution()))
        .isEqualTo(2000);
    assertThat(WrittenUnit.of("µg/L").convertsTo(WrittenUnit.of("mg/m³"))).isFalse();
    assertThat(WrittenUnit.of("ppm").convertsTo(WrittenUnit.of("mg/L"))).isFalse();
    assertThat(WrittenUnit.of("ng").asInSolution().symbol()).isEqualTo("ng");
    assertThat(WrittenUnit.of("ugm-3").symbol()).isEqualTo("µg/m³");
    assertThat(WrittenUnit.of("nmol/mol").convert(1500, WrittenUnit.of("µmol/mol"))).isEqualTo(1.5);
    assertThat(WrittenUnit.parse("ppt")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0:50,50,time-as-duration",
    "1:30:30,90.5,time-as-duration",
    "26:00,1560,time-as-duration",
    "1:30 h,90,",
    "1 h 30 min,90,",
    "1h05,65,",
    "2 Std. 5 Min.,125,"
  })
  void hoursAndMinutesAreReadOnlyWhereADurationBelongs(String text, double minutes, String doubt) {
    Value read = new Numbers().read(Cell.ofWords(Location.NOWHERE, 0, 0, Cell.Kind.TEXT, text, 0));
    Value duration = read.in(WrittenUnit.of("min"), WrittenUnit.of("h"));
    assertThat(duration.number()).hasValue(minutes);
    assertThat(duration.finding().map(Finding::code).orElse(null)).isEqualTo(doubt);
    assertThat(read.in(WrittenUnit.of("L/min"), WrittenUnit.NONE).number()).isEmpty();
    assertThat(outcome(text)).isEqualTo("not-a-number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0:75", "1:5", "1h5", "0:50 min", "-0:50", "8:00-9:00", "8:00 pm"})
  void anUnclearDurationIsAnError(String text) {
    Value read = new Numbers().read(Cell.ofWords(Location.NOWHERE, 0, 0, Cell.Kind.TEXT, text, 0));
    assertThat(read.in(WrittenUnit.of("min"), WrittenUnit.NONE).finding())
        .map(Finding::code)
        .hasValue("not-a-number");
  }

  @Property(seed = "1", tries = 3000)
  void anyTextGivesAFiniteNumberOrAFindingOrSaysItIsMissing(
      @ForAll
          @NumericChars
          @Chars({',', '.', '-', '−', '+', 'e', ' ', '\u00a0', '%', '\'', '<', 'g', '/', '#'})
          @StringLength(max = 12)
          String likely,
      @ForAll String any) {
    for (String text : List.of(likely, any, likely + any)) {
      Value value =
          new Numbers().read(Cell.ofWords(Location.NOWHERE, 0, 0, Cell.Kind.TEXT, text, 0));
      value.number().ifPresent(number -> assertThat(number).isFinite());
      if (value.isMissing()) {
        assertThat(text).doesNotContainPattern("\\d");
      }
    }
  }

  @Property(seed = "2", tries = 1000)
  void everyNumberReadsBackWithEitherMark(@ForAll long bits, @ForAll boolean comma) {
    double number = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    if (Double.isFinite(number)) {
      String block = number + "\t0.5";
      assertThat(first(comma ? block.replace('.', ',') : block).number()).hasValue(number);
    }
  }
}
