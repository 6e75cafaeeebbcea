/** The equivalence study: its tables, what it shows, and the sheets of its report. */
@NullMarked
package org.plusminus.report.equivalence;

import org.jspecify.annotations.NullMarked;
