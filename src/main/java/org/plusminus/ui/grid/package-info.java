/** A table to type and paste in, for any page. */
@NullMarked
package org.plusminus.ui.grid;

import org.jspecify.annotations.NullMarked;
