/** What every report is made of: typeset sheets, native charts, stored inputs and safe saving. */
@NullMarked
package org.plusminus.report.parts;

import org.jspecify.annotations.NullMarked;
