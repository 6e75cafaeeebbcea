/**
 * Measurement uncertainty of workplace-air procedures: an {@link org.plusminus.air.AirProject} in,
 * an {@link org.plusminus.air.AirEvaluation} out.
 */
@NullMarked
package org.plusminus.air;

import org.jspecify.annotations.NullMarked;
