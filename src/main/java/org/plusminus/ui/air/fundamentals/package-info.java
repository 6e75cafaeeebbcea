/** The tab Fundamentals. */
@NullMarked
package org.plusminus.ui.air.fundamentals;

import org.jspecify.annotations.NullMarked;
