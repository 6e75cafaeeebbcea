/** Regressions and statistical tests, free of any one job. */
@NullMarked
package org.plusminus.stats;

import org.jspecify.annotations.NullMarked;
