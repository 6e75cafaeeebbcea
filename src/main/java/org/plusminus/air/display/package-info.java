/** The tables and plots of workplace air, for the window, the commands and the report alike. */
@NullMarked
package org.plusminus.air.display;

import org.jspecify.annotations.NullMarked;
