package org.plusminus.importing.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.air.Datasheet;
import org.plusminus.setting.Settings;
import org.plusminus.testing.Sheets;

/** A semicolon in the cases ends a row. */
class MethodValuesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Curve,linear | curve=line |
          Kurve,Gerade | curve=line |
          Curve,quadratisch | curve=quadratic |
          Curve,2nd order | curve=quadratic |
          Kurve,Polynom 2. Grades | curve=quadratic |
          Curve,6-point | | value-not-a-choice
          Curve,linear 1/x² | | value-not-a-choice
          Curve,cubic | | value-not-a-choice
          Curve,nicht linear | | value-not-a-choice
          Curve,y = a + bx + cx² | | value-not-a-choice
          Curve,linear;Curve,quadratic | | label-twice
          Limits,DIN 32645 | limits=din-32645 |
          Limits,Blindwerte | limits=blanks |
          Limits,TRGS 900 | | value-not-a-choice
          BG,0.5;NWG,150 ng/mL | loq=0.5;lod=0.15 |
          Bestimmungsgrenze [µg/L],500 | loq=0.5 |
          Limit of quantification (LOQ),500,ng/mL | loq=0.5 |
          LOQ,see SOP | | not-a-number
          LOQ,0.01 mg/m³ | | unit-wrong
          LOQ,0.01,mg/m3 | | unit-wrong
          LOQ [mg/m³],0.01;LOQ [µg/mL],0.5 | loq=0.5 | unit-wrong
          LOQ [µg/mL],0.01,mg/m³ | | unit-conflict
          LOQ (air),0.01 | | limit-unit-unknown
          LOQ in air,0.01 | | label-unknown
          LOQ,1;LOQ,2;LOQ,3 | | label-twice
          LOQ,1;LOD,2 | | limits-reversed
          Molar mass,78.11 g/mol | molar-mass=78.11 |
          Molmasse,C6H6 | | not-a-number
          Measured value,<16 | value=<16 |
          Measured value,<LOQ | value=<LOQ |
          Measured value,"> 2,5 mg/mL" | value=>2500 |
          Measured value,<500,ng/mL | value=<0.5 |
          Measured value,<1 mg/m³ | | unit-wrong!
          Measured value,"<1,000" | | bound-ambiguous!
          Limit value [mg/m³],1 ppm | limit=1 ppm |
          Limit value [ppm],1 | limit=1 ppm |
          AGW,0.5,ml/m³ | limit=0.5 ppm |
          AC,60 ppb;TC,"0,6 ppm" | ac=0.06 ppm;tc=0.6 ppm |
          Limit value,200 µg/m³ | limit=0.2 |
          Unit of mass,mg | | label-unknown
          """)
  void aRowIsReadOrNamed(String rows, @Nullable String settings, @Nullable String findings) {
    Datasheet read = read("[Method];Procedure,extraction;Calibration unit,µg/mL;" + rows);
    assertThat(Content.of(read))
        .filteredOn(line -> !line.matches("(procedure|calibration-unit)=.*"))
        .isEqualTo(split(settings));
    assertThat(codes(read)).isEqualTo(split(findings));
  }

  @Test
  void withoutACalibrationUnitALimitWithAUnitIsNotUsed() {
    Datasheet read = read("[Method];LOQ [mg/m³],0.01");
    assertThat(Content.of(read)).isEmpty();
    assertThat(codes(read)).containsExactly("limit-unit-unknown");
  }

  @Test
  void forWeighingTheUnitOfMassIsTheCalibrationUnit() {
    Datasheet read = read("[Methode];Verfahren,Gravimetrie;Masseeinheit,mg;BG,300 µg");
    assertThat(Content.of(read))
        .containsExactly("procedure=gravimetry", "calibration-unit=mg", "loq=0.3");
    assertThat(read.readingFindings()).isEmpty();
  }

  private Datasheet read(String sheets) {
    Path file = Sheets.save(Sheets.workbook(sheets.replace(';', '\n')), folder.resolve("a.xlsx"));
    return DatasheetReader.read(file, Settings.NONE);
  }

  private static List<String> split(@Nullable String list) {
    return list == null ? List.of() : List.of(list.split(";", -1));
  }

  /** An error is marked with an exclamation mark. */
  private static List<String> codes(Datasheet read) {
    return read.readingFindings().stream()
        .map(finding -> finding.code() + (finding.isError() ? "!" : ""))
        .toList();
  }
}
