package org.plusminus.report.study;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.present.Table;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** A study's input as tables for a reader. */
public final class DataViews {
  private static final int MOST_DECIMALS = 8;
  private static final int DIGITS_OF_A_MEAN = 6;

  private DataViews() {}

  /** One row for each of the data's, in the same order, after its number in the file. */
  public static Table rows(Data data) {
    List<DataColumn> columns = data.filledColumns();
    Table.Builder table =
        Table.titled(Text.EMPTY).numbers(Text.of("study.row"), Digits.decimals(0));
    for (DataColumn column : columns) {
      Text heading = column.label().withUnit(data.unit(column));
      if (column.type() == DataColumn.Type.NUMBER) {
        table.numbers(heading, digits(data, column));
      } else {
        table.words(heading);
      }
    }
    for (DataRow row : data.rows()) {
      Table.Mark mark = row.isLeftOut() ? Table.Mark.MUTED : Table.Mark.NONE;
      List<Table.Cell> cells = new ArrayList<>();
      cells.add(Table.marked(row.index() + 1, Table.Mark.MUTED));
      columns.forEach(column -> cells.add(Table.marked(shown(row.value(column)), mark)));
      table.row(cells.toArray());
    }
    return table.build();
  }

  /** The rows that are left out, with their reasons; empty if there are none. */
  public static Optional<Table> leftOut(StudyProject project) {
    Table.Builder table =
        Table.titled(Text.of("study.left-out"))
            .words(Text.of("study.left-out.what"))
            .words(Text.of("study.left-out.reason"))
            .words(Text.of("study.left-out.where"));
    List<DataRow> rows = project.main().rows().stream().filter(DataRow::isLeftOut).toList();
    for (DataRow row : rows) {
      table.row(project.study().names(row).get(0), row.reason(), row.location().inFile());
    }
    return rows.isEmpty() ? Optional.empty() : Optional.of(table.build());
  }

  /** As many decimals as its values were given with, so that the digits line up. */
  private static Digits digits(Data data, DataColumn column) {
    int decimals =
        data.rows().stream()
            .flatMapToDouble(row -> row.number(column).stream())
            .mapToInt(value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
            .max()
            .orElse(0);
    return decimals > MOST_DECIMALS
        ? Digits.atMost(DIGITS_OF_A_MEAN)
        : Digits.decimals(Math.max(0, decimals));
  }

  private static @Nullable Object shown(@Nullable Object value) {
    if (value instanceof LocalDateTime moment) {
      return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? moment.toLocalDate()
          : moment.toString().replace('T', ' ');
    }
    return value instanceof Duration time
        ? String.format(Locale.ROOT, "%02d:%02d", time.toHours(), time.toMinutesPart())
        : value;
  }
}
