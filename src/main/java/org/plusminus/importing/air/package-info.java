/** Reads the datasheets, Process Datasheets and Model Datasheets of workplace air. */
@NullMarked
package org.plusminus.importing.air;

import org.jspecify.annotations.NullMarked;
