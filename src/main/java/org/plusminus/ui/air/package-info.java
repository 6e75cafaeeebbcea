/** The page for workplace air: its five tabs and what its menus do. */
@NullMarked
package org.plusminus.ui.air;

import org.jspecify.annotations.NullMarked;
