package org.plusminus.report.equivalence;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.plusminus.equivalence.Check;
import org.plusminus.equivalence.Correction;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.EquivalenceSettings;
import org.plusminus.equivalence.Requirement;
import org.plusminus.equivalence.Status;
import org.plusminus.equivalence.Verdict;
import org.plusminus.present.Table;
import org.plusminus.report.study.Headline;
import org.plusminus.report.study.Listing;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
import org.plusminus.setting.Settings;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/**
 * The verdict with its reasons, and the checklist that it follows from.
 *
 * @param doubt why the verdict is withheld; empty if it is not
 */
record VerdictViews(Equivalence result, Optional<Text> doubt) {
  Verdict verdict() {
    return doubt.isPresent() ? Verdict.WITHHELD : result.verdict();
  }

  /** What stands in the way of equivalence. */
  List<Text> reasons() {
    return doubt
        .map(List::of)
        .orElseGet(() -> result.reasons().stream().map(Check::reason).toList());
  }

  List<Headline> headlines() {
    Verdict verdict = verdict();
    Table.Mark mark =
        switch (verdict) {
          case EQUIVALENT -> Table.Mark.GOOD;
          case NOT_EQUIVALENT -> Table.Mark.BAD;
          case DATA_INSUFFICIENT, WITHHELD -> Table.Mark.WARNING;
        };
    Digits.Figure highest = result.check(Requirement.UNCERTAINTY).figure().orElseThrow();
    Correction correction = result.chosen().correction();
    return List.of(
        Headline.verdict(
            "verdict", Text.of("equivalence.verdict"), verdict.label(), verdict.id(), mark),
        Headline.figure(
            "W",
            Text.of("equivalence.highest-w-at", result.limitValue()),
            highest.value(),
            highest.digits(),
            "%"),
        Headline.verdict(
            "correction",
            EquivalenceSettings.CORRECTION.label(),
            correction.label(),
            correction.id(),
            Table.Mark.NONE),
        Headline.figure(
            "pairs", Text.of("equivalence.pairs"), result.data().pairs().size(), Cells.COUNT, ""));
  }

  List<Part> summary() {
    List<Part> parts = new ArrayList<>(conclusion());
    parts.add(new CorrectionViews(result).overview());
    parts.add(new Part.Chart(new Plots(result).uncertainty()));
    return parts;
  }

  /** The verdict in sentences. */
  List<Part> conclusion() {
    Settings settings = result.settings();
    List<Text> sentences = new ArrayList<>();
    String key =
        switch (verdict()) {
          case EQUIVALENT -> "equivalence.conclusion.equivalent";
          case NOT_EQUIVALENT -> "equivalence.conclusion.not-equivalent";
          case DATA_INSUFFICIENT -> "equivalence.conclusion.data-insufficient";
          case WITHHELD -> "study.withheld.equivalence";
        };
    doubt.ifPresent(sentences::add);
    sentences.add(Text.of(key, settings.get(EquivalenceSettings.FRACTION)));
    if (verdict() == Verdict.DATA_INSUFFICIENT
        && result.check(Requirement.UNCERTAINTY).status() == Status.PASSED) {
      sentences.add(Text.of("equivalence.conclusion.so-far"));
    }
    if (result.chosen().correction() != Correction.NONE) {
      sentences.add(
          Text.of(
              "equivalence.conclusion.corrected",
              CorrectionViews.formula(result.chosen().calibration())));
    }
    if (!settings.get(EquivalenceSettings.UK_CLIMATE)) {
      sentences.add(Text.of("equivalence.conclusion.no-climate"));
    }
    List<Check> reasons = doubt.isPresent() ? List.of() : result.reasons();
    reasons.stream()
        .filter(check -> check.status() == Status.FAILED)
        .forEach(check -> sentences.add(Text.of("equivalence.conclusion.failed", check.reason())));
    List<Text> open =
        reasons.stream()
            .filter(check -> check.status() == Status.NOT_ASSESSED)
            .map(Check::requirement)
            .map(line -> line.isOfClimate() ? Text.of("equivalence.climate") : line.label())
            .distinct()
            .toList();
    if (!open.isEmpty()) {
      sentences.add(Text.of("equivalence.conclusion.open", open));
    }
    return sentences.stream().<Part>map(Part.Paragraph::new).toList();
  }

  Section checklist() {
    return Section.of(
        Text.of("equivalence.checklist"),
        List.of(lines("checks", EnumSet.allOf(Requirement.class))));
  }

  Part lines(String id, Set<Requirement> requirements) {
    Predicate<Check> decides = check -> check.requirement().decides(result.settings());
    List<Check> checks = requirements.stream().map(result::check).toList();
    return new Listing<Check>(id, Text.EMPTY)
        .rowsNamed(check -> check.requirement().id())
        .words(
            Text.of("equivalence.requirement"),
            check ->
                decides.test(check)
                    ? check.requirement().label()
                    : Text.of("equivalence.advisory", check.requirement()))
        .verdicts(
            "status",
            Text.of("equivalence.status"),
            check ->
                decides.test(check)
                    ? Cells.status(check.status())
                    : Table.marked(check.status(), Table.Mark.MUTED))
        .numbers("figure", Text.of("equivalence.found"), Cells.PERCENT, Check::figure)
        .words(Text.of("equivalence.required"), Check::limit)
        .words(Text.of("equivalence.detail"), Check::detail)
        .words(Text.of("equivalence.clause"), check -> check.requirement().clause())
        .note(
            checks.stream().allMatch(decides) ? Text.EMPTY : Text.of("equivalence.checklist.note"))
        .of(checks);
  }
}
