/** The one reader of users' workbooks and CSV files: cells, and the tables that they form. */
@NullMarked
package org.plusminus.importing.table;

import org.jspecify.annotations.NullMarked;
