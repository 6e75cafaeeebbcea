package org.plusminus.report.batch;

import org.plusminus.air.SampleResult;
import org.plusminus.importing.table.TableRow;

/** A row of the input beside what became of it. */
record ResultRow(TableRow input, SampleResult outcome) {}
