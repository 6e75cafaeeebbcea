package org.plusminus.ui.part;

import java.util.Map;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** Where a cure offers the preview or an option, the window speaks of the preview alone. */
@Internal
public final class PreviewCures {
  private static final Map<String, String> WORDINGS =
      Map.ofEntries(
          Map.entry("layout.offer", "preview.cure.assign"),
          Map.entry("layout.offer.sheet", "preview.cure.sheet"),
          Map.entry("layout.offer.rows", "preview.cure.rows"),
          Map.entry("layout.blocks-ambiguous.action", "preview.cure.block"),
          Map.entry("layout.blocks-joined.action", "preview.cure.block"),
          Map.entry("layout.instruments-unassigned.action", "preview.cure.instruments"),
          Map.entry("layout.column-may-count.action", "preview.cure.may-count"),
          Map.entry("layout.columns-not-read.action", "preview.cure.not-read"),
          Map.entry("batch.samples-column-unused.action", "preview.cure.unused"),
          Map.entry("table.encoding-doubtful.action", "preview.cure.encoding"),
          Map.entry("table.stray-byte.action", "preview.cure.stray-byte"),
          Map.entry("layout.offer.table", "preview.cure.table"),
          Map.entry("layout.offer.unnamed", "preview.cure.unnamed"),
          Map.entry("layout.title-may-count.action", "preview.cure.title"));

  private PreviewCures() {}

  /** A cure may be made of several. */
  public static Text reworded(Text cure) {
    return new Text(
        WORDINGS.getOrDefault(cure.key(), cure.key()),
        cure.arguments().stream()
            .map(argument -> argument instanceof Text part ? reworded(part) : argument)
            .toList());
  }
}
