/** The tabs Recovery and Calibration, where validation data is seen and edited. */
@NullMarked
package org.plusminus.ui.air.data;

import org.jspecify.annotations.NullMarked;
