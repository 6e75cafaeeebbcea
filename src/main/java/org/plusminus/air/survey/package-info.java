/** A survey: samples of several analytes, with shift averages and mixture indices. */
@NullMarked
package org.plusminus.air.survey;

import org.jspecify.annotations.NullMarked;
