/** The report of workplace air, which is also its saved project. */
@NullMarked
package org.plusminus.report.air;

import org.jspecify.annotations.NullMarked;
