package org.plusminus.air;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.gum.Distribution;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The Model Datasheet's rows for one procedure, and which of them apply under the settings. */
public final class AppliedModel {
  static final String DRIFT_ROW = "c_drift";

  static final String STABILITY_ROW = "q_stab";
  static final String STORAGE_ROW = "s_storage";
  private static final String CHANGE_ROW = "q_change";

  /** The shipped rows for diluting an extract, for a Model Datasheet that has none. */
  private static final List<ModelRow> OF_EXTRACT_DILUTION =
      List.of(ModelRow.relative("F_rand1", 0.85), ModelRow.relative("F_rand2", 0.37));

  private static final String TOTAL_VOLUME_ROW = "nominal_V_total";
  private static final String STANDARD_VOLUME_ROW = "nominal_V_st";
  private static final double USUAL_TOTAL_VOLUME = 10;
  private static final double USUAL_STANDARD_VOLUME = 0.1;

  /**
   * A row as it is used.
   *
   * @param original the row as the Model Datasheet has it; null if it has none
   * @param used the row with the user's drift, at the measured value if that matters and is given;
   *     or what the laboratory's evidence puts in its place
   * @param evidence the table that it comes from; null if it comes from none
   */
  public record Line(
      @Nullable ModelRow original,
      ModelRow used,
      boolean applies,
      @Internal @Nullable DataTable evidence) {
    public Line(@Nullable ModelRow original, ModelRow used, boolean applies) {
      this(original, used, applies, null);
    }

    public boolean isChanged() {
      return !used.equals(original);
    }

    public Text description() {
      return evidence == null
          ? RowDescriptions.description(used)
          : Text.of("evidence.row.description", evidence);
    }
  }

  private final Procedure procedure;
  private final Settings settings;
  private final Location place;
  private final List<ModelRow> rows = new ArrayList<>();
  private final List<ModelRow> originals;
  private final Evidence evidence;
  private final Map<ModelRow, DataTable> ofEvidence = new HashMap<>();
  private final List<ModelRow> switchedOff = new ArrayList<>();
  private final Map<Quantity, List<ModelRow>> applied = new EnumMap<>(Quantity.class);
  private final List<Finding> findings = new ArrayList<>();
  private final double totalVolume;
  private final double standardVolume;

  private AppliedModel(ModelData model, Procedure procedure, Settings settings, Evidence evidence) {
    this.evidence = evidence;
    this.procedure = procedure;
    this.settings = settings;
    originals = model.rows(procedure);
    place = model.placeOf(procedure);
    findings.addAll(model.findings(procedure));
    rows.addAll(originals);
    if (originals.isEmpty()) {
      findings.add(SampleFinding.MODEL_NOT_FOUND.at(place, procedure));
    } else {
      own(AirSettings.DRIFT).ifPresent(this::setDrift);
      evidence.figures().forEach(this::take);
      findings.addAll(ModelChecks.of(rows, procedure, place));
      addMissingRows();
      procedure.definition().quantities().stream()
          .filter(quantity -> isDiluted() || !quantity.isOfDilution())
          .forEach(this::select);
      checkSampler();
      if (!switchedOff.isEmpty()) {
        findings.add(
            EvidenceFinding.MODEL_ROW_OFF.at(
                switchedOff.get(0).where(),
                switchedOff.stream()
                    .map(row -> Text.of("evidence.row-off", row.name(), row.off()))
                    .toList()));
      }
    }
    totalVolume = nominalVolume(TOTAL_VOLUME_ROW, USUAL_TOTAL_VOLUME);
    standardVolume = nominalVolume(STANDARD_VOLUME_ROW, USUAL_STANDARD_VOLUME);
    if (takesAliquot() && !(totalVolume > 0 && waterVolume() >= 0)) {
      findings.add(
          SampleFinding.DILUTION_IMPOSSIBLE.with(
              settings.get(AirSettings.DILUTION), totalVolume, standardVolume));
    }
  }

  /** Never refuses: errors are among the findings. */
  public static AppliedModel of(ModelData model, Procedure procedure, Settings settings) {
    return of(model, procedure, settings, Evidence.NONE);
  }

  /** The same with the laboratory's evidence in the place of defaults. */
  @Internal
  public static AppliedModel of(
      ModelData model, Procedure procedure, Settings settings, Evidence evidence) {
    return new AppliedModel(model, procedure, settings, evidence);
  }

  /** Every row of the procedure's sheet, in its order. */
  public List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    for (ModelRow row : rows) {
      boolean applies =
          applied.values().stream().anyMatch(chosen -> chosen.contains(row))
              || (takesAliquot() && isNominal(row) && !row.isOff());
      lines.add(
          new Line(
              lines.size() < originals.size() ? originals.get(lines.size()) : null,
              row,
              applies,
              ofEvidence.get(row)));
    }
    return lines;
  }

  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** Whether a row is a volume in mL and not an uncertainty. */
  public static boolean isNominal(ModelRow row) {
    return row.name().equalsIgnoreCase(TOTAL_VOLUME_ROW)
        || row.name().equalsIgnoreCase(STANDARD_VOLUME_ROW);
  }

  List<ModelRow> rowsOf(Quantity quantity) {
    return applied.getOrDefault(quantity, List.of());
  }

  /** Whether the budget has its figure from this table of evidence. */
  @Internal
  public boolean uses(DataTable table) {
    return ofEvidence.containsValue(table);
  }

  Origin originOf(ModelRow row) {
    if (ofEvidence.containsKey(row)
        || (row.name().equals(CHANGE_ROW) && !originals.contains(row))) {
      return Origin.DATA;
    }
    if (row.name().equalsIgnoreCase(DRIFT_ROW) && own(AirSettings.DRIFT).isPresent()) {
      return Origin.LABORATORY;
    }
    return OF_EXTRACT_DILUTION.contains(row) ? Origin.DEFAULT : row.origin();
  }

  double dofOf(ModelRow row) {
    DataTable table = ofEvidence.get(row);
    return table == null
        ? Double.POSITIVE_INFINITY
        : Objects.requireNonNull(evidence.figures().get(table)).dof();
  }

  /** What the budget calls a row. */
  Text nameOf(ModelRow row) {
    return ofEvidence.get(row) == DataTable.STORAGE
        ? Stage.STORAGE.label()
        : RowDescriptions.name(row);
  }

  boolean isDiluted() {
    return procedure.definition().dilution().map(settings::get).orElse(1.0) != 1;
  }

  private boolean takesAliquot() {
    return isDiluted() && procedure.definition().quantities().contains(Quantity.ALIQUOT);
  }

  /** The relative row that a change of the flow widens; empty without a flow after. */
  Optional<String> stabilityRow() {
    return settings
        .find(AirSettings.FLOW_AFTER)
        .map(
            after ->
                named(STABILITY_ROW)
                    .filter(row -> row.relative() && !row.isOff())
                    .map(ModelRow::name)
                    .orElse(CHANGE_ROW));
  }

  private void addMissingRows() {
    stabilityRow()
        .filter(name -> named(name).isEmpty())
        .ifPresent(name -> rows.add(ModelRow.relative(name, 0)));
    boolean lacking =
        rows.stream()
            .flatMap(row -> RowName.parse(row.name(), procedure).stream())
            .noneMatch(name -> name.quantity() == Quantity.EXTRACT_DILUTION);
    if (lacking && own(AirSettings.EXTRACT_DILUTION).orElse(1.0) != 1) {
      rows.addAll(OF_EXTRACT_DILUTION);
      findings.add(
          SampleFinding.MODEL_ROWS_SHIPPED.at(
              place, OF_EXTRACT_DILUTION.stream().map(ModelRow::name).toList()));
    }
  }

  double aliquotVolume() {
    return totalVolume / settings.get(AirSettings.DILUTION);
  }

  double standardVolume() {
    return standardVolume;
  }

  double waterVolume() {
    return totalVolume - aliquotVolume() - standardVolume;
  }

  private void setDrift(Drift drift) {
    double first = settings.find(AirSettings.VALUE).orElse(0.0);
    double second =
        AirSettings.averages(settings) ? settings.find(AirSettings.VALUE2).orElse(first) : first;
    if (named(DRIFT_ROW).filter(row -> !row.isOff()).isEmpty()) {
      put(ModelRow.relative(DRIFT_ROW, 0));
    }
    rows.replaceAll(
        row ->
            row.name().equalsIgnoreCase(DRIFT_ROW)
                ? row.withPercent(drift.percentAt((first + second) / 2))
                : row);
  }

  /** Evidence replaces a default, or a row that is off. A figure that the laboratory set stays. */
  private void take(DataTable table, Evidence.Figure figure) {
    String name = Evidence.inputOf(table);
    Optional<ModelRow> old = named(name);
    Object percent = Evidence.PERCENT.of(100 * figure.uncertainty());
    if (old.filter(row -> !row.isOff() && originOf(row) == Origin.LABORATORY).isPresent()) {
      boolean typed = table == DataTable.CONTROL && own(AirSettings.DRIFT).isPresent();
      findings.add(
          EvidenceFinding.EVIDENCE_OVERRULED.at(
              figure.place(),
              table,
              name,
              percent,
              Text.of(typed ? "evidence.winner.drift" : "evidence.winner.row")));
      return;
    }
    Distribution distribution = figure.distribution();
    ModelRow row =
        new ModelRow(
            name,
            true,
            figure.uncertainty(),
            100 * figure.uncertainty() * distribution.divisor(),
            "",
            "",
            distribution,
            figure.place());
    put(row);
    ofEvidence.put(row, table);
    EvidenceFinding used =
        old.filter(ModelRow::isOff).isPresent()
            ? EvidenceFinding.EVIDENCE_FOR_ROW_OFF
            : EvidenceFinding.EVIDENCE_USED;
    findings.add(used.at(figure.place(), table, name, percent, figure.count()));
  }

  /** In the place of the row of that name, or else at the end. */
  private void put(ModelRow row) {
    named(row.name()).ifPresentOrElse(old -> rows.set(rows.indexOf(old), row), () -> rows.add(row));
  }

  private void select(Quantity quantity) {
    Map<ModelRow, RowName> candidates = new LinkedHashMap<>();
    for (ModelRow row : rows) {
      RowName.parse(row.name(), procedure)
          .filter(name -> name.quantity() == quantity && suitsDigestion(name) && suitsSampler(name))
          .ifPresent(name -> candidates.put(row, name));
    }
    OptionalDouble size = sizeFor(quantity, candidates.values());
    Map<ModelRow, RowName> others = new LinkedHashMap<>(candidates);
    candidates
        .values()
        .removeIf(name -> size.isPresent() && name.size().isPresent() && !name.size().equals(size));
    // A number at the end of a name may be meant as a mere label, as in q_pump_1.
    others
        .values()
        .removeIf(
            name ->
                name.stem().matches("rand\\d?")
                    || candidates.values().stream()
                        .anyMatch(used -> used.stem().equals(name.stem())));
    others.keySet().stream()
        .filter(row -> !row.isOff())
        .forEach(
            row -> findings.add(SampleFinding.MODEL_ROW_NOT_APPLIED.at(row.where(), row.name())));
    candidates.keySet().stream().filter(ModelRow::isOff).forEach(switchedOff::add);
    applied.put(quantity, candidates.keySet().stream().filter(row -> !row.isOff()).toList());
    if (candidates.isEmpty() && quantity != Quantity.SAMPLED_MASS) {
      findings.add(SampleFinding.MODEL_ROW_MISSING.at(place, quantity.symbol));
    }
  }

  /** The volume or dilution whose rows a quantity takes; empty where the procedure has neither. */
  private OptionalDouble sizeFor(Quantity quantity, Collection<RowName> candidates) {
    ProcedureDefinition definition = procedure.definition();
    Setting<Double> setting =
        (quantity.isOfDilution() ? definition.dilution() : definition.sizeOfRows()).orElse(null);
    if (setting == null) {
      return OptionalDouble.empty();
    }
    double wanted = settings.get(setting);
    if (quantity != Quantity.EXTRACT && !quantity.isOfDilution()) {
      return OptionalDouble.of(wanted);
    }
    double nearest =
        candidates.stream()
            .flatMap(name -> name.size().stream().boxed())
            .min(
                Comparator.<Double>comparingDouble(size -> Math.max(size / wanted, wanted / size))
                    .thenComparingDouble(size -> size))
            .orElse(wanted);
    if (nearest != wanted) {
      String inWords = quantity.isOfDilution() ? "budget.size.dilution" : "budget.size.volume";
      findings.add(
          SampleFinding.NEAREST_MODEL_ROW.at(
              place,
              Text.of(inWords, wanted),
              quantity.symbol,
              Text.of(inWords, nearest),
              setting.store(wanted)));
    }
    return OptionalDouble.of(nearest);
  }

  private boolean suitsDigestion(RowName name) {
    return name.digestion().isEmpty() || name.digestion().equals(own(AirSettings.DIGESTION));
  }

  private boolean suitsSampler(RowName name) {
    return name.fraction()
        .map(
            fraction ->
                AirSettings.hasSampler(settings)
                    && fraction == fraction()
                    && name.samplerChoice() == settings.get(AirSettings.SAMPLER))
        .orElse(!name.needsDust() || AirSettings.hasSampler(settings));
  }

  private Fraction fraction() {
    return own(AirSettings.FRACTION).orElse(Fraction.INHALABLE);
  }

  private <T> Optional<T> own(Setting<T> setting) {
    return settings.find(setting).filter(value -> AirSettings.belongsTo(procedure, setting));
  }

  private void checkSampler() {
    boolean found =
        Stream.concat(rowsOf(Quantity.SAMPLED_MASS).stream(), switchedOff.stream())
            .anyMatch(
                row -> RowName.parse(row.name(), procedure).flatMap(RowName::fraction).isPresent());
    if (AirSettings.hasSampler(settings) && !found) {
      String name =
          (fraction() == Fraction.INHALABLE ? "s_E" : "s_A")
              + (settings.get(AirSettings.SAMPLER) == SamplerChoice.COMPONENTS ? "_…" : "");
      findings.add(SampleFinding.MODEL_SAMPLER_MISSING.at(place, name));
    }
  }

  private double nominalVolume(String name, double usual) {
    Optional<ModelRow> row = named(name).filter(found -> !found.isOff());
    if (row.isEmpty() && takesAliquot() && !rows.isEmpty()) {
      findings.add(SampleFinding.MODEL_VOLUME_ASSUMED.at(place, name, usual));
    }
    return row.map(ModelRow::value).orElse(usual);
  }

  private Optional<ModelRow> named(String name) {
    return rows.stream().filter(row -> row.name().equalsIgnoreCase(name)).findFirst();
  }
}
