/** A survey's project, its tables for a reader, its JSON and its report. */
@NullMarked
package org.plusminus.report.survey;

import org.jspecify.annotations.NullMarked;
