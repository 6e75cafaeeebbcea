/** What the tabs of workplace air share: inputs, fits and result, free of any view. */
@NullMarked
package org.plusminus.ui.air.state;

import org.jspecify.annotations.NullMarked;
