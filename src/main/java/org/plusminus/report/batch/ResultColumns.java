package org.plusminus.report.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirResult;
import org.plusminus.air.AirSettings;
import org.plusminus.air.LimitVerdict;
import org.plusminus.air.Ppm;
import org.plusminus.air.SampleResult;
import org.plusminus.finding.ColumnUse;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.LayoutFinding;
import org.plusminus.setting.Settings;
import org.plusminus.text.Language;

/** The columns of a batch's output: all of the input's, then ours. Scripts rely on their names. */
final class ResultColumns {
  /**
   * One of our columns.
   *
   * @param number not finite where there is none; null for a column of words
   */
  record Added(
      String heading,
      @Nullable ToDoubleFunction<SampleResult> number,
      Function<ResultRow, String> words) {}

  private static final String SUBTRACTED = "blanks-subtracted";
  private static final List<String> VERDICTS =
      Stream.of(LimitVerdict.values()).map(LimitVerdict::id).toList();
  private static final int MOST_KEPT = 1000;
  private static final String BETWEEN = " | ";

  private final InputTable input;
  private final int inputWidth;
  private final List<Added> added = new ArrayList<>();
  private final Language language;
  private final Map<Finding, String> doubts = new HashMap<>();
  private final List<String> ofEveryRow;
  private final String ofPlainRow;

  /** Most rows have one of a few sets of findings. */
  private final Map<List<String>, String> joined = new HashMap<>();

  /**
   * @param ofReading the findings on the table as a whole
   */
  ResultColumns(InputTable input, List<Finding> ofReading, Settings settings, Language language) {
    this.input = input;
    this.language = language;
    inputWidth = input.width();
    List<ColumnUse> all = input.account().columns();
    for (Finding doubt : input.doubts()) {
      doubts.put(
          doubt,
          named(doubt, all.stream().filter(each -> each.name().equals(doubt.subject())).toList()));
    }
    ofEveryRow = ofEveryRow(ofReading);
    ofPlainRow = String.join(BETWEEN, ofEveryRow);

    Optional<Double> limit = settings.find(AirSettings.LIMIT);
    addNumber("beta", AirResult::beta);
    addNumber("u", AirResult::uncertainty);
    addNumber("U", AirResult::expanded);
    addNumber("relativeU", AirResult::relativeExpanded);
    added.add(new Added("findings", null, this::findings));
    limit.ifPresent(any -> added.add(new Added("verdict", null, ResultColumns::verdict)));
    added.add(new Added("qualifier", null, ResultColumns::qualifier));
    addNumber("loq", result -> result.loq().orElse(Double.NaN));
    limit.ifPresent(
        value -> added.add(new Added("pExceed", row -> exceeding(row, value), row -> "")));
    for (Ppm ppm : Ppm.of(settings).stream().toList()) {
      addNumber("ppm", result -> ppm.from(result.beta()));
      addNumber("ppmU", result -> ppm.from(result.expanded()));
    }
  }

  private void addNumber(String heading, ToDoubleFunction<AirResult> number) {
    added.add(
        new Added(
            heading,
            row -> row.result() == null ? Double.NaN : number.applyAsDouble(row.result()),
            row -> ""));
  }

  int inputWidth() {
    return inputWidth;
  }

  /** Ours. New ones go to the end, as scripts may count them. */
  List<Added> added() {
    return added;
  }

  Language language() {
    return language;
  }

  /** An input column with one of our names, as in an earlier output, is kept under another. */
  List<String> headings() {
    List<String> ours = added.stream().map(Added::heading).toList();
    List<String> given = IntStream.range(0, inputWidth).mapToObj(input::title).toList();
    List<String> headings = new ArrayList<>();
    for (String heading : given) {
      String free = heading;
      if (ours.contains(heading.strip())) {
        do {
          free = free.strip() + " (input)";
        } while (given.contains(free));
      }
      headings.add(free);
    }
    headings.addAll(ours);
    return headings;
  }

  /** None where something else than β and U has decided the verdict. */
  private static double exceeding(SampleResult row, double limit) {
    AirResult result = row.result();
    return result == null
            || (row.verdict() == LimitVerdict.UNDECIDED && result.against(limit).reserved())
        ? Double.NaN
        : result.probabilityAbove(limit).orElse(Double.NaN);
  }

  private static String qualifier(ResultRow row) {
    AirResult result = row.outcome().result();
    return result == null ? "" : result.qualifier().sign();
  }

  /** Warnings by their codes; an error, which the user must act on, with its cell and its words. */
  private String findings(ResultRow row) {
    List<Finding> findings = row.outcome().findings();
    AirResult result = row.outcome().result();
    boolean subtracted = result != null && result.calculator().subtractsBlanks();
    if (findings.isEmpty() && !subtracted) {
      return ofPlainRow;
    }
    List<String> parts = new ArrayList<>();
    for (Finding finding : findings) {
      parts.add(
          finding.isError()
              ? placed(finding) + ": " + finding.message().in(language)
              : finding.code());
    }
    if (row.outcome().isInDoubt()) {
      row.input().doubts().forEach(doubt -> parts.add(doubts.getOrDefault(doubt, doubt.code())));
    }
    if (subtracted) {
      parts.add(SUBTRACTED);
    }
    if (joined.size() == MOST_KEPT) {
      joined.clear();
    }
    return joined.computeIfAbsent(parts, this::join);
  }

  private String join(List<String> ofRow) {
    Set<String> parts = new LinkedHashSet<>(ofRow);
    parts.addAll(ofEveryRow);
    return String.join(BETWEEN, parts);
  }

  /** A CSV file has no other place for what holds for the whole table. */
  private List<String> ofEveryRow(List<Finding> ofReading) {
    Set<String> parts = new LinkedHashSet<>();
    ofReading.stream()
        .filter(finding -> finding.severity() == Severity.WARNING && !doubts.containsKey(finding))
        .forEach(finding -> parts.add(finding.code()));
    int dropped = input.account().otherRows();
    if (dropped > 0) {
      parts.add(LayoutFinding.ROWS_NOT_READ.code() + " (" + dropped + ")");
    }
    List<ColumnUse> unread = input.account().those(ColumnUse.How.UNREAD);
    input.unreadColumns().ifPresent(note -> parts.add(named(note, unread)));
    return List.copyOf(parts);
  }

  /** In plain ASCII around the headings, which any program shows as it is. */
  private static String named(Finding finding, List<ColumnUse> columns) {
    return columns.stream()
        .map(
            each ->
                each.heading().isEmpty() ? each.letter() : each.letter() + ": " + each.heading())
        .reduce((first, next) -> first + ", " + next)
        .map(names -> finding.code() + " (" + names + ")")
        .orElse(finding.code());
  }

  private static String placed(Finding finding) {
    return finding.code() + " (" + finding.where().inFile() + ")";
  }

  private static String verdict(ResultRow row) {
    LimitVerdict verdict = row.outcome().verdict();
    return verdict == null ? "" : VERDICTS.get(verdict.ordinal());
  }
}
