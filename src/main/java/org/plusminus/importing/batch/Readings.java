package org.plusminus.importing.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Qualifier;
import org.plusminus.air.ValueEntry;
import org.plusminus.air.WeighingChecks;
import org.plusminus.air.display.SampleViews;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.Words;
import org.plusminus.setting.Marked;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/** The columns of what was measured of a sample, for one procedure and calibration unit. */
final class Readings {
  static final String BACK =
      "back|back section|backup|backup section|rear|rear section|Kontrollschicht|Kontrollzone"
          + "|Kontrollphase|Nachschaltschicht|Sicherheitsschicht";

  /** Beside these, which include the dimensions of units, a signal is not what should be read. */
  private static final String AMOUNTS =
      "conc|con|concentration|amount|amt|estd|result|unit|units|mass|mass/volume|Konz|Konzentration"
          + "|Gehalt|Menge|Ergebnis|Einheit";

  /** A results file has this column too, which then speaks of the result. */
  private static final Column QUALIFIER =
      Column.text("qualifier|qual|sign|Vorzeichen|Qualifizierer")
          .cautious(text -> signOf(text).isPresent() || text.matches("\\D{1,3}"))
          .unlessBeside("relativeU")
          .labelled(Text.of("batch.role.qualifier"));

  private static final Pattern SECTION =
      Pattern.compile(
          "(?iu).+[\\s_(-](front( section)?|Sammelschicht|Sammelzone|Sammelphase|SS|KS|"
              + BACK
              + ")\\)?");

  private static final Set<String> PLAIN = Words.keys("ok|valid|gültig");

  /**
   * A number or a bound, as the table has it.
   *
   * @param number null if there is none, as for "n.d."
   */
  record Reading(@Nullable Double number, Qualifier qualifier) {
    static final Reading NONE = new Reading(null, Qualifier.NONE);

    Reading dividedBy(double dilution) {
      return number == null ? this : new Reading(number / dilution, qualifier);
    }

    boolean isEmpty() {
      return number == null && qualifier == Qualifier.NONE;
    }

    boolean isPositive() {
      return number != null && number > 0 && qualifier != Qualifier.LESS;
    }
  }

  record Values(Reading first, Reading second, Reading back) {}

  private final Settings settings;
  private final Column value;
  private final Column value2;
  private final Column back;
  private final Column signal;
  private final Column signal2;
  private final Column before;
  private final Column after;

  private final boolean wide;

  Readings(Settings settings) {
    this(settings, "");
  }

  /**
   * @param analyte for a table with a column for each analyte, its names separated by {@code |}
   */
  Readings(Settings settings, String analyte) {
    this.settings = settings;
    wide = !analyte.isEmpty();
    // An export's "Area" may be another compound's, or no ratio, so only the user may call it so.
    signal = signal("signal|signal 1", AirSettings.SIGNAL);
    signal2 = signal("signal2|second signal|zweites Signal", AirSettings.SIGNAL2);
    before =
        amount(
                "before|mass before|weight before|tare|vorher|Masse vorher|Vorwägung|Einwaage|Tara",
                AirSettings.BEFORE)
            .standingIn();
    after =
        amount(
                "after|mass after|weight after|gross|nachher|Masse nachher|Rückwägung|Auswaage|Brutto",
                AirSettings.AFTER)
            .standingIn();
    Column measured =
        amount("value|value1|measured value|Messwert|Messwert 1|Wert|MV1|MW1", AirSettings.VALUE);
    value =
        wide
            ? ofAnalyte(analyte).filled()
            : (Dilutions.areDividedOut(settings)
                    ? measured.orElse("final conc|final concentration|Endkonzentration")
                    : measured)
                .filled()
                .orBounds()
                .orInstead(applies(AirSettings.BEFORE) ? List.of(before, after) : List.of(signal));
    value2 =
        amount(
                "value2|second value|second measured value|Messwert 2|zweiter Messwert|Wert 2|MV2|MW2",
                AirSettings.VALUE2)
            .orBounds();
    back = (wide ? backOf(analyte) : amount(BACK, AirSettings.BACK)).orBounds().cautious();
  }

  private Column ofAnalyte(String names) {
    Column column = amount(names, AirSettings.VALUE).orBounds().namedLikeAnEntry();
    return column.labelled(Text.literal(column.id()));
  }

  /** As in "Toluene back" or "Kontrollschicht Toluol". */
  private Column backOf(String analytes) {
    StringJoiner names = new StringJoiner("|");
    for (String analyte : analytes.split("\\|", -1)) {
      for (String word : BACK.split("\\|", -1)) {
        names.add(analyte + " " + word).add(word + " " + analyte);
      }
    }
    return amount(names.toString(), AirSettings.BACK)
        .labelled(Text.of("survey.role.back", value.id()));
  }

  Column value() {
    return value;
  }

  Column back() {
    return back;
  }

  /** As in "T1 back". Most names end in a digit, and need no pattern. */
  static boolean namesSection(String name) {
    return !name.isEmpty()
        && !Character.isDigit(name.charAt(name.length() - 1))
        && SECTION.matcher(name).matches();
  }

  /** Those that apply. A second value is always read, so that its row can be refused. */
  List<Column> columns() {
    if (wide) {
      return applies(AirSettings.BACK) ? List.of(value, back) : List.of(value);
    }
    List<Column> columns = new ArrayList<>(List.of(value, value2));
    Stream.of(back, signal, signal2, before, after)
        .filter(
            column ->
                AirSettings.ALL.stream()
                    .anyMatch(each -> each.id().equals(column.id()) && applies(each)))
        .forEach(columns::add);
    columns.add(QUALIFIER);
    return columns;
  }

  /**
   * @throws RefusedException if the table has columns of two ways
   */
  ValueEntry entryOf(InputTable table) {
    List<ValueEntry> used =
        Stream.of(ValueEntry.values())
            .filter(entry -> columnsOf(entry).stream().anyMatch(table::has))
            .toList();
    if (used.size() > 1) {
      throw new RefusedException(
          table.offering(
              SamplesFinding.VALUE_COLUMNS_MIXED.at(table.location(), used.get(0), used.get(1))));
    }
    return used.get(0);
  }

  /** The column of a table that has the value, or what stands in its place. */
  Column firstIn(InputTable table) {
    return Stream.of(signal, before).filter(table::has).findFirst().orElse(value);
  }

  /** In the order of the entry's settings. */
  List<Column> columnsOf(ValueEntry entry) {
    return switch (entry) {
      case VALUE -> List.of(value, value2);
      case SIGNAL -> List.of(signal, signal2);
      case WEIGHINGS -> List.of(before, after);
    };
  }

  /** A row's value or gain in mass as it is written; not a number if it has neither. */
  double amountIn(TableRow row) {
    double gain = row.number(after).orElse(Double.NaN) - row.number(before).orElse(Double.NaN);
    return row.number(value).orElse(gain);
  }

  Values read(RowFindings found, ValueEntry entry) {
    TableRow row = found.row();
    List<Column> columns = columnsOf(entry);
    Column first = columns.get(0);
    Column second = columns.get(1);
    Reading one = reading(found, first);
    Reading two = row.has(second) ? reading(found, second) : Reading.NONE;
    if (entry == ValueEntry.WEIGHINGS) {
      one = gain(found, one.number(), two.number());
      two = Reading.NONE;
    }
    String code = row.text(QUALIFIER);
    if (!code.isEmpty()) {
      one = qualified(found, first, one, code);
      two = two.isEmpty() ? two : qualified(found, second, two, code);
    }
    if (entry == ValueEntry.SIGNAL && one.isEmpty()) {
      found.refuse(signal, TableFinding.CELL_EMPTY.with(signal.id()));
    }
    return new Values(one, two, row.has(back) ? back(found) : Reading.NONE);
  }

  private Reading gain(RowFindings found, @Nullable Double tare, @Nullable Double gross) {
    if (tare == null || gross == null) {
      Column empty = tare == null ? before : after;
      found.refuse(empty, TableFinding.CELL_EMPTY.with(empty.id()));
      return Reading.NONE;
    }
    compareUnits(found, before, after);
    compareUnits(found, after, before);
    return new Reading(ValueEntry.gain(tare, gross), Qualifier.NONE);
  }

  /** Doubts a row whose masses have no unit, and seem to be in another than the datasheet's. */
  void checkWeighing(RowFindings found, Reading gain, boolean blank, WeighingChecks checks) {
    TableRow row = found.row();
    Column first = row.has(before) ? before : value;
    if (gain.number() != null && !row.statesUnit(first)) {
      checks
          .implausible(row.number(before).orElse(0), gain.number(), blank)
          .ifPresent(warning -> found.doubt(warning.at(row.location(first))));
    }
  }

  private Reading back(RowFindings found) {
    TableRow row = found.row();
    Reading reading = reading(found, back);
    if (reading.isPositive()) {
      compareUnits(found, back, value);
    } else if (reading.isEmpty() && row.text(back).length() > 1 && !found.hasErrorAt(back)) {
      found.add(SamplesFinding.BACK_NOT_GIVEN.at(row.location(back), row.text(back)));
    }
    return reading;
  }

  /** Whoever gives one column's unit may mean it for the next as well. */
  private static void compareUnits(RowFindings found, Column bare, Column other) {
    TableRow row = found.row();
    if (!row.writtenUnit(other).equalsInSize(bare.unit())
        && row.writtenUnit(bare).equalsInSize(bare.unit())
        && !row.statesUnit(bare)) {
      found.doubt(
          SamplesFinding.UNIT_NOT_SHARED.at(
              row.location(bare),
              bare.id(),
              bare.unit().symbol(),
              other.id(),
              row.writtenUnit(other).symbol()));
    }
  }

  private static Reading reading(RowFindings found, Column column) {
    Optional<Marked.Mark> mark = found.row().bound(column);
    return new Reading(
        found.number(column),
        mark.isEmpty() ? Qualifier.NONE : Qualifier.of(new Marked(mark.get(), null)));
  }

  private static Reading qualified(RowFindings found, Column column, Reading read, String code) {
    TableRow row = found.row();
    Optional<Qualifier> sign = signOf(code);
    if (sign.isEmpty()) {
      if (!code.matches("\\p{Pd}+")) {
        found.doubt(SamplesFinding.QUALIFIER_UNKNOWN.at(row.location(QUALIFIER), code));
      }
      return read;
    }
    if (read.qualifier() != Qualifier.NONE) {
      if (read.qualifier() != sign.get()) {
        found.doubt(
            SamplesFinding.QUALIFIER_DISAGREES.at(row.location(QUALIFIER), code, row.text(column)));
      }
      return read;
    }
    if (read.number() != null) {
      return new Reading(read.number(), sign.get());
    }
    // "ND" needs no number beside it. A bare sign does, as its limit may have been forgotten.
    boolean notFound =
        sign.get() == Qualifier.LESS
            && code.chars().anyMatch(Character::isLetter)
            && found
                .all()
                .removeIf(
                    each ->
                        each.code().equals(TableFinding.CELL_EMPTY.code())
                            && each.where().equals(row.location(column)));
    return notFound ? new Reading(null, Qualifier.LESS) : read;
  }

  /** Empty for a code that is not understood. */
  private static Optional<Qualifier> signOf(String code) {
    return switch (code) {
      case "<", "<=", "≤", "U", "u", "ND" -> Optional.of(Qualifier.LESS);
      case ">", ">=", "≥" -> Optional.of(Qualifier.MORE);
      case "=" -> Optional.of(Qualifier.NONE);
      default ->
          PLAIN.contains(Words.key(code))
              ? Optional.of(Qualifier.NONE)
              : Marked.parse(code).filter(bound -> bound.number() == null).map(Qualifier::of);
    };
  }

  private Column amount(String names, Setting<Double> setting) {
    return Column.number(names, settings.get(AirSettings.CALIBRATION_UNIT).symbol())
        .measured()
        .labelled(SampleViews.plainLabel(setting, settings));
  }

  private static Column signal(String names, Setting<Double> setting) {
    return Column.number(names, "")
        .orBounds()
        .standingIn()
        .unlessBeside(AMOUNTS)
        .labelled(setting.label());
  }

  private boolean applies(Setting<?> setting) {
    return AirSettings.applies(setting, settings);
  }
}
