package org.plusminus.importing.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Entry;
import org.plusminus.air.ModelData;
import org.plusminus.air.Procedure;
import org.plusminus.air.Unit;
import org.plusminus.finding.Location;
import org.plusminus.setting.Setting;

class ExampleTest {
  @ParameterizedTest
  @EnumSource
  void anExampleReadsWithoutFindingsAndHasAllThatAResultNeeds(Example example) {
    Datasheet datasheet = example.read();
    assertThat(datasheet.readingFindings()).isEmpty();
    assertThat(datasheet.settings().get(AirSettings.PROCEDURE)).isEqualTo(example.procedure());
    assertThat(
            List.<Setting<?>>of(
                AirSettings.VALUE, AirSettings.FLOW, AirSettings.DURATION, AirSettings.SOURCE))
        .allMatch(datasheet.settings()::isGiven);
    assertThat(datasheet.source().sha256()).matches("[0-9a-f]{64}");
  }

  @Test
  void benzeneHasThePublishedValuesAndItsUsualSettings() {
    Datasheet benzene = Example.BENZENE.read();
    assertThat(benzene.settings().get(AirSettings.EXTRACTION_VOLUME)).isEqualTo(1);
    assertThat(benzene.settings().get(AirSettings.HUMIDITY)).isFalse();
    assertThat(benzene.settings().get(AirSettings.CALIBRATION_UNIT)).isEqualTo(Unit.UG_PER_ML);
    assertThat(benzene.imported().calibration().get(0).values())
        .extracting(Entry::value)
        .containsExactly(3996.5, 4059.4, 4052.0, 4027.2, 4046.8, 4137.9);
    assertThat(benzene.imported().recovery().get(2).value(5).where())
        .isEqualTo(new Location("benzene.xlsx", "Recovery", "I7"));
  }

  @Test
  void theShippedModelReadsWithoutFindings() {
    ModelData model = ModelReader.shipped();
    assertThat(model.readingFindings().values()).allMatch(List::isEmpty);
    assertThat(model.rows(Procedure.THERMODESORPTION)).hasSize(5);
    assertThat(model.rows(Procedure.EXTRACTION)).hasSize(23);
    assertThat(model.rows(Procedure.METALS)).hasSize(37);
  }
}
