package org.plusminus.ui.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.ImportLayout.Entry;
import org.plusminus.importing.table.ImportLayout.Kind;
import org.plusminus.ui.part.Preferences;

class LayoutMemoryTest {
  private static final ImportLayout LAYOUT = ImportLayout.NONE.with(Entry.of(Kind.KEEP, "B:µ = x"));

  @TempDir Path folder;

  @Test
  void theLayoutThatWasUsedLeastLatelyGivesWay() {
    LayoutMemory memory = new LayoutMemory(new Preferences(folder));
    IntStream.range(0, LayoutMemory.MOST).forEach(i -> memory.keep("key" + i, LAYOUT));
    memory.keep("key0", LAYOUT);
    memory.keep("new", LAYOUT);

    LayoutMemory later = new LayoutMemory(new Preferences(folder));
    assertThat(later.recall("key1")).isEmpty();
    assertThat(later.recall("key0")).contains(LAYOUT);
    assertThat(later.recall("new")).contains(LAYOUT);
  }

  @Test
  void aLayoutThatWasResetIsForgotten() {
    LayoutMemory memory = new LayoutMemory(new Preferences(folder));
    memory.keep("key", LAYOUT);
    memory.keep("key", ImportLayout.NONE);
    assertThat(memory.recall("key")).isEmpty();
  }
}
