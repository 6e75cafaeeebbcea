package org.plusminus.benchmark;

import java.util.ArrayList;
import org.plusminus.importing.table.Book;
import java.nio.file.Files;
import java.io.IOException;
import org.plusminus.importing.table.ImportLayout;
import java.util.List;
import java.util.Locale;
import org.plusminus.air.survey.Method;
import org.plusminus.report.survey.MethodFile;
import org.plusminus.importing.air.ModelReader;
import java.util.Optional;
import java.nio.file.Path;
import org.plusminus.finding.Progress;
import java.util.Random;
import org.plusminus.setting.Settings;
import org.plusminus.report.survey.SurveyProject;
import org.plusminus.testing.SurveyRun;
/** 10,000 results against 1,000, in a heap of 256 MB: in groups of four tubes, and all in one. */
public final class SurveyBenchmark {
  private static final double MOST_RATIO = 12;
  private static final List<String> METHODS = List.of("a", "b");

  private SurveyBenchmark() {}

  public static void main(String[] none) throws Exception {
    for (int tubesInGroup : new int[] {4, Integer.MAX_VALUE}) {
      Path few = table(1000, tubesInGroup);
      Path many = table(10_000, tubesInGroup);
      String what = "10,000 against 1,000 results, " + (tubesInGroup == 4 ? "groups of 4 tubes" : "one group");
      double[] cold = Bench.medians(0, 3, command(few), command(many));
      Bench.report(what + ", command with report", cold[1], cold[0], MOST_RATIO);
      // Starting the program would hide how the work itself grows.
      double[] warm = Bench.medians(10, 21, evaluation(few), evaluation(many));
      Bench.report(what + ", import and evaluation", warm[1], warm[0], MOST_RATIO);
    }
    Bench.finish();
  }

  private static Bench.Work command(Path table) throws IOException {
    Path report = Bench.folder().resolve("survey.xlsx");
    return Bench.jar(
        List.of("-Xmx256m"), "survey", table, "--method", SurveyRun.method("a"), "--method", SurveyRun.method("b"),
        "--json", "--report", report, "--force");
  }

  private static Bench.Work evaluation(Path table) {
    List<Method> methods =
        METHODS.stream().map(each -> MethodFile.read(SurveyRun.method(each), ModelReader::shipped, Settings.NONE)).toList();
    SurveyProject empty = new SurveyProject(methods, Settings.NONE, Optional.empty(), Optional.empty());
    return () -> {
      try (Book book = Book.open(table)) {
        empty.withSamples(Optional.of(empty.reader().samples(book, ImportLayout.NONE))).evaluate(Progress.NONE);
      }
    };
  }

  private static Path table(int results, int tubesInGroup) throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("sample,group,type,analyte,value,back,flow,duration"));
    for (int row = -6; row < results; row++) {
      int tube = Math.floorDiv(row, METHODS.size());
      String analyte = row % 2 == 0 ? "Solvent A" : "Solvent B";
      double value = row < 0 ? 0.002 * random.nextDouble() : 0.03 + 0.4 * random.nextDouble();
      lines.add(
          row < 0
              ? String.format(Locale.ROOT, "B%d,,blank,%s,%.5f,,,", tube, analyte, value)
              : String.format(
                  Locale.ROOT, "T%d,G%d,sample,%s,%.4f,%.4f,0.05,120", tube, tube / tubesInGroup, analyte, value, value / 50));
    }
    return Files.write(Bench.folder().resolve("survey-" + results + "-" + tubesInGroup + ".csv"), lines);
  }
}
