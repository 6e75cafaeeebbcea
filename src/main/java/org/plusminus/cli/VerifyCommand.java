package org.plusminus.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.plusminus.finding.Progress;
import org.plusminus.report.Studies;
import org.plusminus.report.air.AirReport;
import org.plusminus.report.parts.Difference;
import org.plusminus.report.parts.ReportKind;
import org.plusminus.report.parts.Verification;
import org.plusminus.report.study.Study;
import org.plusminus.report.study.StudyReport;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** Recomputes a saved report from its own inputs. */
final class VerifyCommand implements Subcommand {
  @Override
  public String name() {
    return "verify";
  }

  @Override
  public Text description() {
    return Text.of("cli.command.verify");
  }

  @Override
  public Option file() {
    return new Option("REPORT", "", Text.of("cli.option.verified"), false);
  }

  @Override
  public Output run(Invocation call) {
    Path file = call.file();
    String kind = ReportKind.idOf(file);
    Optional<Study> study = Studies.ALL.stream().filter(each -> each.id().equals(kind)).findFirst();
    Verification verification =
        study.isPresent()
            ? StudyReport.verify(study.get(), file, Progress.NONE)
            : AirReport.verify(file);
    Output output = new Output().line(verification.summary()).findings(verification.findings());
    if (!verification.differences().isEmpty()) {
      output.table(verification.table());
    }
    return output
        .json("agrees", verification.agrees())
        .json("figures", verification.figures())
        .json("cells", verification.cells())
        .json("differences", verification.differences().stream().map(VerifyCommand::json).toList());
  }

  private static Map<String, Object> json(Difference difference) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("where", difference.where().inFile());
    json.put("kind", difference.kind());
    json.put("recorded", difference.recorded().in(Language.EN));
    json.put("recomputed", difference.recomputed().in(Language.EN));
    return json;
  }
}
