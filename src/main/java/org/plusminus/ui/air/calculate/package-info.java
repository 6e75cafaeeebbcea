/** The tab Input-Calculate-Save. */
@NullMarked
package org.plusminus.ui.air.calculate;

import org.jspecify.annotations.NullMarked;
