/** Imports a table: shows how it would be read, lets the user decide, and remembers that. */
@NullMarked
package org.plusminus.ui.preview;

import org.jspecify.annotations.NullMarked;
