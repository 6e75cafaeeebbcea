package org.plusminus.report.study;

import java.util.regex.Pattern;
import org.plusminus.text.Internal;

/**
 * A way to write more than one number in a cell, which {@link Study#reduce} takes apart.
 *
 * @param column of numbers, whose cells may have this form
 * @param keptIn the derived column that gets the text of such a cell
 * @param spared a required column that a table with such cells may lack
 */
@Internal
public record Notation(DataColumn column, Pattern form, DataColumn keptIn, DataColumn spared) {}
