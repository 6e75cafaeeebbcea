/**
 * Propagation of uncertainty through an equation, by the GUM (JCGM 100) and by Monte Carlo (JCGM
 * 101).
 */
@NullMarked
package org.plusminus.gum;

import org.jspecify.annotations.NullMarked;
