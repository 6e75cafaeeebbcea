package org.plusminus.importing.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.ImportLayout.Entry;
import org.plusminus.importing.table.ImportLayout.Kind;
import org.plusminus.text.Choice;
import org.plusminus.text.Internal;

/** A layout as UTF-8 text: a line that names the format, and then one option a line. */
@Internal
public final class LayoutFile {
  public static final String ENDING = ".layout";

  private static final String FIRST_LINE = "plusminus-layout 1";
  private static final int MOST_BYTES = 1 << 20;

  private LayoutFile() {}

  public static String text(ImportLayout layout) {
    StringBuilder text = new StringBuilder(FIRST_LINE).append('\n');
    for (Entry entry : layout.entries()) {
      text.append(entry.kind().id()).append(' ').append(Words.oneLine(entry.argument()));
      text.append('\n');
    }
    return text.toString();
  }

  /**
   * @param tables as for {@link Entry#parse}
   * @throws RefusedException if the file cannot be read, or a line is not understood
   */
  public static ImportLayout read(Path file, Collection<String> tables) {
    Location where = Location.ofFile(String.valueOf(file.getFileName()));
    if (!Files.isRegularFile(file)) {
      throw new RefusedException(TableFinding.FILE_NOT_FOUND.at(where, file.toString()));
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new RefusedException(LayoutFinding.NOT_A_LAYOUT.at(where, FIRST_LINE));
      }
      return parse(new String(bytes, StandardCharsets.UTF_8), where, tables);
    } catch (IOException e) {
      throw new RefusedException(TableFinding.FILE_UNREADABLE.at(where), e);
    }
  }

  /** As {@link #read}, for text that is at hand. */
  public static ImportLayout parse(String text, Location where, Collection<String> tables) {
    List<String> lines = text.lines().map(Words::trim).toList();
    if (lines.isEmpty() || !lines.get(0).equals(FIRST_LINE)) {
      throw new RefusedException(LayoutFinding.NOT_A_LAYOUT.at(where, FIRST_LINE));
    }
    List<Entry> entries = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      String line = lines.get(i);
      int number = i + 1;
      String[] words = (line + " ").split("\\s", 2);
      if (!line.isEmpty() && !line.startsWith("#")) {
        entries.add(
            Choice.withId(Kind.class, words[0])
                .flatMap(kind -> Entry.parse(kind, words[1].strip(), tables))
                .orElseThrow(
                    () ->
                        new RefusedException(
                            LayoutFinding.LAYOUT_LINE_WRONG.at(where, number, Words.quote(line)))));
      }
    }
    return new ImportLayout(entries);
  }
}
