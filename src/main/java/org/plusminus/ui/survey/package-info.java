/** The Survey page: methods and tables in, results and the Test report out. */
@NullMarked
package org.plusminus.ui.survey;

import org.jspecify.annotations.NullMarked;
