/** Runs the shipped reference cases, and records how this installation did. */
@NullMarked
package org.plusminus.report.selftest;

import org.jspecify.annotations.NullMarked;
