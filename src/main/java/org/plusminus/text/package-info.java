/** Words and figures in the user's language. */
@NullMarked
package org.plusminus.text;

import org.jspecify.annotations.NullMarked;
