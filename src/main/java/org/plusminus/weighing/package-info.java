/**
 * An interlaboratory comparison of filter weighing, as RIVM reports 2025-0086 and 680708007/2010
 * evaluate it. Masses are in mg.
 */
@NullMarked
package org.plusminus.weighing;

import org.jspecify.annotations.NullMarked;
