package org.plusminus.ui.survey;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plusminus.air.survey.SurveyRow;
import org.plusminus.ui.part.Preferences;
import org.slf4j.LoggerFactory;

/** The files of the methods that the window remembers, each with the other names of its analyte. */
record MethodMemory(Preferences preferences) {
  private static final String KEY = "survey-methods";

  record Remembered(Path file, List<String> aliases) {}

  List<Remembered> all() {
    List<Remembered> all = new ArrayList<>();
    for (String line : preferences.list(KEY)) {
      List<String> parts = List.of(line.split("\t", -1));
      try {
        all.add(new Remembered(Path.of(parts.get(0)), parts.subList(1, parts.size())));
      } catch (InvalidPathException e) {
        LoggerFactory.getLogger(MethodMemory.class).warn("Cannot read {}", KEY, e);
      }
    }
    return all;
  }

  /** In the place of any with the same file, or else at the end. */
  void put(Remembered method) {
    List<Remembered> all = all();
    all.replaceAll(old -> old.file().equals(method.file()) ? method : old);
    all.add(method);
    store(all.stream().distinct());
  }

  void forget(Path file) {
    store(all().stream().filter(old -> !old.file().equals(file)));
  }

  /** Where a method is kept that was handed over without a file of its own. */
  Path copyOf(String analyte) {
    UUID name = UUID.nameUUIDFromBytes(SurveyRow.keyOf(analyte).getBytes(StandardCharsets.UTF_8));
    return copies().resolve(name + ".xlsx");
  }

  Path copies() {
    return preferences.beside("methods").toAbsolutePath();
  }

  private void store(Stream<Remembered> methods) {
    preferences.put(
        KEY,
        methods
            .map(each -> Stream.concat(Stream.of(each.file().toString()), each.aliases().stream()))
            .map(parts -> parts.collect(Collectors.joining("\t")))
            .collect(Collectors.joining("\n")));
  }
}
