/** Reads the table of samples for a batch, and with its field data for a survey. */
@NullMarked
package org.plusminus.importing.batch;

import org.jspecify.annotations.NullMarked;
