/** The commands. They need no display, and call the same code as the window. */
@NullMarked
package org.plusminus.cli;

import org.jspecify.annotations.NullMarked;
