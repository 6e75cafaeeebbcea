/** The workbooks that the program writes. */
@NullMarked
package org.plusminus.report;

import org.jspecify.annotations.NullMarked;
