/** Named, typed settings, shared by fields, options, datasheets and reports. */
@NullMarked
package org.plusminus.setting;

import org.jspecify.annotations.NullMarked;
