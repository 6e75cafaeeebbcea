package org.plusminus.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plusminus.finding.Finding;
import org.plusminus.present.Table;
import org.plusminus.text.Text;

/** What a command has to say, in words and tables for a reader and as JSON for a script. */
final class Output {
  private final List<Object> blocks = new ArrayList<>();
  private final Map<String, Object> json = new LinkedHashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  Output line(Text text) {
    blocks.add(text);
    return this;
  }

  Output table(Table table) {
    blocks.add(table);
    return this;
  }

  /**
   * @param value a map, list, number, string, boolean, choice, text or date; within a map or list
   *     also null. A number that is not finite is written as null.
   */
  Output json(String key, Object value) {
    json.put(key, value);
    return this;
  }

  /** With an error among them, the command exits with 1. */
  Output findings(Collection<Finding> more) {
    findings.addAll(more);
    return this;
  }

  /** Notes a file that was written, under a JSON key. */
  Output saved(String key, Path file) {
    return line(Text.of("cli.saved", file.toString())).json(key, file.toString());
  }

  List<Finding> findings() {
    return Finding.ranked(findings);
  }

  List<Object> blocks() {
    return blocks;
  }

  Map<String, Object> json() {
    return json;
  }
}
