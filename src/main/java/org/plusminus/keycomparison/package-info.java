/**
 * Key comparisons, after NPL report ENG 13: {@link org.plusminus.keycomparison.Reading}s in, a
 * {@link org.plusminus.keycomparison.KeyComparison} out. Equations are numbered as in that report.
 */
@NullMarked
package org.plusminus.keycomparison;

import org.jspecify.annotations.NullMarked;
