/** What the program has to say about its input: code, severity, meaning, action and cell. */
@NullMarked
package org.plusminus.finding;

import org.jspecify.annotations.NullMarked;
