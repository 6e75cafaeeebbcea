package org.plusminus.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.plusminus.finding.Progress;
import org.plusminus.report.selftest.Selftest;
import org.plusminus.text.Text;

/** Runs the shipped reference cases on this computer. */
final class SelftestCommand implements Subcommand {
  @Override
  public String name() {
    return "selftest";
  }

  @Override
  public Text description() {
    return Text.of("selftest.command");
  }

  @Override
  public Option file() {
    return new Option("", "", Text.EMPTY, false);
  }

  @Override
  public List<Option> options() {
    Option report = Option.REPORT;
    return List.of(
        new Option(report.name(), report.placeholder(), Text.of("selftest.save.help"), false),
        Option.FORCE);
  }

  @Override
  public Output run(Invocation call) {
    Optional<Path> report = call.report();
    Selftest run = Selftest.run(call.language(), Progress.NONE);
    Output output = new Output().line(run.summary()).table(run.table()).findings(run.findings());
    run.disagreements().ifPresent(output::table);
    run.json().forEach(output::json);
    if (report.isPresent()) {
      run.save(report.get(), call.language(), call.replaces());
      output.saved("report", report.get());
    }
    return output;
  }
}
