/** Writes calibration and recovery datasheets, blank or filled in. */
@NullMarked
package org.plusminus.report.datasheet;

import org.jspecify.annotations.NullMarked;
