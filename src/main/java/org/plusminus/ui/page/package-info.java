/** What the window and a page know of each other. */
@NullMarked
package org.plusminus.ui.page;

import org.jspecify.annotations.NullMarked;
