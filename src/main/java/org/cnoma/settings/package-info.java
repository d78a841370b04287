/** Declares each setting once, and reads and checks scenario files against the declarations. */
@NullMarked
package org.cnoma.settings;

import org.jspecify.annotations.NullMarked;
