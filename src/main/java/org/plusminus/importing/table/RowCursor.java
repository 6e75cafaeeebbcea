package org.plusminus.importing.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a sheet that are not empty, from the top. */
interface RowCursor extends Closeable {
  /** Starts a pass. */
  @FunctionalInterface
  interface Source {
    RowCursor open() throws IOException;
  }

  /** Null after the last row. */
  @Nullable Row next() throws IOException;

  /** The merged regions; complete after the last row. */
  default List<Range> merged() {
    return List.of();
  }
}
