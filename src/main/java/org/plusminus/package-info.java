/** The launcher, which starts the window or a command. */
@NullMarked
package org.plusminus;

import org.jspecify.annotations.NullMarked;
