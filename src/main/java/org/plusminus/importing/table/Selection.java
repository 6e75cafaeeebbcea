package org.plusminus.importing.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.plusminus.finding.Finding;

/**
 * The part of a sheet that is read: one block, or all of it.
 *
 * @param titles the rows above what is read
 * @param blockTitles those of all blocks, read or not
 * @param undecided what there is to say of blocks among which nobody has chosen
 */
record Selection(
    Survey survey, List<Row> titles, List<String> blockTitles, Optional<Finding> undecided) {
  /**
   * Most tables have no blocks, so they are looked for only if one is named or seems to start.
   *
   * @param surveyor looks through some of the sheet's rows
   */
  static Selection of(
      Header header, Optional<String> block, Function<IntPredicate, Survey> surveyor) {
    if (block.isEmpty()) {
      Survey whole = surveyor.apply(row -> true);
      if (!whole.isInterrupted()) {
        return new Selection(whole, header.titles(), List.of(), Optional.empty());
      }
    }
    Blocks blocks = new Blocks(header);
    String title = block.orElse(ImportLayout.ALL_BLOCKS);
    return new Selection(
        surveyor.apply(blocks.rowsOf(title)),
        blocks.titleRowsOf(title),
        blocks.titles(),
        block.isEmpty() ? blocks.undecided() : Optional.empty());
  }

  /** Its titles, and then the notes among its rows. */
  List<Row> lines() {
    return Stream.concat(titles.stream(), survey.notes().stream()).toList();
  }
}
