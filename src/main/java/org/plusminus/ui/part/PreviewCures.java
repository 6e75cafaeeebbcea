package org.plusminus.ui.part;

import java.util.Map;
import org.plusminus.text.Text;

/** Where a cure offers the preview or an option, the window speaks of the preview alone. */
final class PreviewCures {
  private static final Map<String, String> WORDINGS =
      Map.of(
          "layout.offer", "preview.cure.assign",
          "layout.offer.sheet", "preview.cure.sheet",
          "layout.offer.rows", "preview.cure.rows",
          "layout.blocks-ambiguous.action", "preview.cure.block",
          "layout.blocks-joined.action", "preview.cure.block",
          "layout.instruments-unassigned.action", "preview.cure.instruments",
          "layout.column-may-count.action", "preview.cure.may-count",
          "layout.columns-not-read.action", "preview.cure.not-read",
          "batch.samples-column-unused.action", "preview.cure.unused",
          "table.encoding-doubtful.action", "preview.cure.encoding");

  private PreviewCures() {}

  /** A cure may be made of several. */
  static Text reworded(Text cure) {
    return new Text(
        WORDINGS.getOrDefault(cure.key(), cure.key()),
        cure.arguments().stream()
            .map(argument -> argument instanceof Text part ? reworded(part) : argument)
            .toList());
  }
}
