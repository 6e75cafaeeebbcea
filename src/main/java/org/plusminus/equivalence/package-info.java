/**
 * Equivalence of a particulate monitor with the reference method: readings in, an {@link
 * org.plusminus.equivalence.Equivalence} out. Clauses and equations are those of the UK annex to
 * the MCERTS performance standard for ambient monitoring systems (2012). Concentrations are in
 * µg/m³ throughout.
 */
@NullMarked
package org.plusminus.equivalence;

import org.jspecify.annotations.NullMarked;
