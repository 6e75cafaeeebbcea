package org.plusminus.report.air;

import java.util.List;
import org.plusminus.air.AirResult;
import org.plusminus.air.Unit;
import org.plusminus.report.parts.Entry;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** One of the figures that make up a result, as the Budget computes and the Summary repeats it. */
record ResultFigure(String name, Text label, String unit, Digits.Figure figure) {
  static final String AIR = Unit.MG_PER_M3.symbol();
  static final Digits DIGITS = Digits.significant(4);

  static final String BETA = "result.beta";
  static final String UNCERTAINTY = "result.u";
  static final String K = "result.k";
  static final String EXPANDED = "result.expanded";
  static final String RELATIVE = "result.relative";
  static final String DOF = "result.dof";

  static List<ResultFigure> of(AirResult result) {
    return List.of(
        new ResultFigure("beta", Text.of("views.beta"), AIR, DIGITS.of(result.beta())),
        new ResultFigure(
            "u", Text.of("airreport.uncertainty"), AIR, DIGITS.of(result.uncertainty())),
        new ResultFigure("k", Text.of("views.k"), "", Digits.atMost(4).of(result.k())),
        new ResultFigure("expanded", Text.of("views.expanded"), AIR, DIGITS.of(result.expanded())),
        new ResultFigure(
            "relative",
            Text.of("views.relative"),
            "%",
            Digits.decimals(1).of(result.relativeExpanded())),
        new ResultFigure(
            "dof", Text.of("views.dof"), "", Digits.significant(3).of(result.effectiveDof())));
  }

  String id() {
    return "result." + name;
  }

  /** The same figure on another sheet, following the Budget unless it is recorded there. */
  Entry repeatedAs(String otherId) {
    Entry copy = entry().withId(otherId);
    return id().equals(DOF) ? copy : copy.live(Entry.cellOf(id()));
  }

  Entry entry() {
    return Entry.of(figure).withId(id());
  }
}
