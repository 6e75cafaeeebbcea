package org.plusminus.importing.air;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plusminus.air.DataTable;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Numbers;
import org.plusminus.importing.table.Value;
import org.plusminus.importing.table.Words;

/**
 * Checks texts such as 15,870 against the rest of their table. The file's usual decimal mark says
 * little about a row that was pasted from an instrument, but values rise with their targets.
 */
final class Magnitudes {
  private record Doubt(Value read, Value other) {
    /** The power of ten by which the other reading is larger. */
    double shift() {
      return Math.log10(other.number().orElseThrow() / read.number().orElseThrow());
    }
  }

  private record Pair(Entry target, Entry value) {
    double logRatio() {
      return Math.log10(value.number() / target.number());
    }
  }

  private final Map<Location, Doubt> doubts = new HashMap<>();
  private final Collection<Grid> grids;

  Magnitudes(Collection<Grid> grids) {
    this.grids = grids;
  }

  /** Remembers a cell that could also have been read in another way. */
  void note(Value read) {
    Numbers.otherReading(read)
        .ifPresent(other -> doubts.put(read.cell().location(), new Doubt(read, other)));
  }

  /**
   * An error for each cell whose other reading fits the table within a factor of ten. Else a
   * warning, if nothing but another sheet speaks for the reading.
   */
  List<Finding> check(DataTable table, List<Level> levels) {
    List<Pair> pairs =
        levels.stream()
            .flatMap(level -> level.values().stream().map(value -> new Pair(level.target(), value)))
            .filter(pair -> pair.target().isUsed() && pair.value().isUsed())
            .filter(pair -> Double.isFinite(pair.logRatio()))
            .toList();
    if (doubts.isEmpty() || pairs.isEmpty()) {
      return List.of();
    }
    List<Pair> certain = pairs.stream().filter(pair -> doubtsOf(pair).findAny().isEmpty()).toList();
    // A recovery finds about as much as was added.
    double usual = table == DataTable.RECOVERY ? 0 : median(certain.isEmpty() ? pairs : certain);
    List<Finding> errors =
        pairs.stream()
            .flatMap(
                pair ->
                    Stream.concat(
                        ifShiftedBy(pair.value(), usual - pair.logRatio()),
                        ifShiftedBy(pair.target(), pair.logRatio() - usual)))
            .distinct()
            .toList();
    return errors.isEmpty() && certain.isEmpty()
        ? doubtsOf(pairs.get(0)).flatMap(this::ifUnconfirmed).limit(1).toList()
        : errors;
  }

  private Stream<Doubt> doubtsOf(Pair pair) {
    return Stream.of(pair.target(), pair.value()).flatMap(this::doubtOf);
  }

  private Stream<Doubt> doubtOf(Entry entry) {
    return Stream.ofNullable(doubts.get(entry.where()));
  }

  private Stream<Finding> ifShiftedBy(Entry entry, double needed) {
    return doubtOf(entry)
        .filter(doubt -> Math.abs(doubt.shift() - needed) < 1)
        .flatMap(doubt -> doubt.other().finding().stream());
  }

  private Stream<Finding> ifUnconfirmed(Doubt doubt) {
    Cell cell = doubt.read().cell();
    String sheet = cell.location().sheet();
    List<Grid> own = grids.stream().filter(grid -> grid.location().sheet().equals(sheet)).toList();
    return doubt.read().finding().isPresent()
            || Numbers.learntFrom(own).read(cell).number().isPresent()
        ? Stream.empty()
        : Stream.of(
            ReadingFinding.MARK_UNCONFIRMED.at(
                cell.location(),
                Words.quote(cell),
                doubt.read().number().orElseThrow(),
                doubt.other().number().orElseThrow()));
  }

  private static double median(List<Pair> pairs) {
    return pairs.stream().mapToDouble(Pair::logRatio).sorted().toArray()[pairs.size() / 2];
  }
}
