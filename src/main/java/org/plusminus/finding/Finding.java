package org.plusminus.finding;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * Something that the user should know about the input or the result.
 *
 * @param code the name that scripts rely on
 * @param meaning what was found and why it matters
 * @param action what to do about it
 */
public record Finding(String code, Severity severity, Text meaning, Text action, Location where) {
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Meaning and action as one message. */
  public Text message() {
    return Text.of("common.finding", meaning, action);
  }

  /** The first thing that its meaning names, such as a column; for a finding that has arguments. */
  @Internal
  public Object subject() {
    return meaning.arguments().get(0);
  }

  public Finding withSeverity(Severity other) {
    return new Finding(code, other, meaning, action, where);
  }

  /** This finding with the name of what it concerns before its meaning. */
  public Finding about(Object subject) {
    return new Finding(code, severity, Text.of("common.about", subject, meaning), action, where);
  }

  /** This finding with a further thing that the user can do. */
  @Internal
  public Finding withCure(Text more) {
    return new Finding(code, severity, meaning, Text.of("common.finding", action, more), where);
  }

  public Finding at(Location other) {
    return new Finding(code, severity, meaning, action, other);
  }

  public static boolean anyError(Collection<Finding> findings) {
    return findings.stream().anyMatch(Finding::isError);
  }

  /** Without repeats, gravest first, and otherwise in the order given. */
  public static List<Finding> ranked(Collection<Finding> findings) {
    return findings.stream().distinct().sorted(Comparator.comparing(Finding::severity)).toList();
  }
}
