/** Reads the table of samples for a batch. */
@NullMarked
package org.plusminus.importing.batch;

import org.jspecify.annotations.NullMarked;
