package org.plusminus.importing.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Sample;
import org.plusminus.air.SamplingChecks;
import org.plusminus.air.survey.SurveyFinding;
import org.plusminus.air.survey.SurveyRow;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RowMark;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.TableRow;
import org.plusminus.setting.Setting;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** Puts a row of the samples together with its field data: its type, group, flow and duration. */
final class Join {
  private static final Digits BRIEF = Digits.atMost(4);

  private final InputTable samples;
  private final Optional<FieldData> field;
  private final Map<String, String> spellings = new HashMap<>();
  private final GroupColumn groups;
  private final Optional<GroupColumn> groupsOfField;

  /**
   * @param samples the table with the rows of all analytes
   */
  Join(InputTable samples, Optional<FieldData> field) {
    this.samples = samples;
    this.field = field;
    groups = new GroupColumn(samples, row -> typeOf(row).isSample());
    groupsOfField =
        field.map(data -> new GroupColumn(data.table(), row -> ownType(row).isSample()));
  }

  /** Whether it is a standard or a control. What was in the field, or has a group, is none. */
  boolean passesOver(TableRow row) {
    if (GroupColumn.namesOne(row)) {
      return false;
    }
    if (field.isPresent() && partnerOf(row).isEmpty()) {
      // Where the field data lists the blanks, any other is the instrument's.
      return ownType(row) == RowType.FIELD_BLANK
          ? field.get().listsBlanks()
          : !ownType(row).isSample() || RowType.isNameOfLaboratory(row.text(SampleTable.NAME));
    }
    return typeOf(row) == RowType.OF_LABORATORY
        && partnerOf(row).filter(partner -> ownType(partner).isSample()).isEmpty();
  }

  /** Instruments call whatever is not theirs a sample, so only the field data may know a blank. */
  RowType typeOf(TableRow row) {
    RowType own = ownType(row);
    return own.isSample() ? partnerOf(row).map(Join::ownType).orElse(own) : own;
  }

  /** A field sheet without types may have "Field blank" in the place of the worker. */
  static RowType ownType(TableRow row) {
    boolean byGroup =
        row.text(RowType.COLUMN).isEmpty()
            && RowType.of(row.text(SurveyColumns.GROUP)) == RowType.FIELD_BLANK;
    return (byGroup ? RowType.FIELD_BLANK : RowType.of(row.text(RowType.COLUMN)))
        .named(row.text(SampleTable.NAME));
  }

  /** What reads the field data's flows and times for one method. */
  Optional<Sampling> samplingFor(AirProject project) {
    return field.map(
        data ->
            new Sampling(
                data.table(), project.settings(), Optional.of(new SamplingChecks(project))));
  }

  /** Of an analyte that has a method. */
  SurveyRow row(String analyte, RowFindings found, SampleTable table, Optional<Sampling> ofField) {
    TableRow row = found.row();
    RowType type = typeOf(row);
    Optional<TableRow> partner = partnerOf(row);
    if (row.text(SampleTable.NAME).isEmpty()) {
      found.refuse(SampleTable.NAME, TableFinding.CELL_EMPTY.with(SampleTable.NAME.id()));
    } else {
      field.ifPresent(data -> checkPartner(data, found, type));
    }
    Sample sample =
        table.sample(
            found,
            type,
            (own, same) ->
                partner.isEmpty()
                    ? own.read(found)
                    : sampled(own, found, ofField.orElseThrow(), new RowFindings(partner.get())));
    Sample flagged =
        partner.flatMap(TableRow::leftOut).map(List::of).map(sample::withFindings).orElse(sample);
    return grouped(analyte, flagged, row);
  }

  /** A row that gets no result, for the reason given. */
  SurveyRow withoutResult(String analyte, TableRow row, Location where, Finding why) {
    Sample sample =
        new Sample(row.text(SampleTable.NAME), null, null, null, null, where, List.of(why));
    return grouped(analyte, sample, row);
  }

  private SurveyRow grouped(String analyte, Sample sample, TableRow row) {
    Double start = partnerOf(row).map(Sampling::startOf).orElse(null);
    Optional<GroupColumn.Said> own = groups.of(sample.name());
    Optional<GroupColumn.Said> theirs = groupsOfField.flatMap(column -> column.of(sample.name()));
    Optional<GroupColumn.Said> said = theirs.filter(Join::isPlain).or(() -> own).or(() -> theirs);
    List<Finding> findings = new ArrayList<>();
    for (Finding finding :
        said.filter(any -> !sample.details().blank()).flatMap(GroupColumn.Said::finding).stream()
            .toList()) {
      boolean differs = SurveyFinding.SAMPLE_ROWS_DISAGREE.is(finding);
      findings.addAll(differs ? doubting(finding) : List.of(finding));
    }
    if (own.filter(Join::isPlain).isPresent()
        && theirs.filter(Join::isPlain).isPresent()
        && !GroupColumn.keyOf(own.get().name()).equals(GroupColumn.keyOf(theirs.get().name()))) {
      findings.addAll(
          doubting(
              SurveyFinding.TABLES_DISAGREE.at(
                  own.get().where(),
                  SurveyColumns.GROUP.label(),
                  own.get().name(),
                  theirs.get().name())));
    }
    return new SurveyRow(
            analyte,
            sample,
            said.map(GroupColumn.Said::name).map(this::firstSpelling).orElse(""),
            start == null ? Sampling.startOf(row) : start)
        .with(findings);
  }

  /** A warning, with the mark that withholds its row's verdict. */
  static List<Finding> doubting(Finding warning) {
    return List.of(warning, RowMark.RESULT_IN_DOUBT.at(warning.where(), warning.subject()));
  }

  private String firstSpelling(String group) {
    return spellings.computeIfAbsent(GroupColumn.keyOf(group), first -> group);
  }

  private static boolean isPlain(GroupColumn.Said said) {
    return said.finding().isEmpty();
  }

  private Optional<TableRow> partnerOf(TableRow row) {
    return field.flatMap(data -> data.rowsOf(row.text(SampleTable.NAME)).stream().findFirst());
  }

  private void checkPartner(FieldData data, RowFindings found, RowType type) {
    TableRow row = found.row();
    String name = row.text(SampleTable.NAME);
    List<TableRow> partners = data.rowsOf(name);
    if (partners.isEmpty()) {
      // The usual flow must not stand in for one that was only misspelt.
      boolean needed = type.isSample() && data.isNeededBy(samples);
      found.add(
          (needed ? SurveyFinding.FIELD_DATA_MISSING : SurveyFinding.NOT_IN_FIELD_DATA)
              .at(row.location(SampleTable.NAME), name));
      return;
    }
    TableRow partner = partners.get(0);
    if (partners.size() > 1) {
      found.add(
          SurveyFinding.FIELD_DATA_REPEATED.at(partners.get(1).location(SampleTable.NAME), name));
    }
    partner.doubts().forEach(doubt -> found.doubt(doubt.subject(), doubt.where()));
    // A sample that is taken for a blank would lower all others.
    boolean saysSample =
        ownType(partner).isSample()
            && (partner.has(RowType.COLUMN)
                || (GroupColumn.namesOne(partner) && !isEmpty(partner)));
    if (type == RowType.FIELD_BLANK && saysSample) {
      Finding differs =
          SurveyFinding.TABLES_DISAGREE.at(
              row.location(RowType.COLUMN),
              RowType.COLUMN.label(),
              row.text(RowType.COLUMN),
              Text.of("views.sample"));
      found.doubt(differs);
    }
  }

  /** Each table may give the flow, the duration or both. An air volume needs the duration first. */
  private Sampling.Numbers sampled(
      Sampling own, RowFindings found, Sampling ofField, RowFindings noted) {
    FieldData data = field.orElseThrow();
    boolean skipOwn = data.givesAll() && isEmpty(found.row());
    boolean skipField = !skipOwn && FieldData.givesAll(samples) && isEmpty(noted.row());
    Sampling.Numbers mine;
    Sampling.Numbers theirs;
    if (Sampling.givesDuration(data.table())) {
      theirs = skipField ? Sampling.Numbers.NONE : ofField.read(noted);
      mine = skipOwn ? Sampling.Numbers.NONE : own.read(found, theirs.duration());
    } else {
      mine = own.read(found);
      theirs = skipField ? Sampling.Numbers.NONE : ofField.read(noted, mine.duration());
    }
    noted.all().forEach(found::add);
    Double duration = either(found, AirSettings.DURATION, mine.duration(), theirs.duration());
    Double after = either(found, AirSettings.FLOW_AFTER, mine.flowAfter(), theirs.flowAfter());
    return new Sampling.Numbers(
        either(found, AirSettings.FLOW, mine.flow(), theirs.flow()), after, duration);
  }

  /** That of the field data, if both tables have one. */
  private static @Nullable Double either(
      RowFindings found, Setting<Double> what, @Nullable Double mine, @Nullable Double theirs) {
    if (mine == null || theirs == null) {
      return mine == null ? theirs : mine;
    }
    double same =
        what.equals(AirSettings.DURATION) ? Sampling.SAME_MINUTES : Sampling.SAME_SHARE * theirs;
    if (Math.abs(mine - theirs) > same) {
      found.doubt(
          SurveyFinding.TABLES_DISAGREE.at(
              found.row().location(SampleTable.NAME),
              what.label().withUnit(what.unit()),
              BRIEF.of(mine),
              BRIEF.of(theirs)));
    }
    return theirs;
  }

  private static boolean isEmpty(TableRow row) {
    return Sampling.COLUMNS.stream().allMatch(column -> row.text(column).isEmpty());
  }
}
