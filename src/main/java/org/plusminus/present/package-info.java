/** Tables and plots as plain data, which the window, the commands and the reports each draw. */
@NullMarked
package org.plusminus.present;

import org.jspecify.annotations.NullMarked;
