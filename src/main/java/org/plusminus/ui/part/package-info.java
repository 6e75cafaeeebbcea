/** Controls and services that every page is built from. */
@NullMarked
package org.plusminus.ui.part;

import org.jspecify.annotations.NullMarked;
