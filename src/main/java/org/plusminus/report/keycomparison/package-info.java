/** The key comparison as a study: its table in, and its tables, plots and JSON out. */
@NullMarked
package org.plusminus.report.keycomparison;

import org.jspecify.annotations.NullMarked;
