package org.plusminus.importing.batch;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.plusminus.air.AirSettings;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

/** Judges the titles and notes of a table of samples: one may say what the settings do not. */
record SampleLines(Settings settings) {
  private static final Set<String> FLOW = Words.keys("flow|flowrate|Volumenstrom|Durchfluss|Fluss");
  private static final Set<String> DURATION =
      Words.keys("duration|sampled|Dauer|Probenahmedauer|Probenahmezeit|Messdauer");
  private static final Set<String> EXTRACTION =
      Words.keys("extraction|desorption|Extraktionsvolumen|Desorptionsvolumen");
  private static final Set<String> DIGESTION = Words.keys("digestion|Aufschlussvolumen");
  private static final Pattern SAMPLING_TIME = Pattern.compile("(?i)sampl(ing|e) time");
  private static final Pattern ANALYTE =
      Pattern.compile(
          "(?i)(?:(?:analyte?|stoff)\\b:?|(?:compound|component|substance|komponente)[ \\d]*(?:name)?:) ?(.+)");
  private static final Pattern NUMBER = Pattern.compile("\\d+(?:[.,]\\d+)?");

  boolean mayCount(InputTable table, String line) {
    boolean duration = Words.mentions(line, DURATION) || SAMPLING_TIME.matcher(line).find();
    return (Dilutions.areMentioned(words -> Words.mentions(line, words)) && dilutes(line))
        || (Words.mentions(line, FLOW)
            && !Sampling.givesFlow(table)
            && differs(line, AirSettings.FLOW))
        || (duration && !Sampling.givesDuration(table) && differs(line, AirSettings.DURATION))
        || (Words.mentions(line, EXTRACTION)
            && givesOtherVolume(line, AirSettings.EXTRACTION_VOLUME))
        || (Words.mentions(line, DIGESTION) && givesOtherVolume(line, AirSettings.DIGESTION_VOLUME))
        || namesOtherAnalyte(line)
        || titlesOtherBlock(table, line);
  }

  private boolean dilutes(String line) {
    double expected =
        AirSettings.dilution(settings).filter(settings::isGiven).map(settings::get).orElse(1.0);
    return numbers(line).stream().anyMatch(number -> number != 1 && number != expected);
  }

  private boolean givesOtherVolume(String line, Setting<Double> volume) {
    return AirSettings.applies(volume, settings)
        && !units(line, volume).isEmpty()
        && differs(line, volume);
  }

  /** Whether it has numbers, and none of them is the setting's value. */
  private boolean differs(String line, Setting<Double> setting) {
    WrittenUnit own = WrittenUnit.of(setting.unit());
    WrittenUnit unit = units(line, setting).stream().findFirst().orElse(own);
    double inForce = settings.find(setting).orElse(Double.NaN);
    List<Double> numbers = numbers(line);
    return !numbers.isEmpty()
        && numbers.stream().noneMatch(each -> unit.convert(each, own) == inForce);
  }

  private boolean namesOtherAnalyte(String line) {
    String own = Words.key(settings.find(AirSettings.ANALYTE).orElse(""));
    return !own.isEmpty()
        && ANALYTE
            .matcher(line)
            .results()
            .limit(1)
            .anyMatch(
                named ->
                    named.start() == 0
                        && !Words.key(named.group(1)).equals(own)
                        && !Words.mentions(named.group(1), Set.of(own)));
  }

  /** Where one block is titled with the datasheet's analyte, any other is of another. */
  private boolean titlesOtherBlock(InputTable table, String line) {
    Set<String> own =
        settings.find(AirSettings.ANALYTE).map(Words::key).map(Set::of).orElse(Set.of());
    return table.blockTitles().stream().anyMatch(title -> Words.mentions(title, own))
        && table.blockTitles().stream().anyMatch(title -> !title.isEmpty() && line.endsWith(title))
        && !Words.mentions(line, own);
  }

  private static List<WrittenUnit> units(String line, Setting<Double> setting) {
    return Arrays.stream(line.split("[\\s\\d:;,()\\[\\]]+", -1))
        .flatMap(word -> WrittenUnit.parse(word).stream())
        .filter(WrittenUnit.of(setting.unit())::convertsTo)
        .toList();
  }

  private static List<Double> numbers(String line) {
    return NUMBER
        .matcher(line)
        .results()
        .map(number -> Double.parseDouble(number.group().replace(',', '.')))
        .filter(Double::isFinite)
        .toList();
  }
}
