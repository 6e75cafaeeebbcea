/** The tab Model. */
@NullMarked
package org.plusminus.ui.air.model;

import org.jspecify.annotations.NullMarked;
