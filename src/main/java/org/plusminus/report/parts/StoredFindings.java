package org.plusminus.report.parts;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.MissingResourceException;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.Severity;
import org.plusminus.text.Choice;
import org.plusminus.text.Digits;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/**
 * Stores findings that cannot be made again, such as those of reading a file. Each text is kept as
 * its key and arguments, so that it comes back in any language, and in English words, which stand
 * in where a later release has reworded or dropped the key.
 */
final class StoredFindings {
  static final List<String> COLUMNS =
      List.of(
          "code",
          "severity",
          "file",
          "sheet",
          "cell",
          "meaning",
          "meaning-parts",
          "action",
          "action-parts");

  private StoredFindings() {}

  static List<?> cells(Finding finding) {
    Location where = finding.where();
    return List.of(
        finding.code(),
        finding.severity(),
        where.file(),
        where.sheet(),
        where.cell(),
        finding.meaning().in(Language.EN),
        parts(finding.meaning()),
        finding.action().in(Language.EN),
        parts(finding.action()));
  }

  static Finding finding(StoredRow row) {
    return new Finding(
        row.text("code"),
        row.choice("severity", Severity.class),
        text(row.text("meaning-parts"), row.text("meaning")),
        text(row.text("action-parts"), row.text("action")),
        row.location());
  }

  private static String parts(Object value) {
    if (value instanceof Text text) {
      return "text " + text.key() + " " + parts(text.arguments());
    }
    if (value instanceof Choice choice) {
      return parts(choice.label());
    }
    if (value instanceof Collection<?> items) {
      return items.stream()
          .map(item -> " " + parts(item))
          .collect(Collectors.joining("", "list " + items.size(), ""));
    }
    if (value instanceof Digits.Figure figure) {
      return "figure "
          + figure.value()
          + " "
          + figure.digits().kind()
          + " "
          + figure.digits().count();
    }
    if (value instanceof Double || value instanceof Integer) {
      return (value instanceof Double ? "number " : "whole ") + value;
    }
    return "words " + URLEncoder.encode(value.toString(), StandardCharsets.UTF_8);
  }

  private static Text text(String parts, String english) {
    try {
      Object read = read(List.of(parts.split(" ", -1)).iterator());
      return read instanceof Text text && text.in(Language.EN).equals(english)
          ? text
          : Text.literal(english);
    } catch (MissingResourceException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | NoSuchElementException outdated) {
      return Text.literal(english);
    }
  }

  private static Object read(Iterator<String> parts) {
    return switch (parts.next()) {
      case "text" ->
          new Text(
              parts.next(), read(parts) instanceof List<?> items ? List.copyOf(items) : List.of());
      case "list" ->
          IntStream.range(0, Integer.parseInt(parts.next()))
              .mapToObj(unused -> read(parts))
              .toList();
      case "figure" ->
          new Digits.Figure(
              Double.parseDouble(parts.next()),
              new Digits(Digits.Kind.valueOf(parts.next()), Integer.parseInt(parts.next())));
      case "number" -> Double.valueOf(parts.next());
      case "whole" -> Integer.valueOf(parts.next());
      default -> URLDecoder.decode(parts.next(), StandardCharsets.UTF_8);
    };
  }
}
