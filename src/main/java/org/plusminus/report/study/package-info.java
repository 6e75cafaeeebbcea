/** What all studies share: their contract, their data, and their reports. */
@NullMarked
package org.plusminus.report.study;

import org.jspecify.annotations.NullMarked;
