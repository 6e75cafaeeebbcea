package org.plusminus.report.keycomparison;

import static org.plusminus.report.keycomparison.ResultsTable.K;
import static org.plusminus.report.keycomparison.ResultsTable.U;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plusminus.finding.Finding;
import org.plusminus.report.study.Data;
import org.plusminus.report.study.DataRow;

/**
 * The coverage factor of a table's uncertainties.
 *
 * @param inHeading 0 if the heading states none
 * @param inRows whether a row's own factor comes first
 */
record Coverage(double inHeading, boolean inRows) {
  static final Coverage STANDARD = new Coverage(1, false);
  static final Pattern STATED = Pattern.compile("(?i)\\bk\\s*=\\s*([1-9](?:[.,]\\d+)?)");
  static final Pattern EXPANDED = Pattern.compile("(?i)95|expand|erweitert");

  private static final Pattern CALLED_STANDARD = Pattern.compile("^u[ci]?(\\P{L}|$)|[Ss]tandard");
  private static final double LARGEST = 20;

  /**
   * @param findings takes what is in doubt
   */
  static Coverage of(Data data, List<Finding> findings) {
    String heading = data.heading(U);
    double k = statedIn(heading);
    boolean expanded = k > 1 || EXPANDED.matcher(heading).find();
    boolean standard = k == 1 || (!expanded && CALLED_STANDARD.matcher(heading).find());
    if (standard) {
      if (data.rows().stream().anyMatch(row -> row.number(K).orElse(1) != 1)) {
        findings.add(InputFinding.COVERAGE_NOT_USED.at(data.location(K), heading));
      }
      return STANDARD;
    }
    boolean inRows = data.rows().stream().anyMatch(row -> row.number(K).isPresent());
    if (inRows || k > 0) {
      return new Coverage(k, inRows);
    }
    if (expanded) {
      findings.add(InputFinding.COVERAGE_UNKNOWN.at(data.location(U), heading));
    } else if (heading.matches("(?s)U(\\P{L}.*)?")) {
      findings.add(InputFinding.UNCERTAINTY_MAY_BE_EXPANDED.at(data.location(U), heading));
    }
    return STANDARD;
  }

  /** Whether a note calls uncertainties expanded of which their heading does not say which kind. */
  static boolean isOnlyIn(String note, String heading) {
    boolean expanded = statedIn(note) > 1 || note.matches("(?is).*(expanded|erweitert).*");
    return expanded && statedIn(heading) == 0 && !heading.matches("(?is).*standard.*");
  }

  /** 0 if the heading states none. */
  static double statedIn(String heading) {
    Matcher stated = STATED.matcher(heading);
    return stated.find() ? Double.parseDouble(stated.group(1).replace(',', '.')) : 0;
  }

  /** That of one row; 1, with an error, if it has none that can be used. */
  double of(DataRow row, List<Finding> findings) {
    double k = inRows ? row.number(K).orElse(inHeading) : inHeading;
    if (k >= 1 && k <= LARGEST) {
      return k;
    }
    findings.add(InputFinding.COVERAGE_MISSING.at(row.location(K), LARGEST));
    return 1;
  }
}
