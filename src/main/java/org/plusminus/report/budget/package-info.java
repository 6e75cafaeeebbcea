/** A budget as a sheet of live formulas, for any equation. */
@NullMarked
package org.plusminus.report.budget;

import org.jspecify.annotations.NullMarked;
