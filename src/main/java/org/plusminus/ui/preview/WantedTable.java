package org.plusminus.ui.preview;

import java.util.Optional;
import org.plusminus.importing.table.TableRequest;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * A table that a page looks for in a file.
 *
 * @param id that its entries in a layout carry; empty for a main table
 * @param purpose a remembered layout serves only the same one; without it, none is remembered
 */
@Internal
public record WantedTable(String id, Text title, TableRequest request, Optional<String> purpose) {}
