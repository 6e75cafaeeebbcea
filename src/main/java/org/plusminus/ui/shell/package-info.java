/** The frame around the pages: menus, side bar, status bar, help and recovery of unsaved work. */
@NullMarked
package org.plusminus.ui.shell;

import org.jspecify.annotations.NullMarked;
