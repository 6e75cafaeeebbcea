/** Help > Validate installation. */
@NullMarked
package org.plusminus.ui.selftest;

import org.jspecify.annotations.NullMarked;
