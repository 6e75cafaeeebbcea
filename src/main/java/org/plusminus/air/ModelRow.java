package org.plusminus.air;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Location;
import org.plusminus.gum.Distribution;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * One row of a Model Datasheet.
 *
 * @param name column B; its beginning names the quantity, its ending says when it applies
 * @param relative column C: true for indicator 2, false for 1
 * @param value column D, which governs: the standard uncertainty, as a fraction of the quantity if
 *     relative and else in the quantity's unit; for a {@code nominal_} row the volume in mL
 * @param percent column E: the limit of error in percent (5 for 5 %), if given
 * @param changed column G as written: the source of the laboratory's figure, or a mere mark
 * @param where the cell of the value
 * @param off why the laboratory has switched it off; empty if it has not
 */
public record ModelRow(
    String name,
    boolean relative,
    double value,
    @Nullable Double percent,
    String description,
    String changed,
    Distribution distribution,
    Location where,
    @Internal String off,
    @Internal Origin origin) {
  /** What column G may say of a row that was left alone. */
  private static final Set<String> UNMARKED = Set.of("", "-", "–", "0", "n", "no", "nein", "false");

  /** Leaves no binary noise of multiplying by a root. */
  private static final MathContext LIMIT_DIGITS = new MathContext(12);

  @Internal
  public ModelRow {
    if (!(value >= 0) || Double.isInfinite(value)) {
      throw new IllegalArgumentException(name + " has the value " + value);
    }
  }

  /** A row that is switched on. It counts as the laboratory's if it is marked as changed. */
  public ModelRow(
      String name,
      boolean relative,
      double value,
      @Nullable Double percent,
      String description,
      String changed,
      Distribution distribution,
      Location where) {
    this(
        name,
        relative,
        value,
        percent,
        description,
        changed,
        distribution,
        where,
        "",
        isMark(changed) ? Origin.LABORATORY : Origin.DEFAULT);
  }

  /** Whether the laboratory has switched it off. */
  @Internal
  public boolean isOff() {
    return !off.isEmpty();
  }

  /** Whether the laboratory says that it has set this row. */
  @Internal
  public boolean isMarked() {
    return isMark(changed);
  }

  /** The limit of error that its value stands for: in percent, or in the quantity's unit. */
  @Internal
  public double limit() {
    if (relative
        && percent != null
        && ModelChecks.agrees(value, percent / 100 / distribution.divisor())) {
      return percent;
    }
    return BigDecimal.valueOf(value * distribution.divisor() * (relative ? 100 : 1))
        .round(LIMIT_DIGITS)
        .doubleValue();
  }

  /** Its description, in the user's language where the wording is ours. */
  @Internal
  public Text label() {
    return description.isBlank() ? RowDescriptions.name(this) : RowDescriptions.description(this);
  }

  /** Whether both have one name, however it is spelt. */
  @Internal
  public boolean isNamedLike(ModelRow other) {
    return name.replace(',', '.').equalsIgnoreCase(other.name.replace(',', '.'));
  }

  /** Whether both give the same figure, to the digits with which a value is typed. */
  @Internal
  public boolean hasFigureOf(ModelRow other) {
    return relative == other.relative
        && distribution == other.distribution
        && ModelChecks.agrees(value, other.value)
        && (percent == null || other.percent == null || percent.equals(other.percent));
  }

  /** The distribution of a row that names none. */
  public static Distribution usualDistribution(String name) {
    return name.equalsIgnoreCase("t_tot") ? Distribution.TRIANGULAR : Distribution.RECTANGULAR;
  }

  /**
   * This row with the laboratory's own figure, which no file has yet.
   *
   * @param limit in percent, or else in the quantity's unit; for a normal distribution the standard
   *     uncertainty, and for a {@code nominal_} row the volume
   */
  @Internal
  public ModelRow withLimit(double limit, boolean inPercent, Distribution shape, String source) {
    double divisor = AppliedModel.isNominal(this) ? 1 : shape.divisor();
    return new ModelRow(
        name,
        inPercent,
        (inPercent ? limit / 100 : limit) / divisor,
        inPercent ? limit : null,
        RowDescriptions.withoutCitation(this),
        source,
        shape,
        Location.NOWHERE,
        off,
        Origin.LABORATORY);
  }

  /** An empty reason switches it on again. */
  @Internal
  public ModelRow switchedOff(String reason) {
    return with(where, reason, origin);
  }

  @Internal
  public ModelRow withOrigin(Origin other) {
    return with(where, off, other);
  }

  /** Without file and cell, for a row of a built-in model, whose file no user has seen. */
  @Internal
  public ModelRow builtIn() {
    return with(new Location("", where.sheet(), ""), off, origin);
  }

  private ModelRow with(Location place, String reason, Origin from) {
    return new ModelRow(
        name, relative, value, percent, description, changed, distribution, place, reason, from);
  }

  /** A relative, rectangular row that no file has. */
  static ModelRow relative(String name, double percent) {
    return new ModelRow(name, true, 0, null, "", "", Distribution.RECTANGULAR, Location.NOWHERE)
        .withPercent(percent);
  }

  /** This row as a relative one with another limit of error. */
  ModelRow withPercent(double other) {
    return new ModelRow(
        name,
        true,
        other / 100 / distribution.divisor(),
        other,
        description,
        changed,
        distribution,
        where,
        off,
        origin);
  }

  private static boolean isMark(String changed) {
    return !UNMARKED.contains(changed.toLowerCase(Locale.ROOT));
  }
}
