package org.plusminus.ui.preview;

import java.nio.file.Path;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.text.Internal;

/**
 * Where an imported table came from, and how it was read.
 *
 * @param remembered whether the layout of an earlier import was used without asking
 */
@Internal
public record Origin(Path file, ImportLayout layout, boolean remembered) {}
