package org.plusminus.report.keycomparison;

import static org.plusminus.report.keycomparison.ResultsTable.LABORATORY;
import static org.plusminus.report.keycomparison.ResultsTable.LOOP;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plusminus.keycomparison.Means;
import org.plusminus.keycomparison.Reference;
import org.plusminus.keycomparison.ReferenceMethod;
import org.plusminus.keycomparison.Result;
import org.plusminus.present.Table;
import org.plusminus.report.study.Listing;
import org.plusminus.report.study.Part;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** The reference value by each method, and the results that it is made from. */
final class ReferenceViews {
  private ReferenceViews() {}

  static List<Part> of(Shown shown) {
    return List.of(methods(shown), results(shown));
  }

  /** As in "Median 0.44 mg, u = 0.14 mg". */
  static Text statement(Shown shown) {
    Reference reference = shown.result().reference();
    Digits digits = shown.digitsOf(reference);
    return Text.of(
        "comparison.reference.statement",
        reference.method(),
        digits.of(reference.value()),
        digits.of(reference.u()),
        shown.suffix());
  }

  private static Part methods(Shown shown) {
    List<Reference> all = shown.result().references();
    Digits digits =
        all.stream().map(shown::digitsOf).max(Comparator.comparingInt(Digits::count)).orElseThrow();
    ReferenceMethod chosen = shown.result().reference().method();
    List<Result> results = shown.result().results();
    long included = results.stream().filter(each -> !each.reading().isExcluded()).count();
    return new Listing<Reference>(
            shown.id() + ".references", shown.title(Text.of("comparison.methods")))
        .sparse()
        .words(
            Text.of("comparison.methods.method"),
            each ->
                each.method() == chosen
                    ? Table.marked(Text.of("comparison.methods.chosen", chosen), Table.Mark.STRONG)
                    : each.method())
        .numbers(
            "n",
            Text.of("comparison.n"),
            Shown.COUNT,
            each -> each.method().isMean() ? included : results.size())
        .numbers("value", shown.measure("comparison.setting.reference"), digits, Reference::value)
        .numbers("u", shown.measure("comparison.u"), digits, Reference::u)
        .numbers(
            "birgeRatio",
            Text.of("comparison.methods.birge"),
            Shown.RATIO,
            each ->
                meansIf(shown, each, ReferenceMethod.WEIGHTED_MEAN)
                    .map(means -> means.test().birgeRatio()))
        .numbers(
            "tau",
            shown.measure("comparison.methods.tau"),
            digits,
            each -> meansIf(shown, each, ReferenceMethod.DERSIMONIAN_LAIRD).map(Means::tau))
        .note(Text.of("comparison.methods.note"))
        .of(all);
  }

  private static Optional<Means> meansIf(Shown shown, Reference reference, ReferenceMethod method) {
    return shown.result().means().filter(means -> reference.method() == method);
  }

  private static Part results(Shown shown) {
    boolean piloted = !shown.result().drifts().isEmpty();
    boolean widened = shown.result().results().stream().anyMatch(each -> each.uOfLoop() > 0);
    Digits digits = shown.digits();
    return new Listing<Result>(shown.id() + ".results", shown.title(Text.of("comparison.results")))
        .sparse()
        .words(LABORATORY.label(), Result::laboratory)
        .words(LOOP.label(), each -> each.reading().loop())
        .numbers(
            "reported",
            shown.measure("comparison.column.value"),
            digits,
            each -> each.reading().value())
        .numbers("uReported", shown.measure("comparison.u"), digits, each -> each.reading().u())
        .numbers(
            "value",
            shown.measure("comparison.results.difference"),
            digits,
            each -> piloted ? each.value() : null)
        .numbers(
            "u",
            shown.measure("comparison.results.u"),
            digits,
            each -> piloted || widened ? each.u() : null)
        .words(Text.of("comparison.remark"), each -> Shown.leftOut(each.reading()))
        .note(piloted ? Text.of("comparison.results.note") : Text.EMPTY)
        .of(shown.result().results());
  }
}
