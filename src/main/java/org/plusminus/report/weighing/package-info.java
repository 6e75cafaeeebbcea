/** The filter-weighing comparison as a study: its tables, and what it shows. */
@NullMarked
package org.plusminus.report.weighing;

import org.jspecify.annotations.NullMarked;
