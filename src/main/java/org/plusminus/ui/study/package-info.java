/** The page of any study. */
@NullMarked
package org.plusminus.ui.study;

import org.jspecify.annotations.NullMarked;
