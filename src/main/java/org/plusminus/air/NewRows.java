package org.plusminus.air;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.gum.Distribution;
import org.plusminus.text.Internal;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** Names the rows that a laboratory adds, so that they act where and when it means them to. */
@Internal
public final class NewRows {
  private static final int LONGEST_STEM = 20;

  /**
   * A volume that has no rows for the extraction volume or dilution in use.
   *
   * @param size as it ends a row's name
   */
  public record Gap(Quantity quantity, String size, Text sizeInWords) {
    /** Empty unless the finding is about such a gap. */
    public static Optional<Gap> of(Finding finding) {
      if (!SampleFinding.NEAREST_MODEL_ROW.is(finding)) {
        return Optional.empty();
      }
      List<Object> named = finding.meaning().arguments();
      return RowName.parse(named.get(1) + "_" + named.get(3), List.of(Quantity.values()))
          .map(name -> new Gap(name.quantity(), name.rest(), Text.literal(named.get(0))));
    }

    /** The row for the device's random error, still without a limit. */
    public ModelRow random() {
      return row("_rand1_");
    }

    public ModelRow systematic() {
      return row("_rand2_");
    }

    private ModelRow row(String kind) {
      String name = quantity.symbol + kind + size;
      return blank(name, RowDescriptions.wordings(name).get(0).in(Language.EN));
    }
  }

  private NewRows() {}

  /** A row that always applies, still without a limit, under a name that no other row has. */
  public static ModelRow actingOn(Quantity quantity, String description, List<ModelRow> others) {
    ModelRow row = blank(nameFor(quantity, description), description);
    while (others.stream().anyMatch(row::isNamedLike) || RowDescriptions.isKnown(row.name())) {
      row = blank(row.name() + "_own", description);
    }
    return row;
  }

  /** A row that may stand for the same influence, which would then count twice. */
  public static Optional<ModelRow> alike(
      Quantity quantity, String description, List<ModelRow> others) {
    String name = nameFor(quantity, description).toLowerCase(Locale.ROOT) + "_";
    return others.stream()
        .filter(row -> !row.isOff() && (row.name() + "_").toLowerCase(Locale.ROOT).startsWith(name))
        .findFirst();
  }

  /** Only letters, since a number or some words would limit when the row applies. */
  private static String nameFor(Quantity quantity, String description) {
    String letters =
        Normalizer.normalize(description, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z]", "");
    RowName name =
        new RowName(quantity, letters.substring(0, Math.min(letters.length(), LONGEST_STEM)));
    boolean limits = name.digestion().isPresent() || name.fraction().isPresent();
    return quantity.symbol + "_" + (limits || letters.isEmpty() ? "own" : name.rest());
  }

  private static ModelRow blank(String name, String description) {
    return new ModelRow(
        name, true, 0, null, description, "", Distribution.RECTANGULAR, Location.NOWHERE);
  }
}
