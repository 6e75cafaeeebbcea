package org.plusminus.ui.part;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesTest {
  @TempDir Path folder;

  @Test
  void readsFormatOneAndKeepsKeysThatItDoesNotKnow() throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("preferences-1.properties")) {
      Files.copy(fixture, folder.resolve("preferences.properties"));
    }
    new Preferences(folder).put("theme", "light");

    Preferences read = new Preferences(folder);
    assertThat(read.get("language")).contains("de");
    assertThat(read.get("theme")).contains("light");
    assertThat(read.get("air-model")).contains("C:\\Labor\\Modelldaten.xlsx");
    assertThat(read.list("air-list-laboratory")).containsExactly("Prüflabor Süd", "Labor 2");
    assertThat(read.list("recent")).containsExactly("air C:\\Labor\\Benzol 2025.xlsx");
    assertThat(read.get("of-a-later-release")).contains("kept");
  }

  @Test
  void aListKeepsTheLatestTenWithoutRepeats() {
    Preferences preferences = new Preferences(folder);
    IntStream.rangeClosed(1, 12).forEach(i -> preferences.remember("recent", "file " + i));
    preferences.remember("recent", "file 5");
    assertThat(new Preferences(folder).list("recent"))
        .hasSize(10)
        .startsWith("file 5", "file 12")
        .doesNotHaveDuplicates();
  }

  @Test
  void aDamagedFileIsReplaced() throws IOException {
    Files.write(folder.resolve("preferences.properties"), new byte[] {(byte) 0xff, (byte) 0xfe});
    new Preferences(folder).put("theme", "dark");
    assertThat(new Preferences(folder).get("theme")).contains("dark");
  }
}
