package org.plusminus.report.parts;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plusminus.present.Table;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Digits;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** A job that adds up its terms, as a first and a later release might report it. */
record SumJob(Settings settings, List<Term> terms) {
  record Term(String name, double value) {}

  static final Setting<String> TITLE = Setting.text("report.record.program");
  static final Setting<Double> LIMIT = Setting.number("report.record.format", "").byDefault(10.0);
  static final ReportKind<SumJob> FIRST = kind(List.of(TITLE, LIMIT), SumJob::firstReport);

  static ReportKind<SumJob> kind(List<Setting<?>> settings, Function<SumJob, Report> report) {
    return new ReportKind<>(
        "sum",
        (job, store) -> {
          store.settings(settings, job.settings());
          store.table(
              "terms",
              List.of("name", "value"),
              job.terms(),
              term -> List.of(term.name(), term.value()));
        },
        stored ->
            new SumJob(
                stored.settings(settings),
                stored.table("terms").stream()
                    .map(row -> new Term(row.text("name"), row.number("value")))
                    .toList()),
        report);
  }

  Path save(Path file) {
    FIRST.save(this, firstReport(), file, Language.EN, true);
    return file;
  }

  Report firstReport() {
    Table.Builder table =
        Table.titled(Text.EMPTY)
            .words(Text.literal("Name"))
            .numbers(Text.literal("Value"), Digits.significant(3));
    terms.forEach(term -> table.row(term.name(), term.value()));
    String formula =
        IntStream.rangeClosed(1, terms.size())
            .mapToObj(row -> Entry.cellOf("terms." + row + ".value"))
            .collect(Collectors.joining("+", "1.0E0*(0+", ")"));
    Sheet result =
        Sheet.titled(Text.literal("Result"))
            .subtitle(settings.show(TITLE))
            .facts(
                List.of(
                    Fact.of(
                        Text.literal("Sum"),
                        Entry.figure("sum", sum(), Digits.AS_GIVEN).live(formula)),
                    Fact.of(Text.literal("Verdict"), verdict("Within the limit", "Too much")),
                    Fact.of(Text.literal("Date"), LocalDate.of(2025, 12, 31))));
    Sheet data =
        Sheet.titled(Text.literal("Terms"))
            .table(table.build(), FigureIds.of("terms", "", "value"));
    return new Report(settings.show(TITLE), List.of(result, data), List.of(), List.of());
  }

  /** Other words, another order, one sheet, and a figure more. */
  Report laterReport(double error) {
    Table.Builder table =
        Table.titled(Text.literal("Addends")).numbers(Text.literal("Amount"), Digits.decimals(1));
    terms.forEach(term -> table.row(term.value()));
    Sheet sheet =
        Sheet.named(Text.literal("Everything"))
            .table(table.build(), FigureIds.of("terms", "value"))
            .paragraph(verdict("Passed", "Failed"))
            .paragraph(Entry.figure("count", terms.size(), Digits.AS_GIVEN))
            .paragraph(Entry.figure("sum", sum() + error, Digits.decimals(1)));
    return new Report(Text.EMPTY, List.of(sheet), List.of(), List.of());
  }

  private double sum() {
    return terms.stream().mapToDouble(Term::value).sum();
  }

  private Entry verdict(String good, String bad) {
    boolean met = sum() <= settings.get(LIMIT);
    return Entry.verdict("verdict", Text.literal(met ? good : bad), String.valueOf(met));
  }
}
