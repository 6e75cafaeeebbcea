package org.plusminus;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plusminus.finding.Finding;
import org.plusminus.finding.FindingKind;
import org.plusminus.setting.Setting;
import org.plusminus.testing.Program;
import org.plusminus.text.Choice;

/** A key is used if the source holds it whole, or a choice, finding kind or setting derives it. */
class MessagesTest {
  private static final Path BUNDLES = Path.of("src/main/resources/org/plusminus/text");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^}]*}?");

  @Test
  void everyKeyIsDefinedAndUsed() throws Exception {
    Set<String> defined = wordings(false).keySet();
    Set<String> used = usedKeys(defined);
    assertThat(used.stream().filter(key -> !defined.contains(key))).as("missing").isEmpty();
    assertThat(defined.stream().filter(key -> !used.contains(key))).as("unused").isEmpty();
  }

  @Test
  void germanHasTheSameKeysAndPlaceholders() throws IOException {
    Map<String, String> english = wordings(false);
    Map<String, String> german = wordings(true);
    assertThat(english.keySet().stream().filter(key -> !german.containsKey(key))).isEmpty();
    assertThat(german.keySet().stream().filter(key -> !english.containsKey(key))).isEmpty();
    english.forEach(
        (key, wording) ->
            assertThat(placeholders(german.get(key)))
                .as(key)
                .isEqualTo(placeholders(wording))
                .allMatch(placeholder -> placeholder.matches("\\{\\d+}")));
  }

  /** The later wording would replace the earlier in silence. */
  @Test
  void noKeyIsDefinedTwice() throws IOException {
    for (Path file : files(BUNDLES, ".properties")) {
      assertThat(
              Files.readAllLines(file).stream()
                  .filter(line -> line.matches("[\\w./-]+=.*"))
                  .map(line -> line.substring(0, line.indexOf('='))))
          .as(file.toString())
          .isNotEmpty()
          .doesNotHaveDuplicates();
    }
  }

  private static Set<String> placeholders(String wording) {
    return PLACEHOLDER
        .matcher(wording)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  private static Map<String, String> wordings(boolean german) throws IOException {
    Map<String, String> wordings = new TreeMap<>();
    for (Path file : files(BUNDLES, ".properties")) {
      String name = file.getFileName().toString();
      if (name.endsWith("_de.properties") == german) {
        Properties bundle = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
          bundle.load(reader);
        }
        for (String key : bundle.stringPropertyNames()) {
          assertThat(key).as(name).startsWith(name.replaceAll("(_de)?\\.properties", "."));
          wordings.put(key, bundle.getProperty(key));
        }
      }
    }
    return wordings;
  }

  private static Set<String> usedKeys(Set<String> defined) throws Exception {
    String bundles =
        defined.stream()
            .map(key -> key.substring(0, key.indexOf('.')))
            .distinct()
            .collect(Collectors.joining("|"));
    Pattern literal =
        Pattern.compile(
            "(?<!labelUnder\\()\"((?:" + bundles + ")\\.(?!(?:css|csv|xlsx)\")[\\w./-]+)\"");
    Set<String> used = new TreeSet<>();
    for (Path source : files(Path.of("src/main/java"), ".java")) {
      literal.matcher(Files.readString(source)).results().forEach(key -> used.add(key.group(1)));
    }
    Program.constants(Choice.class).forEach(choice -> used.add(choice.label().key()));
    for (FindingKind kind : Program.constants(FindingKind.class)) {
      Finding finding = kind.with();
      used.addAll(List.of(finding.meaning().key(), finding.action().key()));
    }
    for (JavaField constant : settingConstants()) {
      Field field = constant.reflect();
      field.setAccessible(true);
      used.add(((Setting<?>) field.get(null)).help().key());
    }
    return used;
  }

  private static List<JavaField> settingConstants() {
    return Program.CLASSES.stream()
        .flatMap(type -> type.getFields().stream())
        .filter(field -> field.getRawType().isEquivalentTo(Setting.class))
        .filter(field -> field.getModifiers().contains(JavaModifier.STATIC))
        .toList();
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }
}
