/** Draws any plot of results. */
@NullMarked
package org.plusminus.ui.plot;

import org.jspecify.annotations.NullMarked;
