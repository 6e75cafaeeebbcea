/** The window: its start, and the list of its pages. */
@NullMarked
package org.plusminus.ui;

import org.jspecify.annotations.NullMarked;
