package org.plusminus.report.datasheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Condition;
import org.plusminus.air.DataTable;
import org.plusminus.air.Level;
import org.plusminus.air.Procedure;
import org.plusminus.air.display.EvidenceViews;
import org.plusminus.importing.air.Exclusions;
import org.plusminus.report.datasheet.FormStyles.Role;
import org.plusminus.text.Text;

/** The sheet of a calibration, the recoveries, the blanks or evidence, with rows to add to. */
final class TableForm {
  private static final int NAME_WIDTH = 21;
  private static final int NUMBER_WIDTH = 13;
  private static final int REASON_WIDTH = 32;
  private static final int USUAL_REPEATS = 6;
  private static final int BLANK_LEVELS = 10;
  private static final int TARGETS_A_CONDITION = 3;
  private static final int SPARE_ROWS = 3;

  private final Form form;
  private final DataTable table;
  private final Optional<Procedure> procedure;
  private final List<Condition> conditions;
  private final boolean recovery;

  TableForm(Form form, DataTable table, Optional<Procedure> procedure) {
    this.form = form;
    this.table = table;
    this.procedure = procedure;
    conditions = procedure.map(Procedure::conditions).orElse(List.of(Condition.values()));
    recovery = table == DataTable.RECOVERY;
  }

  void write(List<Level> levels) {
    int repeats =
        Math.max(
            table == DataTable.PUMPS ? 1 : USUAL_REPEATS,
            levels.stream().mapToInt(level -> level.values().size()).max().orElse(0));
    writeHeadings(repeats);
    List<Level> rows = levels.isEmpty() ? blankLevels() : levels;
    rows.forEach(level -> writeRow(level, level.condition().label(), repeats));
    for (int i = 0; i < SPARE_ROWS; i++) {
      writeRow(Level.BLANK, Text.EMPTY, repeats);
    }
  }

  private void writeHeadings(int repeats) {
    List<Text> headings = new ArrayList<>();
    List<Integer> widths = new ArrayList<>();
    if (recovery) {
      headings.addAll(
          List.of(Text.of("reading.heading.condition"), Text.of("datasheet.heading.setting")));
      widths.addAll(List.of(NAME_WIDTH, NUMBER_WIDTH));
    }
    if (isNamed()) {
      headings.add(table.nameHeading());
      widths.add(NAME_WIDTH);
    }
    int width = table == DataTable.PUMPS ? REASON_WIDTH : NUMBER_WIDTH;
    if (table != DataTable.BLANKS) {
      headings.add(table.targetHeading());
      widths.add(width);
    }
    IntStream.range(0, repeats).forEach(repeat -> headings.add(table.valueHeading(repeat)));
    headings.add(Text.of("datasheet.heading.left-out"));
    widths.addAll(Collections.nCopies(repeats, width));
    widths.add(REASON_WIDTH);
    form.start(
        widths,
        0,
        table.label(),
        Text.of(
            table == DataTable.PUMPS
                ? "evidence.instructions.pumps-sheet"
                : "datasheet.instructions",
            instructions()));
    form.headings(0, headings);
  }

  private Text instructions() {
    return switch (table) {
      case CALIBRATION -> Text.of("datasheet.instructions.calibration");
      case SECOND_CALIBRATION -> Text.of("datasheet.instructions.second-calibration");
      case BLANKS ->
          procedure.filter(MethodForm::weighs).isPresent()
              ? Text.of("datasheet.instructions.blank-filters")
              : Text.of("datasheet.instructions.blanks");
      case CONTROL, PUMPS, STORAGE -> EvidenceViews.instructions(table);
      case RECOVERY ->
          Text.of(
              "datasheet.instructions.recovery",
              hasDigestions()
                  ? Text.of("datasheet.instructions.digestions")
                  : Text.of("datasheet.instructions.climates"));
    };
  }

  private boolean isNamed() {
    return table == DataTable.BLANKS || table.isEvidence();
  }

  private boolean hasDigestions() {
    return procedure
        .filter(known -> AirSettings.belongsTo(known, AirSettings.DIGESTION))
        .isPresent();
  }

  private List<Level> blankLevels() {
    if (!recovery) {
      return Collections.nCopies(BLANK_LEVELS, Level.BLANK);
    }
    return conditions.stream()
        .filter(condition -> !(hasDigestions() && condition == Condition.NORMAL))
        .flatMap(
            condition ->
                Collections.nCopies(TARGETS_A_CONDITION, Level.BLANK.withCondition(condition))
                    .stream())
        .toList();
  }

  private void writeRow(Level level, Text condition, int repeats) {
    form.nextRow();
    int target = recovery ? 2 : table.isEvidence() ? 1 : 0;
    if (recovery) {
      form.words(0, Role.WORDS, condition.in(form.language()));
      form.offer(0, conditions.stream().map(Condition::label).toList());
      form.number(1, Role.NUMBER, level.setting().value());
    }
    if (isNamed()) {
      form.words(0, Role.WORDS, level.name());
    }
    if (table != DataTable.BLANKS) {
      form.number(target, Role.NUMBER, level.target().value());
    }
    for (int i = 0; i < repeats; i++) {
      form.number(
          target + 1 + i,
          level.value(i).isExcluded() ? Role.LEFT_OUT : Role.NUMBER,
          level.value(i).value());
    }
    form.words(target + 1 + repeats, Role.WORDS, Exclusions.written(level, form.language()));
  }
}
