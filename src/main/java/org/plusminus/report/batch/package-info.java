/** A table of samples in, the same table with a result in each row out. */
@NullMarked
package org.plusminus.report.batch;

import org.jspecify.annotations.NullMarked;
