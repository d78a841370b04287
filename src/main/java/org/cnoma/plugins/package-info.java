/** Finds the scheduler that a scenario names: a built-in one, a source file, a jar or a program. */
@Internal
@NullMarked
package org.cnoma.plugins;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
